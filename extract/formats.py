"""Turn a catalogue in any format into the one text that a source folder holds."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from bearingbook.errors import InputError
from bearingbook.extract.files import read_text
from bearingbook.extract.spreadsheet import Sheet, read_sheets

Progress = Callable[[int, int], None]

# Starts the heading of each sheet of a workbook that has several.
SHEET_MARK = "# Sheet: "

_UNNAMED = re.compile(r"(Sheet|Tabelle|Лист)? ?\d*")
_SHEET_SUFFIXES = (".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xls", ".ods")
_WORD = re.compile(r"[^\W\d_]{5}")
_QUOTED_CELL = re.compile(r'(?:^|\t)"[^"]*"(?:\t|$)', re.MULTILINE)
_RULED_LINE = re.compile(r"[-=:+ ]*")


class Converted(NamedTuple):
    """A catalogue as text. In an `aligned` one, each label stands in the column that it names."""

    text: str
    aligned: bool
    title: str | None = None
    notes: Sequence[str] = ()


def convert(
    path: Path,
    pages: str | None = None,
    encoding: str | None = None,
    progress: Progress | None = None,
) -> Converted:
    """The file's headings and tab-separated tables. Its content tells its format."""
    head = _head(path)
    if b"%PDF-" in head:
        from bearingbook.extract.pdf.document import read_pdf

        return read_pdf(path, pages, progress)
    if path.suffix.lower() == ".pdf":
        cause = "it does not start as a PDF does" if head else "the file is empty"
        raise InputError(f"{path}: this is not a PDF: {cause}. Download it again.")
    if pages is not None:
        raise InputError(f"{path}: --pages is for PDF files, and this is none.")
    if path.suffix.lower() not in _SHEET_SUFFIXES and not head.startswith((b"PK\3", b"\xd0\xcf")):
        text = read_text(path, encoding=encoding)
        if "\t" in text and not _is_saved_sheet(text):
            return Converted(text, False)
    sheets = read_sheets(path, encoding)
    is_named = len(sheets) == 1 and not _UNNAMED.fullmatch(sheets[0].name)
    return Converted(_as_text(sheets), True, f"{path.stem}: {sheets[0].name}" if is_named else None)


def _head(path: Path) -> bytes:
    if not path.is_file():
        cause = "this is not a file" if path.exists() else "no such file"
        raise InputError(f"{path}: {cause}.")
    try:
        with path.open("rb") as stream:
            return stream.read(1024)
    except OSError as error:
        raise InputError(f"{path}: cannot read it: {error.strerror}.") from None


def _is_saved_sheet(text: str) -> bool:
    """A spreadsheet saved as text pads every row with tabs, and may quote its cells."""
    return bool(_QUOTED_CELL.match(text)) or all("\t" in line for line in text.split("\n") if line)


def _as_text(sheets: Sequence[Sheet]) -> str:
    """The sheets, one after the other. A lone sheet keeps its row numbers as line numbers."""
    lines: list[str] = []
    for sheet in sheets:
        if len(sheets) > 1:
            lines += [f"{SHEET_MARK}{sheet.name}"]
        start = len(lines)
        for number, cells in sheet.rows:
            # An empty row must not part a table from its header.
            filler = "\t" if len(lines) > start and "\t" in lines[-1] else ""
            lines += [filler] * (start + number - 1 - len(lines))
            lines.append(_line(cells))
    return "\n".join([*lines, ""])


def _line(cells: Sequence[str]) -> str:
    filled = [cell for cell in cells if cell]
    if len(filled) == 1 and _WORD.search(filled[0]) and (cells[0] or len(filled[0].split()) > 3):
        return f"# {filled[0].lstrip('# ')}"
    if len(cells) > 1 and all(len(cell) > 2 and _RULED_LINE.fullmatch(cell) for cell in filled):
        return "\t"
    return "\t".join(cells)
