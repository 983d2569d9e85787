"""Read a quantity as a person types it: `2800N`, `250 lbf`, `3/4"`, `2,8 kN`, `140F`."""

import math
import re

from bearingbook.errors import InputError
from bearingbook.normalize.numbers import read_number
from bearingbook.normalize.text import latin
from bearingbook.normalize.units import find_unit, units_of

Quantity = float | str

_PARTS = re.compile(r"([-+]?[\d.,/ ¼-¾⅐-⅞-]*[\d.¼-¾⅐-⅞](?:[eE][-+]?\d+)?)\s*(.*)")


def read_quantity(given: Quantity, kind: str, name: str) -> float:
    """The quantity in its kind's stored unit, which is also the unit of a bare number.

    `kind` is one of those in `units`, or "number". `name` says in errors what was being read.

    >>> read_quantity("2800N", "force", "radial load"), read_quantity('3/4"', "length", "bore")
    (2.8, 19.05)
    """
    if not isinstance(given, str):
        if isinstance(given, bool) or not math.isfinite(given):
            raise InputError(f"{name}: {given} is not a number that can be used.")
        return float(given)
    text = " ".join(latin(given[:100]).split())
    parts = ("1/" in text and re.fullmatch(r"(.*\d) (1/(?:min|s))", text)) or _PARTS.fullmatch(text)
    number = parts and read_number(parts[1])
    if not parts or not number:
        raise InputError(f'{name}: "{given[:40]}" is not a number, with or without a unit.')
    if "," in text and re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", parts[1]):
        raise InputError(
            f'{name}: "{given}" could mean {parts[1].replace(",", "")} or '
            f"{parts[1].replace(',', '.')}. Write the one that you mean."
        )
    if not parts[2]:
        return number.value
    spelling = parts[2].replace("²", "2").replace("³", "3").replace("⁻¹", "-1")
    # A Cyrillic unit is looked up as typed, before its look-alikes were made Latin.
    unit = find_unit(spelling, kind) or find_unit(given.strip()[-len(parts[2]) :], kind)
    if unit is None:
        known = ", ".join(each.name for each in units_of(kind))
        advice = f"Use one of: {known}." if known else "Give a plain number."
        raise InputError(f'{name}: unknown unit "{parts[2]}" in "{given[:40]}". {advice}')
    return float(f"{number.value * unit.scale + unit.offset:.12g}")


def read_positive(given: Quantity, kind: str, name: str) -> float:
    """As `read_quantity`, for a quantity that must be above zero."""
    value = read_quantity(given, kind, name)
    if value <= 0:
        raise InputError(f"{name} must be above zero, and {given} was given.")
    return value


def read_size(text: str) -> tuple[float, ...] | None:
    """Bore, outside diameter and perhaps width in mm, if the text is a size and nothing else.

    A unit after the last number holds for those that have none.

    >>> read_size("25 × 52 × 15"), read_size('1/2x1-1/8"'), read_size("6205")
    ((25.0, 52.0, 15.0), (12.7, 28.575), None)
    """
    parts = [_PARTS.fullmatch(part.strip()) for part in re.split("[xX×*хХ]", text[:100])]
    found = [part for part in parts if part]
    if len(found) != len(parts) or len(found) not in (2, 3):
        return None
    sizes = []
    for part in found:
        # Nobody groups thousands in a size: 9,525 is 9.525.
        number = read_number(part[1].replace(",", "."))
        unit = find_unit(part[2] or found[-1][2] or "mm", "length")
        if not number or not unit:
            return None
        sizes.append(round(number.value * unit.scale, 6))
    return tuple(sizes)
