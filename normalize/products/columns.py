"""Match the columns that a header promises with the cells that are really there.

Both run left to right, so this is a sequence alignment: the cheapest one, where a cell of the wrong
sort costs most, a column left out costs less, and standing a little off costs least.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import filterfalse, repeat, zip_longest
from operator import add
from statistics import median
from typing import NamedTuple

from bearingbook.extract.grid import Row
from bearingbook.normalize.numbers import is_blank, read_number
from bearingbook.normalize.products.headers import Header, Slot
from bearingbook.normalize.products.rules import kind_of
from bearingbook.normalize.units import Unit

_SAMPLE_ROWS = 60
_WRONG_SORT, _UNLIKELY, _LEFT_OUT, _PER_CELL_OFF = 8.0, 4.0, 3.0, 0.1
_NAMES = ("designation", "variants")
# What a column's median can be, whatever its unit.
_LIKELY = {"chamfer_mm": (0, 25), "e_factor": (0.05, 3), "speed": (20, 1e6)}


@dataclass(slots=True)
class Column:
    """A recognised column. A `witness` repeats another in a second unit.

    `origin` and `unit_origin` say what told its field and its unit. `decimal_mark` is None where
    `1,250` could be either number, and `doubt` then says so, as it does of an unknown unit.
    """

    index: int
    field: str
    label: str
    slot: Slot | None = None
    unit: Unit | None = None
    unit_origin: str = "header"
    witness: bool = False
    symbol: str = ""
    origin: str = "header"
    decimal_mark: str | None = "."
    mark_note: str | None = None
    doubt: str | None = None

    @property
    def kind(self) -> str:
        return kind_of(self.field)

    @property
    def lacks_unit(self) -> bool:
        return self.unit is None and self.kind not in ("text", "number")


class Profile(NamedTuple):
    """What a column's cells are like. The shares are of its filled cells."""

    filled: float
    numbers: float
    fractions: float
    median: float | None


def profile_columns(body: list[Row], decimal_mark: str) -> list[Profile]:
    """A profile of each column, up to the last that holds anything."""
    columns = list(zip_longest(*(row.cells for row in body), fillvalue=""))
    while columns and not any(columns[-1]):
        columns.pop()
    stride = len(body) // _SAMPLE_ROWS + 1
    return [_profile(column[::stride], decimal_mark) for column in columns]


def _profile(column: tuple[str, ...], decimal_mark: str) -> Profile:
    cells = list(filterfalse(is_blank, column))
    numbers = zip(cells, map(read_number, cells, repeat(decimal_mark)), strict=True)
    values = [n.value for cell, whole in numbers if (n := whole or read_number(cell.split()[0]))]
    count = len(cells) or 1
    fractions = len(values) - sum(map(float.is_integer, values))
    middle = median(values) if values else None
    return Profile(len(cells) / len(column), len(values) / count, fractions / count, middle)


def align(header: Header, slots: Sequence[Slot], profiles: list[Profile]) -> list[Column]:
    """Every column with its meaning; one that the header does not explain is `other`."""
    claimed = {slot.printed_at for slot in slots}
    labels = [_own_label(header, index) for index in range(len(profiles))]
    strangers = [index for index, label in enumerate(labels) if label and index not in claimed]
    costs = _pair_costs(slots, profiles, strangers)
    unmatched = tuple(_LEFT_OUT * (profile.filled > 0.15) for profile in profiles)
    pairs = _cheapest(costs, tuple(map(_slot_left_out, slots)), unmatched)
    matched = {index: slots[s] for index, s in pairs}
    return [
        Column(index, slot.field, slot.label.text, slot, symbol=slot.label.name)
        if (slot := matched.get(index))
        else Column(index, "other", labels[index])
        for index in range(len(profiles))
    ]


# A catalogue repeats its headers page after page, and with them these costs.
@lru_cache(maxsize=256)
def _cheapest(
    costs: tuple[tuple[float, ...], ...], slots_out: tuple[float, ...], cells_out: tuple[float, ...]
) -> tuple[tuple[int, int], ...]:
    """The (column, slot) pairs of the cheapest alignment, worked out from the right."""
    width = len(cells_out)
    after: list[tuple[float, tuple[tuple[int, int], ...]]] = [(0.0, ())] * (width + 1)
    for c in reversed(range(width)):
        after[c] = (after[c + 1][0] + cells_out[c], ())
    for s in reversed(range(len(costs))):
        best = [(cost + slots_out[s], pairs) for cost, pairs in after]
        for c in reversed(range(width)):
            if (paired := after[c + 1][0] + costs[s][c]) <= best[c][0]:
                best[c] = (paired, ((c, s), *after[c + 1][1]))
            if (passed := best[c + 1][0] + cells_out[c]) < best[c][0]:
                best[c] = (passed, best[c + 1][1])
        after = best
    return after[0][1]


def _own_label(header: Header, column: int) -> str:
    """The lowest name printed in a column, unless the vocabulary explains it."""
    named = [label for label in header.stack(column) if label.name]
    return named[-1].text if named and not named[-1].group else ""


def _slot_left_out(slot: Slot) -> float:
    if slot.implied:
        return 0.0
    return _LEFT_OUT / 2 if slot.field in ("design", "y0_factor") else _LEFT_OUT


def _pair_costs(
    slots: Sequence[Slot], profiles: list[Profile], strangers: list[int]
) -> tuple[tuple[float, ...], ...]:
    """What each slot costs in each column. `strangers` have a label that no slot claims."""
    by_sort: dict[str, list[float]] = {}
    rows = []
    for slot in slots:
        sort = _sort_of(slot.field)
        if sort not in by_sort:
            by_sort[sort] = [_sort_cost(sort, profile) for profile in profiles]
        misfits = by_sort[sort].copy()
        if slot.position < len(misfits) and sort not in _NAMES:
            # Words right under a label of figures may be misprints.
            misfits[slot.position] = min(misfits[slot.position], _UNLIKELY)
        costs = list(map(add, _offset_costs(slot.position, len(profiles)), misfits))
        for index in strangers if slot.implied else ():
            costs[index] += _WRONG_SORT
        rows.append(tuple(costs))
    return tuple(rows)


def _sort_of(field: str) -> str:
    """The field if more is known of its cells than of others of its kind, and else its kind."""
    return field if field in _LIKELY or field in _NAMES or field == "other" else kind_of(field)


def _sort_cost(sort: str, profile: Profile) -> float:
    if not profile.filled or sort == "other":
        return 0.0
    if sort in _NAMES:
        return _WRONG_SORT * (profile.fractions > 0.4)
    if sort == "text":
        return _UNLIKELY * (profile.fractions > 0.4)
    if profile.median is None or profile.numbers < 0.3:
        return _WRONG_SORT
    low, high = _LIKELY.get(sort, (-1e12, 1e12))
    return _UNLIKELY * (not low <= profile.median <= high)


@lru_cache(maxsize=1024)
def _offset_costs(position: int, width: int) -> tuple[float, ...]:
    return tuple(_PER_CELL_OFF * min(abs(position - index), 4) for index in range(width))
