"""What the checks need to know of each table: what identifies a row, and what must be in order."""

from typing import Any, NamedTuple

from bearingbook.normalize.engineering.entries import SIZES, Entry, shown
from bearingbook.validate.engineering.tables import ENGINEERING_TABLES

# An inch table is rounded to 0.0001 inch.
INCH_STEP_UM = 2.54


class Shape(NamedTuple):
    """`keys` are the numbers that say where a row applies; `steady` values rise or fall with them.

    Each of `limits` is a pair of columns, the lower and the upper.
    """

    keys: tuple[str, ...] = ()
    steady: tuple[str, ...] = ()
    limits: tuple[tuple[str, str], ...] = ()


_DEVIATIONS = ("lower_um", "upper_um")
_HARDNESSES = ("vickers", "brinell_steel", "brinell_carbide", "rockwell_a", "rockwell_b", "shore")
SHAPES = {table.name: Shape() for table in ENGINEERING_TABLES} | {
    "clearances": Shape(SIZES, ("min_um", "max_um"), (("min_um", "max_um"),)),
    "ring_tolerances": Shape(SIZES, _DEVIATIONS, (_DEVIATIONS,)),
    "seat_deviations": Shape(SIZES, (), (_DEVIATIONS,)),
    "it_grades": Shape(SIZES, ("tolerance_um",)),
    "chamfer_limits": Shape(("nominal_mm", "min_mm", *SIZES), (), (("min_mm", "radial_max_mm"),)),
    "fit_recommendations": Shape(("load_ratio_over", "load_ratio_incl", *SIZES)),
    "application_fits": Shape(SIZES, (), (_DEVIATIONS,)),
    "shoulder_diameters": Shape(limits=(("shaft_min_mm", "housing_max_mm"),)),
    "load_factors": Shape(("contact_angle_deg", "argument"), ("argument", "e", "y_low", "y_high")),
    "life_factors": Shape(
        ("reliability_pct", "temperature_c", "pitch_from_mm", "pitch_below_mm"),
        ("min_factor", "max_factor"),
        (("min_factor", "max_factor"),),
    ),
    "lubricants": Shape(
        limits=(
            ("min_temperature_c", "max_temperature_c"),
            ("viscosity_100_mm2s", "viscosity_40_mm2s"),
        )
    ),
    "viscosity_grades": Shape(limits=(("min_mm2s", "max_mm2s"),)),
    "cleanliness_codes": Shape(
        ("scale_number",), ("over_per_ml", "incl_per_ml"), (("over_per_ml", "incl_per_ml"),)
    ),
    "design_values": Shape(SIZES, ("min_value", "max_value"), (("min_value", "max_value"),)),
    "ball_sizes": Shape(("diameter_mm",)),
    "hardness": Shape(("rockwell_c",), _HARDNESSES),
    "conversions": Shape(("given",)),
}

_TEXTS = {
    table.name: tuple(column.name for column in table.columns[2:] if column.type == "VARCHAR")
    for table in ENGINEERING_TABLES
} | {"lubricants": ("name",)}


def series_of(entry: Entry) -> tuple[Any, ...]:
    """What the entry is about, whatever the size."""
    return (entry.table, *map(entry.values.get, _TEXTS[entry.table]))


def identity_of(entry: Entry) -> tuple[Any, ...]:
    """What the entry is about, and at which size: equal wherever the same fact is printed."""
    return (*series_of(entry), *map(entry.values.get, SHAPES[entry.table].keys))


def rounding_of(entry: Entry, name: str) -> float:
    """How far a figure may lie from the exact one because it was printed in inches."""
    is_inch = name.endswith("_um") and entry.cell(name).scale not in (1, 1000)
    return INCH_STEP_UM if is_inch else 1e-6


def describe(entry: Entry) -> str:
    """The entry in a few words, for a finding's evidence."""
    words = [str(text) for text in series_of(entry)[1:] if text]
    over, incl = (entry.values.get(name) for name in SIZES)
    if over is not None:
        words.append(f"over {shown(over)}{f' up to {shown(incl)}' if incl else ''} mm")
    return ", ".join(words) or entry.table
