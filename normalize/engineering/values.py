"""Turn the values gathered for a row into entries, in the stored units."""

from itertools import product
from typing import Any

from bearingbook.normalize.engineering.entries import Entry, Printed
from bearingbook.normalize.engineering.rules import CONVERSIONS, Part

_SEVERAL = frozenset((list, tuple))


class RuleMismatchError(Exception):
    """The block no longer has the shape that its rule describes."""


def scale_of(part: Part, name: str) -> float:
    """The stored value of one printed unit."""
    return CONVERSIONS[part.convert[name]][0] if name in part.convert else 1.0


def make_entries(
    part: Part, blank: Entry, own: dict[str, Any], printed: dict[str, Printed]
) -> list[Entry]:
    """Entries like `blank` with these values. A list of texts makes one entry for each."""
    given: dict[str, Any] = part.set | own
    values = {name: value for name, value in given.items() if value != ""}
    for name, conversion in part.convert.items():
        if isinstance(values.get(name), int | float):
            scale, offset = CONVERSIONS[conversion]
            values[name] = round(values[name] * scale + offset, part.decimals) + 0.0
    if values.get("over_mm") is None and values.get("incl_mm") is not None:
        values["over_mm"] = 0.0
    place = blank.table, blank.source_id, blank.line, blank.section
    if _SEVERAL.isdisjoint(map(type, values.values())):
        return [Entry(*place, values, printed)]
    several = {name: value for name, value in values.items() if type(value) in _SEVERAL}
    return [
        Entry(*place, values | dict(zip(several, choice, strict=True)), dict(printed))
        for choice in product(*several.values())
    ]
