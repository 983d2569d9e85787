"""Tables in which each label stands over its own column: those of PDFs and spreadsheets."""
