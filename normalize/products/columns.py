"""Match the columns that a header promises with the cells that are really there.

Both run left to right, so this is a sequence alignment: the cheapest one, where a cell of the wrong
sort costs most, a column left out costs less, and standing a little off costs least.
"""

from dataclasses import dataclass
from functools import lru_cache
from statistics import median
from typing import NamedTuple

from bearingbook.extract.grid import Row
from bearingbook.normalize.numbers import is_blank, read_number
from bearingbook.normalize.products.headers import Header, Slot
from bearingbook.normalize.products.rules import kind_of
from bearingbook.normalize.units import Unit

_SAMPLE_ROWS = 60
_WRONG_SORT, _UNLIKELY, _LEFT_OUT, _PER_CELL_OFF = 8.0, 4.0, 3.0, 0.1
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
    rows = body[:: len(body) // _SAMPLE_ROWS + 1]
    width = max(len(row.cells) for row in body)
    while width and not any(any(row.cells[width - 1 : width]) for row in body):
        width -= 1
    profiles = []
    for index in range(width):
        cells = [row.cells[index] for row in rows if index < len(row.cells)]
        cells = [cell for cell in cells if cell and not is_blank(cell)]
        read = (read_number(c, decimal_mark) or read_number(c.split()[0]) for c in cells)
        values = [number.value for number in read if number]
        count = max(len(cells), 1)
        fractions = sum(value % 1 != 0 for value in values) / count
        middle = median(values) if values else None
        profiles.append(Profile(len(cells) / len(rows), len(values) / count, fractions, middle))
    return profiles


def align(header: Header, slots: list[Slot], profiles: list[Profile]) -> list[Column]:
    """Every column with its meaning; one that the header does not explain is `other`."""
    claimed = {slot.printed_at for slot in slots}
    labels = [_own_label(header, index) for index in range(len(profiles))]
    strangers = [bool(label) and index not in claimed for index, label in enumerate(labels)]

    costs = tuple(
        tuple(
            _pair_cost(slot, index, profile) + _WRONG_SORT * (slot.implied and strangers[index])
            for index, profile in enumerate(profiles)
        )
        for slot in slots
    )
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


def _pair_cost(slot: Slot, index: int, profile: Profile) -> float:
    cost = _PER_CELL_OFF * min(abs(slot.position - index), 4)
    kind = kind_of(slot.field)
    if not profile.filled or slot.field == "other":
        return cost
    if slot.field in ("designation", "variants"):
        return cost + _WRONG_SORT * (profile.fractions > 0.4)
    if kind == "text":
        return cost + _UNLIKELY * (profile.fractions > 0.4)
    if profile.median is None or profile.numbers < 0.3:
        return cost + (_UNLIKELY if index == slot.position else _WRONG_SORT)
    low, high = _LIKELY.get(slot.field) or _LIKELY.get(kind) or (-1e12, 1e12)
    return cost + _UNLIKELY * (not low <= profile.median <= high)
