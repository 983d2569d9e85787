"""Cut from a block the rows that a part of a rule reads, and undo merged or displaced cells."""

import re

from bearingbook.extract.grid import Row
from bearingbook.normalize.engineering.matching import mentions, row_text
from bearingbook.normalize.engineering.rules import Part
from bearingbook.normalize.engineering.values import RuleMismatchError

_DECIMAL = re.compile(r"[-+]?\d*\.?\d+")


def rows_of(part: Part, rows: tuple[Row, ...]) -> tuple[Row, ...]:
    """The rows from `first_row` to `last_row`, or up to `before_row`."""
    if part.first_row:
        rows = rows[_index_of(rows, part.first_row) :]
    if part.last_row:
        rows = rows[: _index_of(rows, part.last_row) + 1]
    if part.before_row:
        rows = rows[: 1 + _index_of(rows[1:], part.before_row)]
    if part.pack:
        rows = tuple(Row(row.line, tuple(filter(_DECIMAL.fullmatch, row.cells))) for row in rows)
    return _unmerged(rows) if part.merged_rows else rows


def _index_of(rows: tuple[Row, ...], quote: str) -> int:
    for index, row in enumerate(rows):
        if mentions(row_text(row), quote):
            return index
    raise RuleMismatchError(f'no row holds "{quote}"')


def _unmerged(rows: tuple[Row, ...]) -> tuple[Row, ...]:
    """A row that prints nothing but its range of sizes shares the figures of the row above."""
    whole = list(rows[:1])
    for row in rows[1:]:
        above = whole[-1].cells
        filled = [index for index, cell in enumerate(row.cells) if cell]
        has_shape = len(filled) == 2 and len(above) == len(row.cells)
        if has_shape and above[filled[1]] == row.cells[filled[0]]:
            cells = (cell or other for cell, other in zip(row.cells, above, strict=True))
            row = Row(row.line, tuple(cells))
        whole.append(row)
    return tuple(whole)
