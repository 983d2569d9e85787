"""PDF pages to tables: glyphs, then words and lines, then columns, rows and headers."""
