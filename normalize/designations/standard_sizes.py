"""The boundary dimensions of common standard bearings, whether or not a catalogue lists them."""

import csv
from functools import cache
from pathlib import Path
from typing import NamedTuple

from bearingbook.normalize.designations.grammar import Decoded


class StandardSize(NamedTuple):
    """A row of standard_sizes.csv. A width that could not be confirmed is None.

    Many miniature bearings are wider with shields or seals than open.
    """

    basic_number: str
    family: str
    bore_mm: float
    outside_mm: float
    width_mm: float | None
    closed_width_mm: float | None
    confirmed_by: str


@cache
def standard_sizes() -> dict[str, StandardSize]:
    """Every standard size, by its basic number.

    >>> standard_sizes()["688"][2:6]
    (8.0, 16.0, 4.0, 5.0)
    """
    with Path(__file__).with_suffix(".csv").open(encoding="utf-8", newline="") as stream:
        rows = list(csv.reader(stream))[1:]
    return {
        number: StandardSize(
            number,
            family,
            float(bore),
            float(outside),
            float(width) if width else None,
            float(closed_width) if closed_width else None,
            confirmed_by,
        )
        for number, family, bore, outside, width, closed_width, confirmed_by in rows
    }


def standard_size_of(decoded: Decoded) -> StandardSize | None:
    """The standard size under its own number, or that of its ISO 15 dimension series.

    An NU205 and a 7205 have the size of a 6205. A bearing with an inch bore has only its outside
    diameter and width.
    """
    sizes = standard_sizes()
    return sizes.get(decoded.basic_number or "") or sizes.get(decoded.size_number or "")
