"""Designations: the grammar, the makers' codes and the standard sizes."""
