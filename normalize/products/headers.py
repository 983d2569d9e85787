"""Join a table's header lines into the list of columns that it promises, left to right.

A header's lines often disagree on where a column stands, so a symbol is placed under the header of
its own group (`Cu` under "Fatigue load limit") even when it was printed a few cells away.
"""

from collections import defaultdict
from dataclasses import dataclass, replace
from typing import NamedTuple

from bearingbook.extract.grid import Row
from bearingbook.normalize.products.rules import ColumnRule
from bearingbook.normalize.products.vocabulary import Label, Meaning, read_label

_Y_FACTORS = ("y1_factor", "y2_factor", "y0_factor")


@dataclass(frozen=True, slots=True)
class Slot:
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


class Header:
    """A table's header lines, each cell taken apart."""

    def __init__(self, rows: list[Row]) -> None:
        self.cells = {
            (line, column): read_label(cell)
            for line, row in enumerate(rows)
            for column, cell in enumerate(row.cells)
            if cell
        }
        self.depth = len(rows)
        width = max((len(row.cells) for row in rows), default=0)
        self.spans = [
            Span(label.group, line, column, self._next_cell(line, column, width) - 1)
            for (line, column), label in self.cells.items()
            if label.group
        ]

    def _next_cell(self, line: int, column: int, width: int) -> int:
        return next((c for c in range(column + 1, width) if (line, c) in self.cells), width)

    def stack(self, column: int) -> list[Label]:
        """The labels printed in one column, top down."""
        return [self.cells[n, column] for n in range(self.depth) if (n, column) in self.cells]

    def slots(self, family: str | None, by_label: dict[str, ColumnRule]) -> list[Slot]:
        """The promised columns, in order. `by_label` overrides the vocabulary."""
        named = [
            slot
            for (line, column), label in self.cells.items()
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
        below = (each for each in self.stack(column) if each.limit and not each.name)
        limit = label.limit or next((each.limit for each in below), None)
        name = meaning.field_for(limit, label.text)
        homes = [span for span in self.spans if span.group == meaning.group and span.line <= line]
        places = [min(max(column, span.first), span.last) for span in homes]
        if not any(span.line < line for span in homes):
            places = [column]
        position = min(places, key=lambda place: abs(place - column))
        return Slot(name, label, line, column, position, meaning.group, label.units)

    def _meaning(self, line: int, column: int, label: Label, family: str | None) -> Meaning | None:
        groups = {span.group for span in self.spans}
        above = {s.group for s in self.spans if s.line < line and s.first <= column <= s.last}
        possible = [
            meaning
            for meaning in label.meanings
            if (not meaning.families or family in meaning.families)
            and (not meaning.needs_group or meaning.group in groups)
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
                    twin = replace(slot, field=name, printed_at=column, position=slot.position + 1)
                    return [replace(slot, units=left.units), replace(twin, units=right.units)]
        return [slot]

    def _with_implied(self, slots: list[Slot]) -> list[Slot]:
        """Add the columns whose labels are often lost: a shoulder's `max`, and Y1, Y2 or Y0."""
        fields = {slot.field for slot in slots}
        has_factors = any(span.group == "factors" for span in self.spans)
        result = []
        for slot in slots:
            result.append(slot)
            if slot.field == "shaft_abutment_min_mm":
                lost = ["shaft_abutment_max_mm"]
            else:
                lost = list(_Y_FACTORS) if slot.field == "e_factor" and has_factors else []
            result += [
                replace(slot, field=name, position=slot.position + 1, implied=True)
                for name in lost
                if name not in fields
            ]
        return result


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
