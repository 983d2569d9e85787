"""A bearing's printed lines, under their table's header."""

from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from duckdb import DuckDBPyConnection
from markupsafe import Markup

from bearingbook.build.site.folder import Folder
from bearingbook.build.site.rows import Entry
from bearingbook.normalize.text import plain


class Excerpt(NamedTuple):
    """A table's header, and lines as (number, cells). A cell is (text, the class that marks it)."""

    first_line: int
    header: Markup
    lines: list[tuple[int, list[tuple[str, str]]]]


class PrintedLines:
    """Every source's lines, by number."""

    def __init__(self, connection: DuckDBPyConnection, folder: Folder) -> None:
        self._lines: dict[tuple[str, int], tuple[int, str]] = {}
        self._headers: dict[tuple[str, int], list[tuple[int, str]]] = defaultdict(list)
        query = "SELECT source_id, source_line, first_line, is_header, text FROM source_lines"
        for source, line, first, is_header, text in connection.execute(
            f"{query} ORDER BY 1, 2"
        ).fetchall():
            self._lines[source, line] = (first, text)
            if is_header:
                self._headers[source, first].append((line, text))
        self._render = folder.part("printed_header.html")
        self._header = lru_cache(maxsize=4096)(self._render_header)

    def excerpts(self, entry: Entry) -> list[Excerpt]:
        """One for each table that holds a value of the bearing: two, if it has a facing page."""
        source, own = entry.row["source_id"], entry.row["source_line"]
        flagged = {
            f["field"]: f["resolution"] for f in entry.row["findings"] if f["severity"] != "note"
        }
        marks: dict[int, dict[int, str]] = {own: {}}
        for cell in entry.row["printed_values"]:
            mark = flagged.get(cell["field"], "")
            marks.setdefault(cell["source_line"], {})[cell["source_column"]] = mark
        excerpts: dict[int, Excerpt] = {}
        for line in sorted(marks):
            if (source, line) not in self._lines:
                continue
            first, text = self._lines[source, line]
            if first not in excerpts:
                excerpts[first] = Excerpt(first, self._header(source, first), [])
            # A line that only lends a cell, such as a bore that is printed once, is another row's.
            rest = "unused" if line != own and len(marks[line]) <= 2 else ""
            cells = enumerate(text.split("\t"), 1)
            excerpts[first].lines.append((line, [(c, marks[line].get(i, rest)) for i, c in cells]))
        return list(excerpts.values())

    def _render_header(self, source: str, first_line: int) -> Markup:
        lines = self._headers.get((source, first_line), ())
        return self._render([(number, _spanned(text)) for number, text in lines])


def _spanned(text: str) -> list[tuple[str, int]]:
    """Header cells with their widths. Each runs on over the blanks that follow it."""
    cells: list[tuple[str, int]] = []
    for cell in text.split("\t"):
        if cell.strip() or not cells:
            cells.append((plain(cell), 1))
        else:
            cells[-1] = (cells[-1][0], cells[-1][1] + 1)
    return cells
