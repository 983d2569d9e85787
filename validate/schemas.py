"""Check each table against its Pandera schema. A bad value becomes a finding, and is withheld."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np
import pandas as pd
import pandera.pandas as pa
from pandera.errors import SchemaErrors

from bearingbook.normalize.records import Finding
from bearingbook.normalize.text import figure
from bearingbook.validate.definitions import Column, Table

# Text stays in plain object columns, which Pandera and DuckDB both take without copying.
_DTYPES = {"VARCHAR": "object", "DOUBLE": "float64", "INTEGER": "Int64", "BOOLEAN": "boolean"}


def make_frame(table: Table, rows: Iterable[Mapping[str, Any]]) -> pd.DataFrame:
    """The rows as a frame with the table's columns and types. A missing key is NULL."""
    rows = list(rows)
    columns: dict[str, list[Any]] = {name: [None] * len(rows) for name in table.column_names}
    for index, row in enumerate(rows):
        for name, value in row.items():
            columns[name][index] = value
    return frame_of_columns(table, columns)


def frame_of_columns(table: Table, columns: Mapping[str, Sequence[Any]]) -> pd.DataFrame:
    """As `make_frame`, from each column's values."""
    index = pd.RangeIndex(max(map(len, columns.values()), default=0))
    unknown = [None] * len(index)
    arrays = {c.name: _array(columns.get(c.name, unknown), c, index) for c in table.columns}
    return pd.DataFrame(arrays, index=index, copy=False)


def frame_of_rows(table: Table, rows: Iterable[Sequence[Any]]) -> pd.DataFrame:
    """As `make_frame`, from rows whose values are in the order of the table's columns."""
    columns = zip(table.column_names, zip(*rows, strict=True), strict=False)
    return frame_of_columns(table, dict(columns))


def _array(values: Sequence[Any], column: Column, index: pd.RangeIndex) -> Any:
    if column.type == "DOUBLE":
        return np.array(values, dtype=float)
    return pd.Series(values, index=index, dtype=_DTYPES[column.type])


@cache
def schema_of(table: Table) -> pa.DataFrameSchema:
    """The table's Pandera schema."""
    return pa.DataFrameSchema(
        {
            column.name: pa.Column(
                _DTYPES[column.type],
                checks=_checks(column),
                nullable=not column.required,
                description=column.comment,
            )
            for column in table.columns
        },
        unique=list(table.key) or None,
        strict=True,
        name=table.name,
        description=table.comment,
    )


def _checks(column: Column) -> list[pa.Check]:
    """Each passes NULL itself, and gives a plain True if all is well: both spare Pandera copies."""
    if column.choices:
        allowed = {None, *column.choices}

        def listed(values: "pd.Series[str]") -> "pd.Series[bool] | bool":
            return allowed.issuperset(values.to_numpy()) or values.isna() | values.isin(allowed)

        return [pa.Check(listed, ignore_na=False, error=f"one of {', '.join(column.choices)}")]
    bounds = [
        (words, bound, holds)
        for words, bound, holds in (
            ("above", column.above, np.greater),
            ("at least", column.least, np.greater_equal),
            ("at most", column.most, np.less_equal),
        )
        if bound is not None
    ]
    if not bounds:
        return []

    def within(values: "pd.Series[float]") -> "pd.Series[bool] | bool":
        numbers = values.to_numpy(dtype=float, na_value=np.nan)
        inside = np.logical_and.reduce([holds(numbers, bound) for _, bound, holds in bounds])
        inside |= np.isnan(numbers)
        return bool(inside.all()) or pd.Series(inside, index=values.index, dtype=bool)

    error = " and ".join(f"{words} {figure(bound)}" for words, bound, _ in bounds)
    return [pa.Check(within, ignore_na=False, error=error)]


def enforce(table: Table, frame: pd.DataFrame) -> list[Finding]:
    """Check the whole frame, set each bad value to NULL in place, and say what was wrong.

    A fault that no printed cell can cause, such as a missing column, is ours and is raised.
    """
    try:
        schema_of(table).validate(frame, lazy=True, inplace=True)
    except SchemaErrors as errors:
        failures = errors.failure_cases
        if "source_line" not in frame or failures["index"].isna().any():
            raise
    else:
        return []
    findings = []
    for name, check, index in failures[["column", "check", "index"]].itertuples(index=False):
        findings.append(_finding(table, frame.loc[index], name, str(check)))
        if findings[-1].resolution == "withheld":
            frame.loc[index, name] = None
    return findings


def _finding(table: Table, row: "pd.Series[Any]", name: str, check: str) -> Finding:
    value = row[name]
    must_be = {"not_nullable": "given", "multiple_fields_uniqueness": "unique"}.get(check, check)
    return Finding(
        rule="schema",
        severity="error",
        source_id=row["source_id"],
        source_line=int(row["source_line"]),
        bearing_id=row.get("bearing_id"),
        field=name,
        printed=figure(value) if isinstance(value, float) else str(value),
        resolution="kept" if must_be == "unique" else "withheld",
        evidence=f"{table.name}.{name} must be {must_be}.",
    )
