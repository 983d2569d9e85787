"""Read the cells of one line of a recognised table into a row of printed values."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from bearingbook.extract.grid import Row
from bearingbook.normalize.fields import BOUNDARY_SIZES
from bearingbook.normalize.numbers import Number, is_blank, read_number
from bearingbook.normalize.products.columns import Column
from bearingbook.normalize.products.decimal_marks import AMBIGUOUS
from bearingbook.normalize.products.sample import number_and_unit, size_in
from bearingbook.normalize.products.tables import ProductTable
from bearingbook.normalize.text import plain
from bearingbook.normalize.units import Unit, find_unit

_TWO_FIGURES = re.compile(r"(\d+[.,]\d+|\d+(?= ?\()) ?[ (](\d*[.,]?\d+)\)?")
_CHAMFER = re.compile(r"([\d.,]+) ?(?:/ ?([\d.,]+)|[xX×] ?45°?|-? ?Ch)")
_NOT_APPLICABLE = re.compile(r"N/?A\b.*")
_NAMES = ("designation", "variants", "cup")
_MARKUP = re.compile(r"<sup>.*?</sup>|[¹²³⁴-⁹]")
_GUARD = re.compile(r"^'(?=\s*[-+=@])")
_NO_DESIGNATION = re.compile(r"\d*[.,]\d+|\d{1,2}")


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


def read_cells(line: Row, row: ProductRow) -> list[Printed]:
    """Fill the row. Returns the second figures of cells that hold two: `31.750 (1.250)`."""
    table = row.table
    repeats: list[Printed] = []
    for place, (column, text) in enumerate(zip(table.columns, line.cells, strict=False), start=1):
        name, unit, mark = column.field, column.unit, column.decimal_mark
        if unit and mark and name != "size" and (number := read_number(text, mark)):
            # Nearly every cell is a plain figure, which can skip all other questions.
            value, step = number if unit.scale == 1 else _stored(number, unit)
            cell = Printed(name, row.line, place, text, unit, value, step, column.witness)
            row.cells.append(cell)
        elif name != "skip" and not is_blank(text):
            repeats += _read_cell(Printed(name, row.line, place, text), column, row)
    for place, text in enumerate(line.cells[len(table.columns) :], len(table.columns) + 1):
        if not is_blank(text):
            row.others.append(Printed(f"column {place}", row.line, place, text))
    if table.rule.aligned:
        row.out_of_step = _overflows(line, table)
    elif _is_out_of_step(row):
        _keep_only_sizes(row)
    return repeats


def _read_cell(cell: Printed, column: Column, row: ProductRow) -> list[Printed]:
    """Put the cell where it belongs in the row. Returns its second figure, if it has one."""
    text = cell.text
    if column.field in _NAMES and not any(map(str.isalnum, _MARKUP.sub("", text))):
        row.others.append(cell._replace(field=column.label or column.field))
    elif column.field == "designation":
        row.names.insert(0, cell)
    elif column.field in _NAMES:
        row.names.append(cell)
    elif column.field == "other" or column.lacks_unit:
        row.others.append(cell._replace(field=column.label or f"column {cell.column}"))
    elif column.kind == "text":
        row.cells.append(cell._replace(value=_as_text(text, row.table)))
    elif column.field == "size":
        row.cells += _read_size(cell, column)
    elif number := _number(text, column):
        row.cells.append(measured(cell, number, column.unit, column.witness))
    elif two := _TWO_FIGURES.fullmatch(text):
        row.cells.append(_read(cell, two[1], column))
        return [_read(cell, two[2], column)]
    elif not _NOT_APPLICABLE.fullmatch(text):
        row.cells += _read_unusual(cell, column, row.table)
    return []


def _as_text(text: str, table: ProductTable) -> str:
    """A spreadsheet has no markup, but may have an apostrophe that keeps text from being run."""
    return _GUARD.sub("", text) if table.rule.aligned and not table.block.page else plain(text)


def _number(text: str, column: Column) -> Number | None:
    if column.decimal_mark is None and AMBIGUOUS.match(text):
        return None
    return read_number(text, column.decimal_mark or ".")


def _read_size(cell: Printed, column: Column) -> list[Printed]:
    values = size_in(cell.text, column.unit) or (None,) * 3
    return [
        cell._replace(field=name, unit=column.unit, value=value, step=0.0)
        for name, value in zip(BOUNDARY_SIZES, values, strict=True)
    ]


def _overflows(line: Row, table: ProductTable) -> bool:
    """Whether digits run past the last label of a spreadsheet's header."""
    if table.block.page or not table.header or any(row.cells[-1] for row in table.header):
        return False
    width = max(index + 1 for row in table.header for index, c in enumerate(row.cells) if c)
    return any(
        cell.isdigit() and column.field == "other"
        for cell, column in zip(line.cells[width:], table.columns[width:], strict=False)
    )


def _stored(number: Number, unit: Unit | None) -> tuple[float, float]:
    if unit and unit.scale != 1:
        return float(f"{number.value * unit.scale:.12g}"), number.step * unit.scale
    return number


def measured(cell: Printed, number: Number, unit: Unit | None, witness: bool) -> Printed:
    """The cell with the number as its value, in the stored unit."""
    value, step = _stored(number, unit)
    return Printed(cell.field, cell.line, cell.column, cell.text, unit, value, step, witness)


def _read(cell: Printed, text: str, column: Column) -> Printed:
    number = _number(text, column)
    if number is None:
        return cell._replace(unit=column.unit, witness=column.witness)
    return measured(cell, number, column.unit, column.witness)


def _read_unusual(cell: Printed, column: Column, table: ProductTable) -> list[Printed]:
    """A cell that is more than a number: two chamfers, a bevel, or a figure with its own unit."""
    if column.field.startswith("chamfer") and (chamfer := _CHAMFER.fullmatch(cell.text)):
        first = _read(cell, chamfer[1], column)
        if not chamfer[2] or "chamfer_2_mm" in table.fields:
            return [first]
        return [first, _read(cell._replace(field="chamfer_2_mm"), chamfer[2], column)]
    if parts := number_and_unit(cell.text):
        number = _number(parts[0], column)
        if number and (unit := find_unit(parts[1], column.kind)):
            return [measured(cell, number, unit, column.witness)]
    return [_read(cell, cell.text, column)]


def _is_out_of_step(row: ProductRow) -> bool:
    """Whether a lost or spare cell has moved the designation into a column of figures."""
    if row.names and not _NO_DESIGNATION.fullmatch(row.names[0].text):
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
        cell if cell.field in BOUNDARY_SIZES and cell.column <= 3 else cell._replace(value=None)
        for cell in row.cells
    ]
