"""Read a block whose columns are known: one entry for each row and group of columns."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from bearingbook.extract.grid import Row
from bearingbook.normalize.engineering.cells import Figures, read_figures, read_label
from bearingbook.normalize.engineering.columns import ColumnUse, read_columns
from bearingbook.normalize.engineering.entries import Entry, Printed
from bearingbook.normalize.engineering.rules import Part
from bearingbook.normalize.engineering.values import RuleMismatchError, make_entries, scale_of

SIZES = ("over_mm", "incl_mm")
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
            entries += self._entries(record, records, values, printed)
        return entries

    def _entries(
        self,
        record: tuple[Row, ...],
        records: list[tuple[Row, ...]],
        shared: Values,
        shared_cells: dict[str, Printed],
    ) -> Iterator[Entry]:
        blank = Entry(self.part.table, self.source_id, record[0].line, records[0][0].line, {})
        for group, uses in self.groups.items():
            own, cells = self._read_cells(uses, record)
            if all(value is None for value in own.values()) and not any(
                cell.garbled or cell.withheld for cell in cells.values()
            ):
                continue
            self._fill(uses, records, own)
            values = shared | own
            for name, value in group or ():
                # In a matrix, the row's figure and the column's add up.
                is_sum = isinstance(value, float) and values.get(name) is not None
                values[name] = value + values[name] if is_sum else value
            yield from make_entries(self.part, blank, values, shared_cells | cells)

    def _fill(self, uses: list[ColumnUse], records: list[tuple[Row, ...]], own: Values) -> None:
        """A cell that spans every row is printed in only one of them."""
        for use in uses:
            name = use.names[0]
            if name in self.part.fill and own[name] is None:
                found = {self._figures(record[0], use) for record in records} - {(), None}
                own[name] = (found.pop() or [None])[0] if len(found) == 1 else None

    def _read_cells(
        self, uses: list[ColumnUse], record: tuple[Row, ...]
    ) -> tuple[Values, dict[str, Printed]]:
        values: Values = {}
        printed: dict[str, Printed] = {}
        for use in uses:
            if self.part.stacked and len(use.names) == 2:
                readings = [
                    (row, use._replace(names=(name,), form=""))
                    for row, name in zip(record, use.names, strict=True)
                ]
            else:
                readings = [(next((row for row in record if _cell(row, use)), record[0]), use)]
            for row, single in readings:
                self._read_cell(row, single, values, printed)
        return values, printed

    def _read_cell(
        self, row: Row, use: ColumnUse, values: Values, printed: dict[str, Printed]
    ) -> None:
        text = _cell(row, use)
        is_withheld = (row.line, use.position) in self.withheld
        found: tuple[Any, ...] | None = ()
        if not is_withheld:
            is_number = self.numeric[use.names[0]]
            found = (
                self._figures(row, use)
                if is_number
                else (read_label(self._trimmed(row, use)), None)
            )
        for index, name in enumerate(use.names):
            values[name] = found[index] if found else None
            scale = scale_of(self.part, name)
            printed[name] = Printed(text, row.line, use.position, scale, found is None, is_withheld)

    def _figures(self, row: Row, use: ColumnUse) -> Figures | None:
        form = "" if self.part.stacked else use.form
        return read_figures(self._trimmed(row, use), form, self.part.decimal_mark)

    def _trimmed(self, row: Row, use: ColumnUse) -> str:
        text = _cell(row, use)
        for trimming in self.part.drop:
            text = text.replace(trimming, "")
        return text

    def _body(self, rows: tuple[Row, ...]) -> Iterator[Row]:
        """The rows below the header, up to the header of another table."""
        has_begun = not self.figure_uses
        keys = [use for use in self.figure_uses if use in self.shared or use.names[0] in SIZES]
        for row in rows:
            garbled = [use for use in self.figure_uses if self._figures(row, use) is None]
            if not has_begun:
                read = [use for use in self.figure_uses if self._figures(row, use)]
                has_key = not keys or any(use in read for use in keys)
                has_begun = has_key and len(read) >= max(1, len(garbled))
            elif sum(bool(_WORD.search(_cell(row, use))) for use in garbled) >= 2:
                self.stopped_at = row.line
                return
            if has_begun:
                yield row

    def _records(self, rows: list[Row]) -> list[tuple[Row, ...]]:
        if not self.part.stacked:
            return [(row,) for row in rows]
        if len(rows) % 2:
            raise RuleMismatchError(f"its rows come in pairs, and it has {len(rows)}")
        return list(zip(rows[::2], rows[1::2], strict=True))


def _cell(row: Row, use: ColumnUse) -> str:
    return row.cells[use.position] if use.position < len(row.cells) else ""
