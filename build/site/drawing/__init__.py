"""A bearing's drawing. What is dimensioned is to scale, and the inside is typical of its kind."""
