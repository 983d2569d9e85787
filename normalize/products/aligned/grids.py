"""Split an aligned block into its tables, leaving out the notes above each header."""

import re

from bearingbook.extract.grid import Block, Row
from bearingbook.normalize.products.aligned.names import read_name
from bearingbook.normalize.products.layout import Grid
from bearingbook.normalize.products.sample import number_in

_SIZE = re.compile(r"\d ?[xX×*хХ] ?[\d.,]+ ?[xX×*хХ] ?\d")


def split_aligned(block: Block) -> list[Grid]:
    """The block's tables. Lines without figures are a header if they name columns."""
    grids = [Grid([], [])]
    waiting: list[Row] = []
    for row in block.rows:
        if _numbers_the_columns(row):
            continue
        if not _holds_figures(row):
            waiting.append(row)
            continue
        if waiting and (not grids[-1].body or any(_names(each) >= 3 for each in waiting)):
            grids.append(Grid(waiting if block.page else _header(waiting), []))
        else:
            grids[-1].body.extend(each for each in waiting if any(each.cells))
        grids[-1].body.append(row)
        waiting = []
    grids[-1].body.extend(row for row in waiting if any(row.cells) and grids[-1].body)
    return [grid for grid in grids if grid.body]


def _holds_figures(row: Row) -> bool:
    figures = 0
    for cell in filter(None, row.cells):
        figures += 2 if _SIZE.search(cell) else number_in(cell) is not None
        if figures >= 2:
            return True
    return False


def _numbers_the_columns(row: Row) -> bool:
    return len(row.cells) > 3 and all(c == str(n) for n, c in enumerate(row.cells, start=1))


def _names(row: Row) -> int:
    names = (read_name((cell,)) for cell in row.cells if cell)
    return sum(bool(name.symbols or name.words or name.group or name.units) for name in names)


def _header(rows: list[Row]) -> list[Row]:
    """Of a sheet's lines, those that belong with the one that names most columns."""
    main = rows.index(max(reversed(rows), key=_names))
    first = main
    while first and any(rows[first - 1].cells):
        first -= 1
    while first < main and (not _names(rows[first]) or _is_note(rows[first])):
        first += 1
    return [row for row in rows[first:] if any(row.cells)]


def _is_note(row: Row) -> bool:
    """As `Supplier: | Acme`."""
    is_short = bool(row.cells[0]) and not any(row.cells[2:]) and _names(row) < 2
    return is_short or row.cells[0].endswith(":")
