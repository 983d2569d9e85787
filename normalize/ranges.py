"""Read one size or a range of sizes as a person types it: `25`, `20..30`, `½ to 1in`, `..40`."""

import math
import re

from bearingbook.errors import InputError
from bearingbook.normalize.quantities import Quantity, read_positive, read_quantity
from bearingbook.normalize.text import latin

# A hyphen before a fraction joins it to its whole number: 1-1/8.
_BETWEEN = re.compile(r"\.\.|…|\bto\b|(?<=[^eE])-(?!\d+/|[¼-¾⅐-⅞])")
_UNIT = re.compile(r"[^\d¼-¾⅐-⅞.]*\.?$")


def read_range_mm(given: Quantity, name: str) -> tuple[float, float]:
    """The least and the greatest size. A unit after the last number holds for both.

    >>> read_range_mm("1-1/8in", "bore"), read_range_mm("½..1″", "bore")
    ((28.575, 28.575), (12.7, 25.4))
    >>> read_range_mm("20-30", "bore"), read_range_mm("20..", "bore")
    ((20.0, 30.0), (20.0, inf))
    """
    text = given[:100].strip() if isinstance(given, str) else ""
    if not (between := _BETWEEN.search(latin(text))):
        size = read_positive(given, "length", name)
        return size, size
    first, last = text[: between.start()].strip(), text[between.end() :].strip()
    if first and not _unit_of(first):
        first += _unit_of(last)
    low = read_quantity(first, "length", name) if first else 0.0
    high = read_positive(last, "length", name) if last else math.inf
    if low < 0:
        raise InputError(f'{name}: the range "{text}" starts below zero.')
    if low > high:
        raise InputError(f'{name}: the range "{text}" runs backwards, from {low:g} to {high:g} mm.')
    return low, high


def _unit_of(text: str) -> str:
    unit = _UNIT.search(text)
    return unit[0].rstrip(".") if unit else ""
