"""The ranges in which a bearing's figures lie, given its size. They tell units apart, no more.

Each range is the span of the bundled catalogues' families, widened. One for a dynamic rating is
narrower than the step from newtons to pounds, so that it can tell those two apart.
"""

import math
from dataclasses import replace
from typing import NamedTuple

from bearingbook.normalize.products.columns import Column
from bearingbook.normalize.products.meanings import with_field
from bearingbook.normalize.products.sample import Sample, share_of, size_in
from bearingbook.normalize.units import Unit, units_of

_USUAL_UNITS = {
    "length": ("mm", "inch"),
    "force": ("kN", "N", "daN", "kgf", "lbf"),
    "mass": ("kg", "g", "lb"),
}
_STEEL_KG_PER_MM3 = 7.85e-6
_OUTSIDE_MM = (2.4, 4000)
# C / ((height x width)^0.7 x pitch^0.35), and C0 / (width x pitch), in N and mm. The section's
# height is (D - d)/2, and the pitch diameter (D + d)/2.
_DYNAMIC: dict[str | None, tuple[float, float]] = {
    "ball": (40, 175),
    "roller": (150, 650),
    None: (40, 650),
}
_STATIC = {"ball": (3, 40), "roller": (25, 320), None: (3, 320)}
_FATIGUE_PER_STATIC = (0.02, 0.15)
# Of the mass of a solid steel ring of the same size.
_MASS_SHARE = (0.43, 0.94)
# The share of the rows that must fit.
_MOST = 0.6
# Inches taken for millimetres move a rating or a mass hundreds of times.
_SIZE_SLACK = 5


class Size(NamedTuple):
    bore_mm: float
    outside_mm: float
    width_mm: float

    @property
    def is_possible(self) -> bool:
        low, high = _OUTSIDE_MM
        return (
            self.outside_mm / 10 < self.bore_mm < self.outside_mm
            and low <= self.outside_mm <= high
            and self.outside_mm / 100 < self.width_mm < 4 * self.outside_mm
        )


def usual_units(kind: str) -> list[Unit]:
    """The units in which catalogues give that kind of figure, if they have a choice."""
    return [unit for unit in units_of(kind) if unit.name in _USUAL_UNITS.get(kind, ())]


def likely_range(field: str, size: Size, family: str | None) -> tuple[float, float] | None:
    """The least and most that the field can be, in its stored unit, if the size says.

    >>> low, high = likely_range("dynamic_rating_kn", Size(25, 52, 15), "deep_groove_ball")
    >>> low < 14 < high
    True
    """
    height, pitch = (size.outside_mm - size.bore_mm) / 2, (size.outside_mm + size.bore_mm) / 2
    element = (family or "").rpartition("_")[2]
    kind = element if element in _DYNAMIC and family != "thrust_ball" else None
    if field == "dynamic_rating_kn":
        scale, (low, high) = (height * size.width_mm) ** 0.7 * pitch**0.35 / 1000, _DYNAMIC[kind]
    elif field in ("static_rating_kn", "fatigue_limit_kn"):
        scale, (low, high) = size.width_mm * pitch / 1000, _STATIC[kind]
        if field == "fatigue_limit_kn":
            low, high = low * _FATIGUE_PER_STATIC[0], high * _FATIGUE_PER_STATIC[1]
    elif field == "mass_kg" and family != "housed_unit":
        scale = math.pi * pitch * height * size.width_mm * _STEEL_KG_PER_MM3
        low, high = _MASS_SHARE
    else:
        return None
    return low * scale, high * scale


def stored_values(column: Column, sample: Sample) -> list[float | None]:
    """The column's figures in the stored unit. None where they cannot be read yet."""
    if not column.unit or not column.decimal_mark:
        return [None] * len(sample.rows)
    numbers = sample.numbers(column.index, column.decimal_mark)
    return [number * column.unit.scale if number else None for number in numbers]


def _sizes(columns: list[Column], sample: Sample) -> list[Size | None]:
    for column in with_field(columns, "size"):
        sizes = (size_in(text, column.unit) for text in sample.texts(column.index))
        return [Size(*size) if size else None for size in sizes]
    widths = with_field(columns, "width_mm") or with_field(
        columns, "inner_width_mm", "outer_width_mm"
    )
    found = [with_field(columns, "bore_mm"), with_field(columns, "outside_mm"), widths]
    if not all(found):
        return [None] * len(sample.rows)
    values = zip(*(stored_values(same[0], sample) for same in found), strict=True)
    return [Size(d, outside, b) if d and outside and b else None for d, outside, b in values]


def figures_fit(
    column: Column, columns: list[Column], sample: Sample, family: str | None, slack: float
) -> bool | None:
    """Whether most of a column's loads or masses suit their rows' sizes. None if nothing tells."""
    families = [family] * len(sample.rows)
    for names in with_field(columns, "designation"):
        families = [decoded.family or family for decoded in sample.decoded(names.index, family)]
    rows = zip(stored_values(column, sample), _sizes(columns, sample), families, strict=True)
    results = [
        span[0] / slack <= value <= span[1] * slack
        for value, size, own in rows
        if value and size and size.is_possible and (span := likely_range(column.field, size, own))
    ]
    return share_of(results) >= _MOST if results else None


def sizes_fit(columns: list[Column], sample: Sample, family: str | None) -> bool | None:
    """Whether the sizes are possible, and suit the bore codes or else the loads and masses."""
    sizes = _sizes(columns, sample)
    if any(sizes) and share_of(size.is_possible for size in sizes if size) < _MOST:
        return False
    bores = [size and size.bore_mm for size in sizes]
    for column in with_field(columns, "bore_mm")[:1]:
        bores = stored_values(column, sample)
    for names in with_field(columns, "designation"):
        pairs = zip(bores, sample.decoded(names.index, family), strict=True)
        ratios = [bore / decoded.bore_mm for bore, decoded in pairs if bore and decoded.bore_mm]
        if (
            2 * len(ratios) > sum(map(bool, bores))
            and share_of(0.9 < r < 1.1 for r in ratios) >= _MOST
        ):
            return True
        if ratios and share_of(20 < max(r, 1 / r) < 30 for r in ratios) >= _MOST:
            return False
    others = with_field(columns, "dynamic_rating_kn", "mass_kg")
    return all(_may_fit(c, columns, sample, family) for c in others) if any(sizes) else None


def _may_fit(column: Column, columns: list[Column], sample: Sample, family: str | None) -> bool:
    """Whether the column suits the sizes in its own unit or, if it has none, in some unit."""
    return any(
        figures_fit(replace(column, unit=unit), columns, sample, family, _SIZE_SLACK) is not False
        for unit in ([column.unit] if column.unit else usual_units(column.kind))
    )
