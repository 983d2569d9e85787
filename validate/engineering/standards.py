"""What the standards, or plain arithmetic, say that a printed figure should be."""

import math
from bisect import bisect_left
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from bearingbook.errors import InputError, NoAnswerError
from bearingbook.normalize.engineering.entries import Entry
from bearingbook.normalize.units import MM_PER_INCH
from bearingbook.validate.engineering.shapes import rounding_of

# ISO 492, class Normal: the lower deviation of the mean diameter in µm, up to each size in mm.
_ISO_492_NORMAL = {
    "inner": {18: -8, 30: -10, 50: -12, 80: -15, 120: -20, 180: -25, 250: -30, 315: -35},
    "outer": {18: -8, 30: -9, 50: -11, 80: -13, 120: -15, 150: -18, 180: -25, 250: -30, 315: -35},
}
_ISO_492_LARGE = {400: -40, 500: -45, 630: -50, 800: -75, 1000: -100, 1250: -125, 1600: -160}
_STEEL_KG_PER_MM3 = 7.8e-6
_CONVERSIONS: dict[tuple[str, str], Callable[[float], float]] = {
    ("inch", "mm"): lambda inch: inch * MM_PER_INCH,
    ("mm", "inch"): lambda mm: mm / MM_PER_INCH,
    ("°C", "°F"): lambda celsius: celsius * 1.8 + 32,
    ("°F", "°C"): lambda fahrenheit: (fahrenheit - 32) / 1.8,
}


class Iso286(NamedTuple):
    """The standard's functions: (class, size) to upper and lower µm, and (grade, size) to µm."""

    deviations_um: Callable[[str, float], tuple[float, float]]
    it_grade_um: Callable[[int, float], float]


class Expected(NamedTuple):
    """A figure by its authority. There are several where the printed range spans several."""

    name: str
    values: tuple[float, ...]
    slack: float
    authority: str

    def allows(self, value: float | None) -> bool:
        """Whether a figure is the expected one, as nearly as it was printed."""
        return value is not None and any(abs(value - right) <= self.slack for right in self.values)


def expected_of(entry: Entry, iso286: Iso286) -> list[Expected]:
    """The figures of the entry that have an authority."""
    if entry.table in ("seat_deviations", "it_grades", "ring_tolerances"):
        return _by_size(entry, iso286)
    if entry.table in _FORMULAS:
        return _FORMULAS[entry.table](entry)
    return []


def _by_size(entry: Entry, iso286: Iso286) -> list[Expected]:
    values = entry.values
    over, incl = values.get("over_mm"), values.get("incl_mm")
    if over is None or incl is None or not 0 <= over < incl:
        return []
    if entry.table != "ring_tolerances":
        subject = values.get("tolerance_class") or values.get("grade") or ""
        authority, figures = "ISO 286", _iso_286(iso286, subject, over, incl)
    elif _is_normal_diameter(entry):
        authority, figures = "ISO 492", _iso_492(values["ring"], incl)
    else:
        return []
    return [Expected(name, right, rounding_of(entry, name), authority) for name, right in figures]


Figures = tuple[tuple[str, tuple[float, ...]], ...]


@lru_cache(maxsize=4096)
def _iso_286(iso286: Iso286, subject: str, over: float, incl: float) -> Figures:
    sizes = (incl, (over + incl) / 2, over + (incl - over) / 100)
    try:
        if subject.startswith("IT") and subject[2:].isdecimal():
            return (("tolerance_um", (iso286.it_grade_um(int(subject[2:]), incl),)),)
        uppers, lowers = zip(*(iso286.deviations_um(subject, size) for size in sizes), strict=True)
    except (InputError, NoAnswerError):
        return ()
    return ("upper_um", tuple(dict.fromkeys(uppers))), ("lower_um", tuple(dict.fromkeys(lowers)))


def _is_normal_diameter(entry: Entry) -> bool:
    names = ("bearing_kind", "precision_class", "quantity")
    return (
        tuple(map(entry.values.get, names)) == ("radial", "P0", "mean_diameter")
        and entry.values.get("ring") in _ISO_492_NORMAL
        and entry.values.get("variant") in (None, "inch column")
    )


def _iso_492(ring: str, incl: float) -> Figures:
    deviations = _ISO_492_NORMAL[ring] | _ISO_492_LARGE
    index = bisect_left(list(deviations), incl)
    if index == len(deviations):
        return ()
    return ("upper_um", (0.0,)), ("lower_um", (float(list(deviations.values())[index]),))


def _viscosity(entry: Entry) -> list[Expected]:
    mean = entry.values.get("mean_mm2s")
    shares = {"min_mm2s": 0.9, "max_mm2s": 1.1} if mean else {}
    authority = "ISO 3448 (±10 % of the mid-point)"
    return [
        Expected(name, (mean * k,), mean / 500, authority) for name, k in shares.items() if mean
    ]


def _ball_mass(entry: Entry) -> list[Expected]:
    diameter = entry.values.get("diameter_mm")
    if not diameter:
        return []
    mass = 1000 * math.pi / 6 * diameter**3 * _STEEL_KG_PER_MM3
    return [Expected("mass_per_1000_kg", (mass,), 0.02 * mass, "The density of steel")]


def _conversion(entry: Entry) -> list[Expected]:
    given, units = entry.values.get("given"), ("given_unit", "result_unit")
    convert = _CONVERSIONS.get(tuple(map(entry.values.get, units)))  # type: ignore[arg-type]
    if given is None or convert is None:
        return []
    decimals = len(entry.cell("result").text.partition(".")[2])
    # Both figures are rounded, and temperatures only to about a degree.
    slack = 10.0**-decimals + abs(convert(given + 0.0001) - convert(given))
    slack = 1.0 if "°" in entry.values["given_unit"] else slack
    return [Expected("result", (convert(given),), slack, "Arithmetic")]


_FORMULAS = {"viscosity_grades": _viscosity, "ball_sizes": _ball_mass, "conversions": _conversion}
