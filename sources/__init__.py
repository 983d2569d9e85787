"""The bundled catalogues: one folder each, holding its figures and how to read them."""
