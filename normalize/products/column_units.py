"""Give each measured column its unit, and tell the columns that only repeat another."""

import math
from collections import defaultdict
from collections.abc import Iterable
from itertools import chain, permutations
from statistics import median

from bearingbook.extract.grid import Row
from bearingbook.normalize.numbers import read_number
from bearingbook.normalize.products.columns import Column
from bearingbook.normalize.products.headers import Header
from bearingbook.normalize.units import Unit, find_unit, units_of

# The units in which catalogues print one figure twice, those preferred as the value first.
TWIN_UNITS = {
    "force": ("kN", "N", "kgf", "lbf"),
    "length": ("mm", "inch"),
    "mass": ("kg", "g", "lb"),
}
_ONE_UNIT_KINDS = ("speed", "angle", "volume")


def assign_units(
    columns: list[Column], header: Header | None, body: list[Row], defaults: dict[str, str]
) -> None:
    """Set `unit` and `witness` in place. A column whose unit is not stated keeps None.

    An aligned table's columns come with the units that they state, and so without a header.
    """
    measured = [column for column in columns if column.kind not in ("text", "number")]
    for column in measured:
        column.unit = column.unit or (_stated(column, header) if header else None)
    _settle_twins(columns, body)
    for column in measured:
        if column.unit is None and column.field != "other":
            column.unit = _stated_elsewhere(column, columns, header) if header else None
        if column.unit is None and column.field != "other":
            column.unit, column.unit_origin = _default(column.kind, defaults)


def _first_unit(spellings: Iterable[str], kind: str) -> Unit | None:
    for spelling in spellings:
        if unit := find_unit(spelling, kind):
            return unit
    return None


def _stated(column: Column, header: Header) -> Unit | None:
    """The unit in the column's own label, above or below it, or to its left within its group."""
    if column.slot is None:
        stacked = (unit for label in header.stack(column.index) for unit in label.units)
        return _first_unit(stacked, column.kind)
    slot = column.slot
    starts = [s.first for s in header.spans if s.group == slot.group and s.first <= slot.position]
    around = (
        unit
        for index in range(slot.position, max(starts, default=slot.position) - 1, -1)
        for label in reversed(header.stack(index))
        for unit in label.units
    )
    return _first_unit(chain(slot.units, around), column.kind)


def _stated_elsewhere(column: Column, columns: list[Column], header: Header) -> Unit | None:
    peers = (c.unit for c in columns if c.kind == column.kind and c.unit and not c.witness)
    spellings = (unit for label in header.cells.values() for unit in label.units)
    return next(peers, None) or _first_unit(spellings, column.kind)


def _default(kind: str, defaults: dict[str, str]) -> tuple[Unit | None, str]:
    if kind in defaults:
        return find_unit(defaults[kind], kind), "default"
    return (units_of(kind)[0] if kind in _ONE_UNIT_KINDS else None), "usual"


def _settle_twins(columns: list[Column], body: list[Row]) -> None:
    by_field = defaultdict(list)
    for column in columns:
        if column.field not in ("other", "variants", "skip"):
            by_field[column.field].append(column)
    for kind in {same[0].kind for same in by_field.values()}:
        twins = [same for same in by_field.values() if len(same) > 1 and same[0].kind == kind]
        if twins:
            _settle_kind(kind, twins, body)


def _settle_kind(kind: str, twins: list[list[Column]], body: list[Row]) -> None:
    """Trust the header's two units if it gives them consistently, else go by the figures' ratio."""
    stated = {(same[0].unit, same[1].unit) for same in twins}
    first, second = next(iter(stated))
    if len(stated) > 1 or first is None or second is None or first == second:
        ratios = [ratio for same in twins for ratio in _ratios(same[0], same[1], body)]
        first, second = (ratios and units_by_ratio(kind, median(ratios))) or (None, None)
    for same in twins:
        if first and second:
            same[0].unit, same[1].unit = first, second
            same[int(is_preferred(first, second))].witness = True
        for column in same[2 if first else 1 :]:
            column.field, column.unit = "other", None


def _ratios(first: Column, second: Column, body: list[Row]) -> list[float]:
    pairs = (
        [read_number(row.cells[c.index], c.decimal_mark or ".") for c in (first, second)]
        for row in body
        if len(row.cells) > second.index
    )
    return [b.value / a.value for a, b in pairs if a and b and a.value > 0 and b.value > 0]


def units_by_ratio(kind: str, ratio: float) -> tuple[Unit, Unit] | None:
    """The two units in which one figure reads `ratio` times as large in the second.

    >>> [unit.name for unit in units_by_ratio("force", 515 / 5.05)]
    ['kN', 'kgf']
    """
    units = [unit for unit in units_of(kind) if unit.name in TWIN_UNITS.get(kind, ())]
    for first, second in permutations(units, 2):
        if abs(math.log(ratio * second.scale / first.scale)) < 0.1:
            return first, second
    return None


def is_preferred(first: Unit, second: Unit) -> bool:
    """Whether the figure in `first` is taken as the value, and that in `second` as its witness."""
    order = [*TWIN_UNITS.get(first.kind, ()), first.name, second.name]
    return order.index(first.name) <= order.index(second.name)
