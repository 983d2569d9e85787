"""Read the cells of an XLSX workbook as the text that they stand for."""

import datetime
import html
import io
import re
import warnings
import zipfile
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple

from bearingbook.errors import InputError

MAX_UNPACKED_BYTES = 200_000_000
MAX_CELLS = 10_000_000

# The streaming reader, which keeps memory low, reports neither merges nor missing results.
_MERGE = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]{1,3}\d{1,7}):([A-Z]{1,3}\d{1,7})"')
_FORMULA_WITHOUT_RESULT = re.compile(
    rb'<c r="([A-Z]{1,3}\d{1,7})"(?: s="\d+")?><f>([^<]*)</f>(?:<v ?/>|<v></v>)?</c>'
)
_FIXED_DIGITS = re.compile(r"(?:#,##)?(0+)(?:\.(0+))?")

Grid = list[list[str]]


def read_workbook(data: bytes, path: Path) -> list[tuple[str, Grid]]:
    """Each worksheet's name and rows, from row 1 on. `path` names the file in errors."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            _check_archive(archive, path)
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return [(sheet.title, _grid(sheet, archive, path)) for sheet in book.worksheets]
    except InputError:
        raise
    # openpyxl passes on whatever its XML and ZIP parsers raise.
    except Exception as error:
        raise InputError(
            f"{path}: the workbook is damaged or cut short ({error}). Save it again as XLSX."
        ) from None


def _check_archive(archive: zipfile.ZipFile, path: Path) -> None:
    if not any(name.startswith("xl/workbook") and "xml" in name for name in archive.namelist()):
        raise InputError(f"{path}: this is not an XLSX workbook. Save it as XLSX or CSV.")
    if (size := sum(entry.file_size for entry in archive.infolist())) > MAX_UNPACKED_BYTES:
        raise InputError(
            f"{path}: the workbook unpacks to {size / 1e6:,.0f} MB, and the limit is "
            f"{MAX_UNPACKED_BYTES / 1e6:g} MB."
        )


def _grid(sheet: Any, archive: zipfile.ZipFile, path: Path) -> Grid:
    # Some programs state a sheet's extent wrongly.
    sheet.reset_dimensions()
    grid: Grid = []
    cells = 0
    for row in sheet.iter_rows():
        if (cells := cells + len(row) + 1) > MAX_CELLS:
            raise InputError(
                f"{path}, sheet {sheet.title!r}: it has more cells than the limit of {MAX_CELLS:,}."
            )
        grid.append(["" if c.value is None else _text(c.value, c.number_format) for c in row])
    xml = archive.read(sheet._worksheet_path)
    for place, formula in _FORMULA_WITHOUT_RESULT.findall(xml):
        _put(grid, *coordinate_to_tuple(place.decode()), "=" + html.unescape(formula.decode()))
    for first, last in _MERGE.findall(xml):
        _fill_merge(grid, coordinate_to_tuple(first.decode()), coordinate_to_tuple(last.decode()))
    return grid


def _text(value: object, number_format: str) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    if not isinstance(value, int | float):
        return str(value)
    if number_format.endswith("%"):
        return f"{value * 100:.12g}%"
    # A format may add zeros, which belong to a designation or show a precision. It never rounds.
    if fixed := _FIXED_DIGITS.fullmatch(number_format):
        padded = f"{value:0{len(fixed[1])}.{len(fixed[2] or '')}f}"
        if float(padded) == value:
            return padded
    return f"{value:.15g}"


def _fill_merge(grid: Grid, first: tuple[int, int], last: tuple[int, int]) -> None:
    """Repeat a merged value down its rows. Only a number also repeats across: words span."""
    top, left = first
    if top > len(grid) or left > len(grid[top - 1]):
        return
    text = grid[top - 1][left - 1]
    is_number = re.fullmatch(r"[\d.]+", text)
    right = min(last[1], max(left, len(grid[top - 1]))) if is_number else left
    for row in range(top, min(last[0], len(grid)) + 1):
        for column in range(left, right + 1):
            _put(grid, row, column, text)


def _put(grid: Grid, row: int, column: int, text: str) -> None:
    cells = grid[row - 1]
    cells.extend([""] * (column - len(cells)))
    cells[column - 1] = text
