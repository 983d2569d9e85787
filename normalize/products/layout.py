"""Split a block into tables of header and body, and square up ragged rows."""

import re
from itertools import islice
from typing import NamedTuple

from bearingbook.extract.grid import Block, Row
from bearingbook.normalize.numbers import is_blank, read_number
from bearingbook.normalize.products.vocabulary import read_label

_STARTS_AS_NUMBER = re.compile(r"[~≈]?\.?\d[\d .,/()*-]*")


class Grid(NamedTuple):
    """One table: the lines that name its columns, and the lines below them."""

    header: list[Row]
    body: list[Row]


def split_block(block: Block) -> list[Grid]:
    """The block's tables. A line that names columns, below a body, starts another."""
    grids = [Grid([], [])]
    for row in block.rows:
        header, body = grids[-1]
        if _holds_figures(row):
            body.append(row)
        elif not body:
            header.append(row)
        elif sum(_names_a_column(cell) for cell in row.cells) >= 3:
            grids.append(Grid([row], []))
        elif any(row.cells):
            body.append(row)
    return grids


def _holds_figures(row: Row) -> bool:
    figures = filter(_STARTS_AS_NUMBER.fullmatch, filter(None, row.cells))
    return len(list(islice(figures, 2))) == 2


def _names_a_column(cell: str) -> bool:
    label = read_label(cell)
    return bool(label.meanings or label.group)


def gather_suffixes(body: list[Row], designation_column: int) -> list[Row] | None:
    """The rows with all their suffix cells (`Z ZZ | - | LLU`) gathered into one.

    Such cells are seldom printed in step, which moves the one figure that may follow them. None if
    more than that one figure follows the designation.
    """
    gathered = []
    for row in body:
        tail = [cell for cell in row.cells[designation_column + 1 :] if not is_blank(cell)]
        last = tail.pop() if tail and read_number(tail[-1]) else ""
        if any(read_number(cell) for cell in tail):
            return None
        gathered.append(
            Row(row.line, (*row.cells[: designation_column + 1], "\t".join(tail), last))
        )
    return gathered


def without_spare_blanks(row: Row, width: int) -> Row:
    """The row, less the last blank cells that push it past the table's last column."""
    if not any(row.cells[width:]):
        return row
    cells = list(row.cells)
    while is_blank(cells[-1]) and len(cells) > width:
        cells.pop()
    for index in reversed(range(1, len(cells))):
        if len(cells) > width and is_blank(cells[index]):
            del cells[index]
    return Row(row.line, tuple(cells)) if len(cells) <= width else row
