"""Read a block whose columns are known: one entry for each row and group of columns."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from bearingbook.extract.grid import Row
from bearingbook.normalize.engineering.cells import Figures, read_figures, read_label
from bearingbook.normalize.engineering.columns import ColumnUse, read_columns
from bearingbook.normalize.engineering.entries import SIZES, Entry, Printed
from bearingbook.normalize.engineering.rules import Part
from bearingbook.normalize.engineering.values import RuleMismatchError, make_entries, scale_of

_NOTHING = frozenset([None])
_WORD = re.compile(r"[^\W\d_]{3}")

Values = dict[str, Any]


class GridReader:
    """Reads one part of a rule. `withheld` holds the (line, column) of cells known to be wrong."""

    def __init__(
        self,
        part: Part,
        numeric: Mapping[str, bool],
        source_id: str,
        withheld: frozenset[tuple[int, int]] = frozenset(),
    ) -> None:
        self.part = part
        self.numeric = numeric
        self.source_id = source_id
        self.withheld = withheld
        self.uses = read_columns(part.columns, part.by, numeric)
        self.scales = {name: scale_of(part, name) for use in self.uses for name in use.names}
        self.figure_uses = [use for use in self.uses if numeric[use.names[0]]]
        self.groups: dict[Any, list[ColumnUse]] = {}
        for use in self.uses:
            self.groups.setdefault(use.group, []).append(use)
        self.shared = self.groups.pop(None, []) if len(self.groups) > 1 or part.by else []
        # The first line left unread because another table's heading came first.
        self.stopped_at: int | None = None

    def read(self, rows: tuple[Row, ...]) -> list[Entry]:
        """The entries of the rows, or RuleMismatchError if they are not the table described."""
        records = self._records(list(self._body(rows)))
        if not records:
            raise RuleMismatchError("it has no row of figures where the rule expects them")
        if self.part.each_row and len(self.part.each_row) != len(records):
            raise RuleMismatchError(
                f"the rule labels {len(self.part.each_row)} rows, and it has {len(records)}"
            )
        spanning = self._spanning(records)
        entries: list[Entry] = []
        above: Values = {}
        for index, record in enumerate(records):
            values, printed = self._read_cells(self.shared, record)
            for name in self.part.carry:
                if values.get(name) is None:
                    values[name] = above.get(name)
            above = values
            if self.part.each_row:
                values = values | dict(
                    zip(self.part.fields, self.part.each_row[index], strict=False)
                )
            blank = Entry(self.part.table, self.source_id, record[0].line, records[0][0].line, {})
            entries += self._entries(blank, record, spanning, values, printed)
        return entries

    def _entries(
        self,
        blank: Entry,
        record: tuple[Row, ...],
        spanning: dict[Any, Values],
        shared: Values,
        shared_cells: dict[str, Printed],
    ) -> Iterator[Entry]:
        for group, uses in self.groups.items():
            own, cells = self._read_cells(uses, record)
            is_empty = _NOTHING.issuperset(own.values())
            if is_empty and not any(cell.garbled or cell.withheld for cell in cells.values()):
                continue
            for name, value in spanning[group].items():
                if own[name] is None:
                    own[name] = value
            values = shared | own
            for name, value in group if self.part.by and group else ():
                # In a matrix, the row's figure and the column's add up.
                is_sum = isinstance(value, float) and values.get(name) is not None
                values[name] = value + values[name] if is_sum else value
            yield from make_entries(self.part, blank, values, shared_cells | cells)

    def _spanning(self, records: list[tuple[Row, ...]]) -> dict[Any, Values]:
        """By group, the figures of `fill`: a cell that spans every row is printed in only one."""
        spanning: dict[Any, Values] = defaultdict(dict)
        for use in self.uses:
            if use.names[0] in self.part.fill:
                found = {cell for record in records if (cell := self._figures(record[0], use))}
                if len(found) == 1:
                    spanning[use.group][use.names[0]] = found.pop()[0]
        return spanning

    def _read_cells(
        self, uses: list[ColumnUse], record: tuple[Row, ...]
    ) -> tuple[Values, dict[str, Printed]]:
        values: Values = {}
        printed: dict[str, Printed] = {}
        for use in uses:
            if len(record) == 1:
                self._read_cell(record[0], use, values, printed)
            elif len(use.names) == 1:
                row = record[0] if _cell(record[0], use) else record[1]
                self._read_cell(row, use, values, printed)
            else:
                for row, name in zip(record, use.names, strict=True):
                    self._read_cell(
                        row, ColumnUse(use.position, (name,), "", None), values, printed
                    )
        return values, printed

    def _read_cell(
        self, row: Row, use: ColumnUse, values: Values, printed: dict[str, Printed]
    ) -> None:
        text = _cell(row, use)
        is_withheld = (row.line, use.position) in self.withheld
        trimmed = self._trimmed(text) if self.part.drop else text
        found: tuple[Any, ...] | None
        if is_withheld:
            found = ()
        elif self.numeric[use.names[0]]:
            found = read_figures(trimmed, use.form, self.part.decimal_mark)
        else:
            found = (read_label(trimmed), None)
        for index, name in enumerate(use.names):
            values[name] = found[index] if found else None
            scale = self.scales[name]
            printed[name] = Printed(text, row.line, use.position, scale, found is None, is_withheld)

    def _figures(self, row: Row, use: ColumnUse) -> Figures | None:
        form = "" if self.part.stacked else use.form
        return read_figures(self._trimmed(_cell(row, use)), form, self.part.decimal_mark)

    def _trimmed(self, text: str) -> str:
        for trimming in self.part.drop:
            text = text.replace(trimming, "")
        return text

    def _body(self, rows: tuple[Row, ...]) -> Iterator[Row]:
        """The rows below the header, up to the header of another table."""
        has_begun = not self.figure_uses
        keys = [use for use in self.figure_uses if use in self.shared or use.names[0] in SIZES]
        for row in rows:
            if not has_begun:
                has_begun = self._is_first_row(row, keys)
            elif self._is_heading(row):
                self.stopped_at = row.line
                return
            if has_begun:
                yield row

    def _is_first_row(self, row: Row, keys: list[ColumnUse]) -> bool:
        if keys and not any(self._figures(row, use) for use in keys):
            return False
        found = [self._figures(row, use) for use in self.figure_uses]
        return sum(map(bool, found)) >= max(1, found.count(None))

    def _is_heading(self, row: Row) -> bool:
        if not _WORD.search("\t".join(row.cells)):
            return False
        worded = [use for use in self.figure_uses if _WORD.search(_cell(row, use))]
        return sum(self._figures(row, use) is None for use in worded) >= 2

    def _records(self, rows: list[Row]) -> list[tuple[Row, ...]]:
        if not self.part.stacked:
            return [(row,) for row in rows]
        if len(rows) % 2:
            raise RuleMismatchError(f"its rows come in pairs, and it has {len(rows)}")
        return list(zip(rows[::2], rows[1::2], strict=True))


def _cell(row: Row, use: ColumnUse) -> str:
    return row.cells[use.position] if use.position < len(row.cells) else ""
