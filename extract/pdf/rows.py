"""Fill a table's rows, including the entries that are printed between two lines."""

from collections.abc import Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from bearingbook.extract.pdf.columns import Column, cells_of
from bearingbook.extract.pdf.words import TextLine, join

_USUAL_PITCH = 12.0


class PrintedRow(NamedTuple):
    y: float
    cells: list[str]


def row_pitch(lines: Sequence[TextLine | PrintedRow]) -> float:
    """The usual distance from one line to the next."""
    gaps = sorted(below.y - above.y for above, below in pairwise(lines))
    return gaps[len(gaps) // 3] if gaps else _USUAL_PITCH


def fill_rows(
    lines: Sequence[TextLine], short_lines: Sequence[TextLine], columns: Sequence[Column]
) -> list[PrintedRow]:
    """The rows of the full lines. Each short line joins the rows beside it, or is one itself."""
    printed = [_row(line, columns) for line in lines]
    shared = [
        row for at, row in enumerate(printed) if _fills_gaps(row, printed[max(at - 1, 0) : at + 2])
    ]
    rows = [row for row in printed if row not in shared]
    pitch = row_pitch(rows)
    loose = [*shared, *(_row(line, columns) for line in short_lines)]
    for column in range(len(columns)):
        _spread_centred(rows, loose, column, pitch, median(line.size for line in lines))
    for row in loose:
        _merge_into_neighbours(row, rows, pitch)
    return sorted([*rows, *(row for row in loose if any(row.cells))])


def _row(line: TextLine, columns: Sequence[Column]) -> PrintedRow:
    cells = cells_of(line.words, columns)
    return PrintedRow(line.y, [join(words).text if words else "" for words in cells])


def _fills_gaps(row: PrintedRow, near: Sequence[PrintedRow]) -> bool:
    """Whether a line between two rows holds just what both leave blank: sizes that they share."""
    if len(near) < 3:
        return False
    above, below = ([bool(cell) for cell in each.cells] for each in (near[0], near[2]))
    return (
        above == below
        and not any(a and cell for a, cell in zip(above, row.cells, strict=True))
        and sum(above) >= sum(map(bool, row.cells))
    )


def _spread_centred(
    rows: list[PrintedRow], loose: list[PrintedRow], column: int, pitch: float, size: float
) -> None:
    """Repeat values that stand in the middle of their groups of rows, as bores often do.

    A blank is otherwise taken to mean "as above", which is wrong for half of such a group.
    """
    printed = sorted(row for row in (*rows, *loose) if row.cells[column])
    between = any(row.cells[column] for row in loose)
    if len(printed) >= len(rows) or not (between or column <= 1):
        return
    groups = _centred_groups([row.y for row in printed], rows, min(0.3 * pitch, 0.45 * size))
    if not groups or (not between and _starts_its_groups(printed, rows, pitch)):
        return
    texts = [row.cells[column] for row in printed]
    if between or all(text[0].isdigit() for text in texts):
        for row in loose:
            row.cells[column] = ""
        for text, group in zip(texts, groups, strict=True):
            for row in group:
                row.cells[column] = text


def _centred_groups(
    centres: Sequence[float], rows: Sequence[PrintedRow], tolerance: float
) -> list[Sequence[PrintedRow]] | None:
    """The rows cut into groups that have these centres, if they can be."""
    groups = []
    start = 0
    for centre in centres:
        misses = [abs((rows[start].y + row.y) / 2 - centre) for row in rows[start:]]
        if not misses or min(misses) > tolerance:
            return None
        count = misses.index(min(misses)) + 1
        groups.append(rows[start : start + count])
        start += count
    return groups if start == len(rows) else None


def _starts_its_groups(
    printed: Sequence[PrintedRow], rows: Sequence[PrintedRow], pitch: float
) -> bool:
    """Whether the first row has a value, as has each that follows extra space."""
    after_space = [below for above, below in pairwise(rows) if below.y - above.y > 1.25 * pitch]
    return all(row in printed for row in (rows[0], *after_space))


def _merge_into_neighbours(row: PrintedRow, rows: Sequence[PrintedRow], pitch: float) -> None:
    nearest = min(abs(other.y - row.y) for other in rows)
    if nearest > 0.75 * pitch:
        return
    # Midway between two rows, a value belongs to both.
    neighbours = [other for other in rows if abs(other.y - row.y) <= nearest + 0.15 * pitch]
    for column, text in enumerate(row.cells):
        if text and not any(other.cells[column] for other in neighbours):
            row.cells[column] = ""
            for other in neighbours:
                other.cells[column] = text
