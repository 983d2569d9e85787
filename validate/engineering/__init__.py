"""Definitions and checks of the engineering tables: all that is not a product table."""
