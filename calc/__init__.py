"""Engineering formulas: pure functions on numbers and arrays. No files, no database."""
