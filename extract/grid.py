"""Find the blocks of tab-separated lines in a text, and keep where each was printed."""

import re
from dataclasses import dataclass
from typing import NamedTuple

# A line of its own that gives the page of all that follows. Imports from PDF write it.
PAGE_MARK = re.compile(r"\[page (\d{1,6})\]")
# Starts the heading of each sheet of a workbook that has several.
SHEET_MARK = "# Sheet: "


class Line(NamedTuple):
    """A heading or label outside the tables."""

    number: int
    text: str


class Row(NamedTuple):
    """One line of a table."""

    line: int
    cells: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Block:
    """A run of tab-separated lines, with the labels between the block before it and itself."""

    rows: tuple[Row, ...]
    labels: tuple[Line, ...]
    page: int | None

    @property
    def first_line(self) -> int:
        return self.rows[0].line

    @property
    def last_line(self) -> int:
        return self.rows[-1].line


def find_blocks(text: str) -> list[Block]:
    """Every block in the text, in order. Lines count from 1."""
    blocks: list[Block] = []
    rows: list[Row] = []
    labels: list[Line] = []
    page = None
    for number, line in enumerate([*text.split("\n"), ""], start=1):
        if "\t" in line:
            rows.append(Row(number, tuple(map(str.strip, line.split("\t")))))
            continue
        if rows:
            blocks.append(Block(tuple(rows), tuple(labels), page))
            rows, labels = [], []
        if not (label := line.strip()):
            continue
        if mark := PAGE_MARK.fullmatch(label):
            page = int(mark[1])
        else:
            labels.append(Line(number, label))
    return blocks
