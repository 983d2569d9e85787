"""Shorthands for the columns that the engineering tables share."""

from bearingbook.validate.definitions import SOURCE_ID, SOURCE_LINE, Column, Table


def table(name: str, comment: str, *columns: Column) -> Table:
    """A table whose every row traces to a printed line."""
    return Table(name, comment, (SOURCE_ID, SOURCE_LINE, *columns))


def text(name: str, comment: str, *choices: str) -> Column:
    """Text that may be unknown."""
    return Column(name, "VARCHAR", comment, choices=choices)


def label(name: str, comment: str, *choices: str) -> Column:
    """Text without which the row means nothing."""
    return Column(name, "VARCHAR", comment, required=True, choices=choices)


def signed(name: str, comment: str) -> Column:
    """A number of either sign."""
    return Column(name, "DOUBLE", comment)


def amount(name: str, comment: str, most: float | None = None) -> Column:
    """A number that cannot be negative."""
    return Column(name, "DOUBLE", comment, least=0, most=most)


def sizes(what: str) -> tuple[Column, Column]:
    """The range of sizes to which a row applies."""
    return (
        amount("over_mm", f"Applies where {what} is over this. NULL if the row holds at any size."),
        amount("incl_mm", f"Applies where {what} is up to and including this. NULL if unlimited."),
    )
