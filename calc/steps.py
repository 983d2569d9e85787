"""One line of a calculation's working."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Step:
    """A named result, how it was reached, and the standard or catalogue line behind it."""

    name: str
    value: float | str | None
    unit: str = ""
    formula: str = ""
    source: str = ""
