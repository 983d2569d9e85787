"""Settle a unit that is not stated, and whether `1,250` is 1250 or 1.25, by the bearings' sizes.

Each reading of a column is tried against what bearings of these sizes can have. It is taken only
if no other is left.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

from bearingbook.extract.grid import Row
from bearingbook.normalize.products.columns import Column
from bearingbook.normalize.products.decimal_marks import AMBIGUOUS, marks_in
from bearingbook.normalize.products.plausible import (
    figures_fit,
    sizes_fit,
    stored_values,
    usual_units,
)
from bearingbook.normalize.products.sample import Sample
from bearingbook.normalize.units import Unit

# The two readings of `1,250` are a thousand times apart, so the ranges can be this much wider.
_SLACK = 8


class Reading(NamedTuple):
    unit: Unit
    mark: str

    def of(self, column: Column) -> Column:
        """The column, with what it lacks taken from this reading."""
        mark = column.decimal_mark or self.mark
        return replace(column, unit=column.unit or self.unit, decimal_mark=mark)


@dataclass(slots=True)
class _Table:
    columns: list[Column]
    body: list[Row]
    family: str | None
    marks: set[str]

    def cells(self, column: Column) -> list[str]:
        return [row.cells[column.index] for row in self.body if column.index < len(row.cells)]

    def example(self, column: Column) -> str | None:
        return next((found[0] for found in map(AMBIGUOUS.match, self.cells(column)) if found), None)

    def sample_for(self, group: list[Column]) -> Sample:
        """Where only the mark is in doubt, only the rows that it changes can tell."""
        if any(column.lacks_unit for column in group):
            return Sample(self.body)
        return Sample(
            [
                row
                for row in self.body
                if any(AMBIGUOUS.match("".join(row.cells[c.index : c.index + 1])) for c in group)
            ]
        )


def infer(
    columns: list[Column],
    body: list[Row],
    family: str | None,
    mark: str | None,
    above: Sequence[Row] = (),
) -> None:
    """Set units and decimal marks in place, or say in `doubt` why one cannot be set.

    `above` are the rows of the table before, whose numbers may show the decimal mark.
    """
    table = _Table(columns, body, family, set())
    measured = [column for column in columns if column.kind != "text"]
    for column in measured:
        if mark:
            column.decimal_mark = mark
        elif column.field != "size":
            _settle_mark_alone(column, table)
    unsure = [column for column in measured if column.lacks_unit or not column.decimal_mark]
    if unsure and not table.marks:
        table.marks = marks_in(cell for row in above for cell in row.cells)
    if lengths := [column for column in unsure if column.kind == "length"]:
        _settle_lengths(lengths, table)
    # The dynamic rating has the narrowest range, and the other loads most likely share its unit.
    for column in sorted(unsure, key=lambda column: column.field != "dynamic_rating_kn"):
        if column.kind != "length":
            _settle_figure(column, table)


def _settle_mark_alone(column: Column, table: _Table) -> None:
    """Set the mark if the column itself shows it or does not need it, and otherwise unset it."""
    marks = marks_in(table.cells(column))
    table.marks |= marks
    if not (example := table.example(column)):
        return
    printed, other = ",." if "," in example else ".,"
    if len(marks) == 1:
        column.decimal_mark = marks.pop()
    elif usual_units(column.kind):
        column.decimal_mark = None
    else:
        column.decimal_mark = other if column.kind == "speed" else printed


def _settle_lengths(group: list[Column], table: _Table) -> None:
    sample = table.sample_for(group)

    def fits(reading: Reading) -> bool | None:
        columns = [reading.of(column) if column in group else column for column in table.columns]
        return sizes_fit(columns, sample, table.family)

    _choose(group, fits, table)


def _settle_figure(column: Column, table: _Table) -> None:
    sample = table.sample_for([column])

    def fits(reading: Reading, slack: float) -> bool | None:
        return figures_fit(reading.of(column), table.columns, sample, table.family, slack)

    # Unusual bearings fit no unit closely, yet may still be far from all but one.
    readings = [Reading(unit, mark) for unit in usual_units(column.kind) for mark in ".,"]
    is_usual = not column.unit and any(fits(reading, 1) for reading in readings)
    _choose([column], lambda reading: fits(reading, 1 if is_usual else _SLACK), table)


def _choose(group: list[Column], fits: Callable[[Reading], bool | None], table: _Table) -> None:
    """Give the columns the one reading that the sizes and the table's other columns leave."""
    kind = group[0].kind
    needs_unit = any(column.lacks_unit for column in group)
    units = usual_units(kind)
    marks = ".," if any(not column.decimal_mark for column in group) else "."
    readings = [Reading(*each) for each in product(units if needs_unit else units[:1], marks)]
    left = [reading for reading in readings if fits(reading) is not False]
    if needs_unit:
        peers = {c.unit for c in table.columns if c.kind == kind and not c.witness}
        left = [r for r in left if r.unit in peers] or left
    else:
        left = left or readings
    left = [reading for reading in left if table.marks == {reading.mark}] or left
    # `14,000` kN with a decimal comma is `14,000` N with a thousands comma.
    if len(left) > 1 and needs_unit and len({_values(group, r, table) for r in left}) == 1:
        left = left[:1]
    for column in group:
        if len(left) == 1:
            _apply(left[0], column, table)
        else:
            column.doubt = _doubt(column, left, table)


def _values(group: list[Column], reading: Reading, table: _Table) -> tuple[float, ...]:
    sample = Sample(table.body)
    return tuple(round(v or 0, 9) for c in group for v in stored_values(reading.of(c), sample))


def _both_ways(example: str) -> tuple[str, str]:
    return re.sub("[.,]", "", example), example.replace(",", ".").rstrip("0").rstrip(".")


def _apply(reading: Reading, column: Column, table: _Table) -> None:
    if column.lacks_unit:
        column.unit, column.unit_origin = reading.unit, "inferred"
    if not column.decimal_mark:
        column.decimal_mark = reading.mark
        example = table.example(column) or ""
        if table.marks != {"."} or reading.mark != "." or "," in example:
            column.mark_note = (
                f"{example} is read as {_both_ways(example)[reading.mark in example]}"
            )


def _doubt(column: Column, left: list[Reading], table: _Table) -> str:
    if column.lacks_unit:
        names = " or ".join(dict.fromkeys(reading.unit.name for reading in left))
        allowed = f"the sizes allow {names}" if names else "no unit suits the sizes"
        return f"no unit is stated, and {allowed}"
    example = table.example(column) or ""
    return f"{example} could be {' or '.join(_both_ways(example))}, and no other column tells"
