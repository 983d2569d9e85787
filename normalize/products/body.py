"""Read the body of a recognised table, carrying down what a blank cell leaves as above."""

from itertools import pairwise
from typing import Literal

from bearingbook.extract.grid import Row
from bearingbook.normalize.designations.grammar import decode_designation
from bearingbook.normalize.products.columns import Column
from bearingbook.normalize.products.layout import without_spare_blanks
from bearingbook.normalize.products.meanings import with_field
from bearingbook.normalize.products.rows import Printed, ProductRow, read_cells
from bearingbook.normalize.products.second_lines import (
    add_second_printings,
    join_second_line,
    repeats_in_other_units,
)
from bearingbook.normalize.products.tables import ProductTable


def read_rows(table: ProductTable) -> list[ProductRow]:
    """The table's rows, with blank bores carried down and each inch row joined to its mm row."""
    rows: list[ProductRow] = []
    seconds: list[tuple[ProductRow, list[Printed]]] = []
    carried: dict[str, Printed] = {}
    blank_bore = _blank_bore(table)
    carries = {*table.rule.carry_down, *(["bore_mm"] if blank_bore != "missing" else [])}
    carries |= set() if table.rule.aligned else {"application"}
    carrying = [c for c in table.columns if c.field in carries and not c.witness]
    for line in table.body:
        line = without_spare_blanks(line, len(table.columns))
        row = ProductRow(line.line, table)
        repeats = read_cells(line, row)
        if rows and repeats_in_other_units(row, rows[-1]):
            seconds.append((rows[-1], join_second_line(row, rows[-1])))
            continue
        if repeats:
            seconds.append((row, repeats))
        if row.cells or row.names:
            _carry_down(row, line, carrying, carried)
        if blank_bore == "unsure":
            _drop_unconfirmed_bore(row)
        rows.append(row)
    add_second_printings(seconds)
    return rows


def _blank_bore(table: ProductTable) -> Literal["as above", "missing", "unsure"]:
    """What a blank bore means. A spreadsheet that repeats its bores does not leave them out."""
    columns = with_field(table.columns, "bore_mm")
    is_sheet = table.rule.aligned and not table.block.page
    if not is_sheet or not columns or "bore_mm" in table.rule.carry_down:
        return "as above"
    bores = ["".join(row.cells[columns[0].index :][:1]) for row in table.body]
    if any(above and above == below for above, below in pairwise(bores)):
        return "missing"
    return "as above" if bores.count("") >= max(2, 0.2 * len(bores)) else "unsure"


def _drop_unconfirmed_bore(row: ProductRow) -> None:
    """Take back a carried bore, unless the designation's bore code gives the same."""
    for cell in [c for c in row.cells if c.field == "bore_mm" and c.line != row.line]:
        if not row.names or decode_designation(row.names[0].text).bore_mm != cell.value:
            row.cells.remove(cell)


def _carry_down(
    row: ProductRow, line: Row, columns: list[Column], carried: dict[str, Printed]
) -> None:
    for column in columns:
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
