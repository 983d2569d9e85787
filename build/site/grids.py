"""Lay an engineering table out for reading, with the makers side by side where they can be."""

import re
import tomllib
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any, NamedTuple

from bearingbook.build.site.folder import HERE
from bearingbook.build.site.rows import Row
from bearingbook.build.site.wording import (
    cite,
    column_label,
    natural_key,
    number,
    signed,
    size_range,
    words,
)
from bearingbook.validate.definitions import Table

_IDENTIFIER = re.compile(r"[a-z]+(_[a-z]+)+")
_SIZE = ("over_mm", "incl_mm")


@dataclass(frozen=True, slots=True)
class Layout:
    """An entry of layouts.toml, which explains the fields."""

    title: str
    group: str = "Materials and units"
    sections: list[str] = field(default_factory=list)
    after: dict[str, str] = field(default_factory=dict)
    across: list[str] = field(default_factory=list)
    values: list[str] = field(default_factory=list)
    joint: str = " / "


class Cell(NamedTuple):
    """`kind` is the class that styles it: n for a figure, and corrected or withheld."""

    text: str
    kind: str = ""
    source: str = ""


class Grid(NamedTuple):
    """Each header row is a list of (text, columns spanned)."""

    title: str
    header: list[list[tuple[str, int]]]
    body: list[list[Cell]]
    note: str = ""

    @property
    def figures(self) -> set[int]:
        """The columns that hold figures, whose headings go to the right."""
        return {
            i for cells in self.body for i, cell in enumerate(cells) if "n" in cell.kind.split()
        }


def layouts(tables: tuple[Table, ...]) -> dict[Table, Layout]:
    listed = tomllib.loads((HERE / "layouts.toml").read_text("utf-8"))
    return {t: Layout(**listed.get(t.name, {"title": words(t.name)})) for t in tables}


class Grids:
    """One table's grids. `findings` are those about this table."""

    def __init__(self, table: Table, layout: Layout, findings: list[Row]) -> None:
        self._table, self._layout = table, layout
        self._findings: dict[tuple[str, str], list[Row]] = defaultdict(list)
        for finding in findings:
            self._findings[cite(finding), finding["field"].partition(".")[2]].append(finding)

    def of(self, rows: list[Row]) -> Iterator[Grid]:
        sections: dict[tuple[Any, ...], list[Row]] = defaultdict(list)
        for row in rows:
            sections[tuple(row[name] for name in self._layout.sections)].append(row)
        # What several makers print is what most readers come for.
        compared = bool(self._layout.across)
        makers = {key: len({row["vendor"] for row in each}) for key, each in sections.items()}
        for key in sorted(sections, key=lambda key: (-makers[key] * compared, _natural(key))):
            title = ", ".join(
                f"{_text(part)} {self._layout.after.get(name, '')}".strip()
                for name, part in zip(self._layout.sections, key, strict=True)
                if part is not None
            )
            # The case of a tolerance class tells a shaft from a hole.
            title = title if "tolerance_class" in self._layout.sections else words(title)
            lay_out = self._side_by_side if self._layout.values else self._plain
            yield lay_out(title, sections[key])

    def _plain(self, title: str, rows: list[Row]) -> Grid:
        names = [
            name
            for name in self._table.column_names
            if name not in ("source_id", "source_line", *self._layout.sections)
            and any(row[name] is not None for row in rows)
        ]
        sized = [name for name in names if name in _SIZE]
        names = [name for name in names if name not in sized[1:]]
        ranges = {n: f"max{n[3:]}" for n in names if n[:4] == "min_" and f"max{n[3:]}" in names}
        names = [name for name in names if name not in ranges.values()]
        labels = [_range_label(n) if n in ranges or n in _SIZE else column_label(n) for n in names]
        # A catalogue that was read twice gives each row twice.
        body: dict[tuple[str, ...], list[Cell]] = {}
        for row in rows:
            cells = [Cell(row["vendor"])]
            for name in names:
                cell = self._cell(row, name)
                cells.append(
                    _range(cell, self._cell(row, ranges[name])) if name in ranges else cell
                )
            body.setdefault(tuple(c.text for c in cells), [*cells, Cell(cite(row), "cite")])
        header = [(label, 1) for label in ("Maker", *labels, "Printed at")]
        return Grid(title, [header], list(body.values()))

    def _side_by_side(self, title: str, rows: list[Row]) -> Grid:
        layout = self._layout
        cells: dict[tuple[Any, ...], dict[tuple[str, ...], Cell]] = defaultdict(dict)
        for row in rows:
            column = (*(row[name] for name in layout.across), row["vendor"])
            parts = [self._cell(row, name) for name in layout.values]
            marks = {part.kind for part in parts} | {"n"}
            text = layout.joint.join(dict.fromkeys(part.text for part in parts if part.text))
            cell = Cell(text, " ".join(sorted(marks)), cite(row))
            cells[row["over_mm"] or 0, row["incl_mm"]].setdefault(column, cell)
        # Classes 0 and 00 are equal as numbers, and the first sort settles their order.
        columns = sorted({column for each in cells.values() for column in each})
        columns.sort(key=_by_class)
        header = [
            [("Size, mm" if level == len(layout.across) else "", 1)]
            + [(key[-1], len(list(run))) for key, run in groupby(c[: level + 1] for c in columns)]
            for level in range(len(layout.across) + 1)
        ]
        body = [
            [Cell(size_range(*size)), *(cells[size].get(column, Cell("")) for column in columns)]
            for size in sorted(cells, key=lambda size: (size[1] or float("inf"), size[0]))
        ]
        what = layout.joint.join(column_label(name).partition(",")[0] for name in layout.values)
        return Grid(title, header, body, f"{what.capitalize()}, in µm. {_lines(rows)}")

    def _cell(self, row: Row, name: str) -> Cell:
        value = row[name]
        if name in _SIZE:
            return Cell(size_range(row["over_mm"], row["incl_mm"]), "size")
        findings = self._findings.get((cite(row), name), ())
        if value is None:
            withheld = any(finding["resolution"] == "withheld" for finding in findings)
            return Cell("withheld", "withheld") if withheld else Cell("")
        if isinstance(value, str):
            return Cell(_text(value), "prose" * (len(value) > 28))
        is_deviation = name in ("upper_um", "lower_um") and row["lower_um"] is not None
        text = signed(round(value, 2)) if is_deviation else number(value, 6)
        return Cell(text, "n corrected" if any(_gave(f, value) for f in findings) else "n")


def _range_label(name: str) -> str:
    if name in _SIZE:
        return "Size, mm"
    rest = name.removeprefix("min_")
    return column_label(f"range_{rest}" if rest in ("mm", "mm2s", "h", "pct") else rest)


def _range(least: Cell, most: Cell) -> Cell:
    kind = " ".join(sorted({*least.kind.split(), *most.kind.split()}))
    if least.text == most.text:
        return Cell(least.text, kind)
    if least.text and most.text:
        return Cell(f"{least.text} to {most.text}", kind)
    return Cell(f"from {least.text}" if least.text else f"up to {most.text}", kind)


def _gave(finding: Row, value: float) -> bool:
    """A line holds many cells of one column, and a correction is known by its result."""
    with suppress(TypeError, ValueError):
        close = abs(float(finding["expected"]) - value) <= 1e-4 * abs(value)
        return bool(close and finding["resolution"] == "corrected")
    return False


def _text(value: str) -> str:
    return value.replace("_", " ") if _IDENTIFIER.fullmatch(value) else value


def _natural(key: tuple[str | None, ...]) -> list[list[Any]]:
    return [natural_key(part or "") for part in key]


def _by_class(column: tuple[str, ...]) -> list[list[Any]]:
    # Normal clearance lies between C2 and C3.
    return _natural((re.sub("^(?:CN|NA)$", "C2~", column[0]), *column[1:]))


def _lines(rows: list[Row]) -> str:
    lines = defaultdict(list)
    for row in rows:
        lines[row["source_id"]].append(row["source_line"])
    spans = (f"{source}:{min(each)}–{max(each)}" for source, each in lines.items())
    return f"Printed at {', '.join(spans)}."
