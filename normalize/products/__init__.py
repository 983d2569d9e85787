"""Product tables: from blocks of cells to one record per printed bearing."""
