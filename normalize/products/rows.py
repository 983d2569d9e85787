"""Read the body of a recognised table into rows of printed values."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from statistics import median
from typing import NamedTuple

from bearingbook.extract.grid import Row
from bearingbook.normalize.numbers import Number, is_blank, read_number
from bearingbook.normalize.products.column_units import is_preferred, units_by_ratio
from bearingbook.normalize.products.columns import Column
from bearingbook.normalize.products.layout import without_spare_blanks
from bearingbook.normalize.products.tables import ProductTable
from bearingbook.normalize.text import plain
from bearingbook.normalize.units import Unit, find_unit

_TWO_FIGURES = re.compile(r"(\d+[.,]\d+|\d+(?= ?\()) ?[ (](\d*[.,]?\d+)\)?")
_CHAMFER = re.compile(r"([\d.,]+) ?(?:/ ?([\d.,]+)|[xX×] ?45°?|-? ?Ch)")
_WITH_UNIT = re.compile(r"([\d., /-]*\d) ?(\D.{0,8})")
_NOT_APPLICABLE = re.compile(r"N/?A\b.*")
_LEADING_SIZES = ("bore_mm", "outside_mm", "width_mm")


class Printed(NamedTuple):
    """A cell that was read. `value` and `step` are in the stored unit; `value` is None if the cell
    should hold a number and does not. A `witness` repeats the field's value in another unit."""

    field: str
    line: int
    column: int
    text: str
    unit: Unit | None = None
    value: float | str | None = None
    step: float | None = None
    witness: bool = False


@dataclass(slots=True)
class ProductRow:
    """One printed row. `names` are its designation cells, and `others` its unexplained ones."""

    line: int
    table: ProductTable
    cells: list[Printed] = field(default_factory=list)
    names: list[Printed] = field(default_factory=list)
    others: list[Printed] = field(default_factory=list)
    out_of_step: bool = False

    def number(self, name: str) -> float | None:
        for cell in self.cells:
            if cell.field == name and not cell.witness and isinstance(cell.value, float):
                return cell.value
        return None


def read_rows(table: ProductTable) -> list[ProductRow]:
    """The table's rows, with blank bores carried down and each inch row joined to its mm row."""
    rows: list[ProductRow] = []
    seconds: list[tuple[ProductRow, list[Printed]]] = []
    carried: dict[str, Printed] = {}
    carries = {"bore_mm", "application", *table.rule.carry_down}
    for line in table.body:
        line = without_spare_blanks(line, len(table.columns))
        row = ProductRow(line.line, table)
        repeats = _read_cells(line, row)
        if rows and _repeats_in_other_units(row, rows[-1]):
            seconds.append((rows[-1], row.cells))
            continue
        if repeats:
            seconds.append((row, repeats))
        if row.cells or row.names:
            _carry_down(row, line, carries, carried)
        rows.append(row)
    _add_second_printings(seconds)
    return rows


def _read_cells(line: Row, row: ProductRow) -> list[Printed]:
    """Fill the row. Returns the second figures of cells that hold two: `31.750 (1.250)`."""
    table = row.table
    repeats = []
    for column, text in zip(table.columns, line.cells, strict=False):
        if not text or is_blank(text):
            continue
        cell = Printed(column.field, line.line, column.index + 1, text)
        if column.field in ("designation", "variants"):
            row.names.append(cell)
        elif column.field == "other" or column.lacks_unit:
            row.others.append(cell._replace(field=column.label or f"column {column.index + 1}"))
        elif column.kind == "text":
            row.cells.append(cell._replace(value=plain(text)))
        elif number := read_number(text, table.decimal_mark):
            row.cells.append(_measured(cell, number, column.unit, column.witness))
        elif two := _TWO_FIGURES.fullmatch(text):
            first, second = (_read(cell, part, column, table) for part in two.groups())
            row.cells.append(first)
            repeats.append(second)
        elif not _NOT_APPLICABLE.fullmatch(text):
            row.cells += _read_unusual(cell, column, table)
    row.others += [
        Printed(f"column {number}", line.line, number, text)
        for number, text in enumerate(line.cells[len(table.columns) :], len(table.columns) + 1)
        if not is_blank(text)
    ]
    if _is_out_of_step(row):
        _keep_only_sizes(row)
    return repeats


def _measured(cell: Printed, number: Number, unit: Unit | None, witness: bool) -> Printed:
    value, step = number
    if unit and unit.scale != 1:
        value, step = float(f"{value * unit.scale:.12g}"), step * unit.scale
    return Printed(cell.field, cell.line, cell.column, cell.text, unit, value, step, witness)


def _read(cell: Printed, text: str, column: Column, table: ProductTable) -> Printed:
    number = read_number(text, table.decimal_mark)
    if number is None:
        return cell._replace(unit=column.unit, witness=column.witness)
    return _measured(cell, number, column.unit, column.witness)


def _read_unusual(cell: Printed, column: Column, table: ProductTable) -> list[Printed]:
    """A cell that is more than a number: two chamfers, a bevel, or a figure with its own unit."""
    if column.field.startswith("chamfer") and (chamfer := _CHAMFER.fullmatch(cell.text)):
        first = _read(cell, chamfer[1], column, table)
        if not chamfer[2] or "chamfer_2_mm" in table.fields:
            return [first]
        return [first, _read(cell._replace(field="chamfer_2_mm"), chamfer[2], column, table)]
    if parts := _WITH_UNIT.fullmatch(cell.text):
        number = read_number(parts[1], table.decimal_mark)
        if number and (unit := find_unit(parts[2], column.kind)):
            return [_measured(cell, number, unit, column.witness)]
    return [_read(cell, cell.text, column, table)]


def _is_out_of_step(row: ProductRow) -> bool:
    """Whether a lost or spare cell has moved the designation into a column of figures."""
    if row.names and not re.fullmatch(r"\d*[.,]\d+|\d{1,2}", row.names[0].text):
        return False
    named = [c.index + 1 for c in row.table.columns if c.field == "designation"]
    strays = [
        cell
        for cell in row.cells
        if named
        and abs(cell.column - named[0]) <= 2
        and cell.value is None
        and re.search(r"[A-Za-z].*\d|\d.*[A-Za-z]", cell.text)
    ]
    if strays:
        row.names = [Printed("designation", row.line, strays[0].column, strays[0].text)]
    return bool(strays)


def _keep_only_sizes(row: ProductRow) -> None:
    row.out_of_step = True
    row.cells = [
        cell if cell.field in _LEADING_SIZES and cell.column <= 3 else cell._replace(value=None)
        for cell in row.cells
    ]


def _repeats_in_other_units(row: ProductRow, above: ProductRow) -> bool:
    """Whether a row with no designation gives the sizes of the row above, in inches or mm."""
    if row.names or not above.cells:
        return False
    ratios = [
        cell.value / first
        for cell in row.cells
        if cell.unit
        and cell.unit.kind == "length"
        and isinstance(cell.value, float)
        and cell.value > 0
        and (first := above.number(cell.field))
        and first > 0
    ]
    agreeing = sum(units_by_ratio("length", ratio) is not None for ratio in ratios)
    return agreeing >= 1 and (agreeing * 2 >= len(ratios) or len(row.cells) < len(above.cells) / 2)


def _carry_down(row: ProductRow, line: Row, carries: set[str], carried: dict[str, Printed]) -> None:
    for column in row.table.columns:
        if column.field not in carries or column.witness:
            continue
        cells = row.names if column.field == "designation" else row.cells
        own = next((cell for cell in cells if cell.column == column.index + 1), None)
        if own:
            carried[column.field] = own
        elif any(line.cells[column.index : column.index + 1]):
            carried.pop(column.field, None)
        elif column.field in carried and (column.kind != "text" or _may_carry_text(column, row)):
            cells.insert(0, carried[column.field])


def _may_carry_text(column: Column, row: ProductRow) -> bool:
    return column.index == 0 or column.field in row.table.rule.carry_down


def _add_second_printings(seconds: list[tuple[ProductRow, list[Printed]]]) -> None:
    """Give each second figure the unit that its ratio to the first shows, over the whole table."""
    pairs = defaultdict(list)
    for row, cells in seconds:
        for second in cells:
            first = next((c for c in row.cells if c.column == second.column), None)
            if first and first.unit:
                pairs[first.unit].append((row, first, second))
            else:
                row.others.append(second._replace(field=f"{second.field}, second line", value=None))
    for unit, same in pairs.items():
        ratios = [
            b.value / a.value
            for _, a, b in same
            if isinstance(a.value, float) and isinstance(b.value, float) and a.value > 0 < b.value
        ]
        units = units_by_ratio(unit.kind, median(ratios)) if ratios else None
        for row, first, second in same:
            if units is None:
                row.others.append(second._replace(field=f"{second.field}, second line", value=None))
                continue
            first_leads = is_preferred(*units)
            row.cells[row.cells.index(first)] = _in_unit(first, units[0], not first_leads)
            row.cells.append(_in_unit(second, units[1], first_leads))


def _in_unit(cell: Printed, unit: Unit, witness: bool) -> Printed:
    if not isinstance(cell.value, float) or cell.unit is None or cell.step is None:
        return cell._replace(unit=unit, witness=witness)
    printed = Number(cell.value / cell.unit.scale, cell.step / cell.unit.scale)
    return _measured(cell, printed, unit, witness)
