"""A bearing's drawing. The dimensioned sizes are to scale, and the inside is typical of its kind."""
