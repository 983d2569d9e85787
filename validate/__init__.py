"""Stage 3: schemas, misprint rules and errata."""
