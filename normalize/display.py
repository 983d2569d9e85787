"""Stored values in the units that the reader chose."""

from enum import StrEnum

from bearingbook.normalize.text import figure
from bearingbook.normalize.units import KG_PER_LB, KN_PER_LBF, MM_PER_INCH

_IMPERIAL = {
    "mm": ("in", 1 / MM_PER_INCH, 0.0),
    "µm": ("in", 1e-3 / MM_PER_INCH, 0.0),
    "kN": ("lbf", 1 / KN_PER_LBF, 0.0),
    "N": ("lbf", 1e-3 / KN_PER_LBF, 0.0),
    "kg": ("lb", 1 / KG_PER_LB, 0.0),
    "g": ("oz", 16e-3 / KG_PER_LB, 0.0),
    "°C": ("°F", 1.8, 32.0),
}


class Units(StrEnum):
    metric = "metric"
    imperial = "imperial"


def convert(value: float, unit: str, units: Units) -> tuple[float, str]:
    """A stored value and its unit, in the units that the reader chose."""
    if units == "imperial" and unit in _IMPERIAL:
        name, scale, offset = _IMPERIAL[unit]
        return float(f"{value * scale + offset:.5g}"), name
    return value, unit


def quantity(value: float | None, unit: str, units: Units = Units.metric, digits: int = 4) -> str:
    """A value with its unit, as people read it."""
    if value is None:
        return "unknown"
    value, unit = convert(value, unit, units)
    return f"{figure(value, digits)} {unit}".strip()
