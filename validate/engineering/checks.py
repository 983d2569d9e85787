"""Run every check on the engineering entries, and keep those that may be stored."""

import re
from collections.abc import Iterator, Mapping, Sequence

from bearingbook.normalize.engineering.entries import Entry
from bearingbook.normalize.records import Finding
from bearingbook.validate.definitions import Column
from bearingbook.validate.engineering import order, witnesses
from bearingbook.validate.engineering.shapes import SHAPES
from bearingbook.validate.engineering.standards import Iso286
from bearingbook.validate.engineering.tables import ENGINEERING_TABLES

_ISO_CLASS = re.compile(r"([a-z]|[A-Z]|js|JS)[0-9]{1,2}")
_COLUMNS = {
    table.name: {column.name: column for column in table.columns[2:]}
    for table in ENGINEERING_TABLES
}
_REQUIRED = {
    table: [name for name, column in columns.items() if column.required]
    for table, columns in _COLUMNS.items()
}
_PLACING = {table: (*SHAPES[table].keys, *names) for table, names in _REQUIRED.items()}


def check_entries(
    entries: Sequence[Entry],
    vendors: Mapping[str, str],
    other_readings: Mapping[str, str],
    iso286: Iso286,
) -> tuple[list[Entry], list[Finding]]:
    """The entries to store, with wrong values corrected or withheld in place, and the findings.

    `vendors` gives each source's maker; `other_readings` the source that reads the same pages.
    """
    findings = list(order.swapped_limits(entries))
    twins = witnesses.pair_readings(entries, other_readings)
    findings += witnesses.against_standards(entries, iso286, twins, vendors)
    findings += witnesses.between_readings(twins, entries)
    for entry in entries:
        findings += _unusable_values(entry)
    for series in order.group_series(entries):
        findings += order.broken_ranges([entry for entry in series if _is_placed(entry)])
        findings += order.out_of_order(series)
    for entry in entries:
        findings += order.crossed_limits(entry)
    kept = [entry for entry in entries if _is_placed(entry)]
    findings += witnesses.between_makers(kept, vendors)
    return kept, findings


def _unusable_values(entry: Entry) -> Iterator[Finding]:
    for name, cell in entry.printed.items():
        if cell.garbled:
            yield entry.withhold(name, "garbled_cell", "The cell does not read as a figure.")
    columns = _COLUMNS[entry.table]
    for name, value in entry.values.items():
        if value is not None and (fault := _fault(columns[name], value)):
            yield entry.withhold(name, "impossible_value", f"It must be {fault}.")
    for name in _REQUIRED[entry.table]:
        if entry.values.get(name) is None and not entry.cell(name).withheld:
            yield entry.withhold(name, "missing_value", "The row cannot be used without it.")


def _fault(column: Column, value: float | str) -> str | None:
    if isinstance(value, str):
        if column.name in ("tolerance_class", "alternative_class"):
            return None if _ISO_CLASS.fullmatch(value) else "an ISO 286 class, such as k5"
        is_allowed = not column.choices or value in column.choices
        return None if is_allowed else f"one of {', '.join(column.choices)}"
    if column.least is not None and value < column.least:
        return f"at least {column.least:g}"
    if column.most is not None and value > column.most:
        return f"at most {column.most:g}"
    return None


def _is_placed(entry: Entry) -> bool:
    """Whether it is known where the row applies. A NULL size would read as any size."""
    for name in _PLACING[entry.table]:
        if name in entry.printed and entry.printed[name].withheld:
            return False
    return True
