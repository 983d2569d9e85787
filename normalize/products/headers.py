"""Join a table's header lines into the list of columns that it promises, left to right.

A header's lines often disagree on where a column stands, so a symbol is placed under the header of
its own group (`Cu` under "Fatigue load limit") even when it was printed a few cells away.
"""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from functools import lru_cache
from typing import NamedTuple

from bearingbook.extract.grid import Row
from bearingbook.normalize.fields import Y_FACTORS
from bearingbook.normalize.products.rules import ColumnRule, kind_of
from bearingbook.normalize.products.vocabulary import Label, Meaning, read_label
from bearingbook.normalize.units import find_unit


class Slot(NamedTuple):
    """A column that the header promises. An `implied` one has no label and may well be absent."""

    field: str
    label: Label
    line: int
    printed_at: int
    position: int
    group: str | None = None
    units: tuple[str, ...] = ()
    implied: bool = False


class Span(NamedTuple):
    """The columns that a group's header stands over."""

    group: str
    line: int
    first: int
    last: int


def read_header(rows: list[Row]) -> "Header":
    """The header that the lines make. A catalogue repeats one on each page of a long table."""
    return _header_of(tuple(row.cells for row in rows))


@lru_cache(maxsize=16)
def _header_of(lines: tuple[tuple[str, ...], ...]) -> "Header":
    return Header(lines)


class Header:
    """A table's header lines, each cell taken apart. Tables with the same lines share one."""

    def __init__(self, lines: tuple[tuple[str, ...], ...]) -> None:
        self.cells = {
            (line, column): read_label(cell)
            for line, cells in enumerate(lines)
            for column, cell in enumerate(cells)
            if cell
        }
        self.depth = len(lines)
        width = max(map(len, lines), default=0)
        self._stacks: list[list[Label]] = [[] for _ in range(width)]
        for (_, column), label in self.cells.items():
            self._stacks[column].append(label)
        self.spans = [
            Span(label.group, line, column, self._next_cell(line, column, width) - 1)
            for (line, column), label in self.cells.items()
            if label.group
        ]
        self._groups = {span.group for span in self.spans}
        self._slots: dict[Hashable, list[Slot]] = {}

    def _next_cell(self, line: int, column: int, width: int) -> int:
        return next((c for c in range(column + 1, width) if (line, c) in self.cells), width)

    def stack(self, column: int) -> list[Label]:
        """The labels printed in one column, top down."""
        return self._stacks[column] if column < len(self._stacks) else []

    def slots(self, family: str | None, by_label: dict[str, ColumnRule]) -> Sequence[Slot]:
        """The promised columns, in order. `by_label` overrides the vocabulary."""
        key = (family, *by_label.items())
        if key not in self._slots:
            self._slots[key] = self._promised(family, by_label)
        return self._slots[key]

    def _promised(self, family: str | None, by_label: dict[str, ColumnRule]) -> list[Slot]:
        named = [
            slot
            for (line, column), label in self.cells.items()
            if label.meanings or label.text in by_label
            if (slot := self._slot(line, column, label, family, by_label.get(label.text)))
        ]
        leaves = _once_each([slot for slot in named if not self._only_a_group(slot, named)])
        taken = {slot.printed_at for slot in leaves}
        slots = [each for slot in leaves for each in self._subdivided(slot, taken)]
        slots.sort(key=lambda slot: (slot.position, slot.field != "designation", slot.printed_at))
        return self._with_implied(slots)

    def _slot(
        self, line: int, column: int, label: Label, family: str | None, rule: ColumnRule | None
    ) -> Slot | None:
        if rule:
            return Slot(rule.field, label, line, column, column, units=(rule.unit or "",))
        meaning = self._meaning(line, column, label, family)
        if meaning is None:
            return None
        limits = [each.limit for each in self._stacks[column] if each.limit and not each.name]
        name = meaning.field_for(label.limit or (limits[0] if limits else None), label.text)
        position = self._position(line, column, meaning.group)
        return Slot(name, label, line, column, position, meaning.group, label.units)

    def _position(self, line: int, column: int, group: str | None) -> int:
        """The column nearest to a label's own that lies under its group's header, if it has one."""
        homes = [span for span in self.spans if span.group == group and span.line <= line]
        # Spans run from the top, so the first tells whether any stands above the label.
        if not homes or homes[0].line == line:
            return column
        places = [min(max(column, span.first), span.last) for span in homes]
        return min(places, key=lambda place: abs(place - column))

    def _meaning(self, line: int, column: int, label: Label, family: str | None) -> Meaning | None:
        above = {s.group for s in self.spans if s.line < line and s.first <= column <= s.last}
        units = label.units
        if not units and not any(meaning.group in above for meaning in label.meanings):
            units = tuple(unit for each in self._stacks[column] for unit in each.units)
        possible = [
            meaning
            for meaning in _in_units(label.meanings, units)
            if (not meaning.families or family in meaning.families)
            and (not meaning.needs_group or meaning.group in self._groups)
        ]
        return min(possible, key=lambda meaning: meaning.group not in above, default=None)

    def _only_a_group(self, slot: Slot, named: list[Slot]) -> bool:
        """Whether a header such as "Limiting speed" only stands over "Grease" and "Oil"."""
        if slot.label.group is None or slot.field in ("designation", "e_factor"):
            return False
        span = next(s for s in self.spans if (s.line, s.first) == (slot.line, slot.printed_at))
        return any(
            other.line > slot.line
            and other.group == slot.group
            and other.field != slot.field
            and span.first <= other.position <= span.last
            for other in named
        )

    def _subdivided(self, slot: Slot, taken: set[int]) -> list[Slot]:
        """One slot for each unit or limit printed side by side below it: `(N) | (kgf)`."""
        column = slot.printed_at + 1
        if column in taken or (slot.line, column) in self.cells:
            return [slot]
        for line in range(slot.line + 1, self.depth):
            left, right = self.cells.get((line, column - 1)), self.cells.get((line, column))
            if left and right and not left.name and not right.name and left.text != right.text:
                meaning = next((m for m in slot.label.meanings if m.group == slot.group), None)
                name = meaning.field_for(right.limit, "") if meaning and right.limit else slot.field
                if name != slot.field or (left.units and right.units and slot.group != "mass"):
                    twin = slot._replace(field=name, printed_at=column, position=slot.position + 1)
                    return [slot._replace(units=left.units), twin._replace(units=right.units)]
        return [slot]

    def _with_implied(self, slots: list[Slot]) -> list[Slot]:
        """Add the columns whose labels are often lost: a shoulder's `max`, and Y1, Y2 or Y0."""
        fields = {slot.field for slot in slots}
        result = []
        for slot in slots:
            result.append(slot)
            if slot.field == "shaft_abutment_min_mm":
                lost = ["shaft_abutment_max_mm"]
            elif slot.field == "e_factor" and "factors" in self._groups:
                lost = list(Y_FACTORS)
            else:
                continue
            result += [
                slot._replace(field=name, position=slot.position + 1, implied=True)
                for name in lost
                if name not in fields
            ]
        return result


def _in_units(meanings: Sequence[Meaning], units: tuple[str, ...]) -> Sequence[Meaning]:
    """Where a symbol may be a length or not, its unit decides: `C (mm)` or `C (kN)`."""
    if not units:
        return meanings
    is_length = any(find_unit(unit, "length") for unit in units)
    suited = [each for each in meanings if (kind_of(each.field) == "length") == is_length]
    return suited or meanings


def _once_each(slots: list[Slot]) -> list[Slot]:
    """Several lines may name one field ("Dynamic" over `Cr`): keep the line that says most."""
    by_field: dict[str, dict[int, list[Slot]]] = defaultdict(lambda: defaultdict(list))
    for slot in slots:
        by_field[slot.field][slot.line].append(slot)
    kept: list[Slot] = []
    for name, lines in by_field.items():
        if name in ("variants", "other"):
            kept += {slot.printed_at: slot for line in lines.values() for slot in line}.values()
            continue
        best = max(lines.values(), key=lambda line: (len(line), line[0].line))
        if name == "chamfer_mm":
            best = list({slot.label.name: slot for slot in reversed(best)}.values())
        kept += best
    return kept
