"""Stage 2: cells in, typed records out."""
