"""Read CSV, TSV, plain lines and XLSX as rows of text, however they were saved."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from bearingbook.errors import InputError
from bearingbook.extract.files import read_bytes, read_text
from bearingbook.extract.grid import Row
from bearingbook.extract.source import MAX_CELL_CHARACTERS, check_row

MAX_SHEET_BYTES = 50_000_000
MAX_ROWS = 500_000

# In order of preference: a file with semicolons has commas in its numbers, and seldom the reverse.
_SEPARATORS = "\t;|,"
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[\t;,]* *\n', re.IGNORECASE)
_QUOTED = re.compile(r'(?<![^\t;|,\n]) *"(?:[^"]|"")*+"')
_TEXT_FORMULA = re.compile(r'="([^"]*)"')
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_OTHER_FORMATS = {
    b"%PDF": "this is a PDF, and CSV or XLSX is needed",
    b"\xd0\xcf\x11\xe0": "this is an old Excel file (.xls), or one with a password. Save it as "
    "XLSX without a password, or as CSV",
    b"\x1f\x8b": "this is a compressed file. Unpack it first",
}


@dataclass(frozen=True, slots=True)
class Sheet:
    """The rows that hold anything, all equally wide, under the numbers a spreadsheet shows."""

    name: str
    rows: tuple[Row, ...]


def read_sheets(path: Path, encoding: str | None = None) -> list[Sheet]:
    """Every sheet that holds anything. A text file is one sheet, whose name is empty."""
    data = read_bytes(path, MAX_SHEET_BYTES)
    for signature, cause in _OTHER_FORMATS.items():
        if data.startswith(signature):
            raise InputError(f"{path}: {cause}.")
    if data.startswith(b"PK\x03\x04"):
        from bearingbook.extract.workbook import read_workbook

        sheets = [
            _sheet(name, rows, f"{path}, sheet {name!r}")
            for name, rows in read_workbook(data, path)
        ]
    else:
        text = read_text(path, MAX_SHEET_BYTES, encoding)
        sheets = [_sheet("", _records(text, path), str(path))]
    if not any(sheet.rows for sheet in sheets):
        raise InputError(f"{path}: the file is empty.")
    return [sheet for sheet in sheets if sheet.rows]


def find_separator(text: str) -> str | None:
    """What separates the cells, or None if each line is one cell.

    >>> find_separator("d;C\\n25;14,0\\n"), find_separator("6205, sealed\\n6206\\n608\\n")
    (';', None)
    """
    unquoted = _QUOTED.sub("x", text[:200_000])
    lines = [line for line in unquoted.split("\n") if line.strip() and line[0] != "#"][:1000]
    for separator in _SEPARATORS:
        counts = [line.count(separator) for line in lines]
        if 2 * sum(map(bool, counts)) > len(counts):
            return separator
    # A short table may stand under more lines of titles and notes than it has rows.
    for separator in _SEPARATORS:
        widths = Counter(line.count(separator) for line in lines)
        if any(width >= 2 and count >= 2 for width, count in widths.items()):
            return separator
    return None


def _records(text: str, path: Path) -> Iterator[Sequence[str]]:
    if declared := _DECLARED_SEPARATOR.match(text):
        text, separator = text[declared.end() - 1 :], declared[1]
    else:
        separator = find_separator(text) or "\0"
    if separator in '"\r':
        raise InputError(f"{path}, row 1: {separator!r} cannot separate cells.")
    # The reader takes an unclosed quote to the end of the text, and so would swallow this line.
    last_line = "\0"
    reader = csv.reader(
        io.StringIO(f"{text}\n{last_line}"), delimiter=separator, skipinitialspace=separator != " "
    )
    number = 0
    try:
        for number, cells in enumerate(reader, start=1):
            if cells == [last_line]:
                return
            if any(last_line in cell or _swallows_rows(cell, separator) for cell in cells):
                raise InputError(f'{path}, row {number}: a quote (") opens and is not closed.')
            yield cells
    except csv.Error:
        raise InputError(
            f"{path}, row {number + 1}: a cell is longer than the limit of "
            f'{MAX_CELL_CHARACTERS:,} characters. Is a quote (") left open?'
        ) from None


def _swallows_rows(cell: str, separator: str) -> bool:
    return "\n" in cell and all(line.count(separator) >= 2 for line in cell.split("\n")[:-1])


def _sheet(name: str, records: Iterable[Sequence[str]], place: str) -> Sheet:
    rows: list[Row] = []
    for number, record in enumerate(records, start=1):
        cells = [_clean(cell) for cell in record]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows.append(Row(number, tuple(cells)))
            check_row(cells, f"{place}, row {number}")
        if len(rows) > MAX_ROWS:
            raise InputError(f"{place}: it has more rows than the limit of {MAX_ROWS:,}.")
    width = max((len(row.cells) for row in rows), default=0)
    return Sheet(name, tuple(Row(n, cells + ("",) * (width - len(cells))) for n, cells in rows))


def _clean(cell: str) -> str:
    cell = " ".join((cell if cell.isascii() else _INVISIBLE.sub("", cell)).split())
    # `="0123"` is how exports stop a spreadsheet from taking text for a number.
    text = _TEXT_FORMULA.fullmatch(cell) if cell.startswith("=") else None
    return text[1] if text else cell
