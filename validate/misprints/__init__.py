"""Find misprints in product rows, blame the right cell, and correct or withhold it."""
