"""Stage 1: files in, grids of cells that know where they were printed out."""
