"""Read the makers' engineering tables."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from bearingbook.catalogue import Catalogue
from bearingbook.results import Record


def maker_rows(catalogue: Catalogue, table: str, **equal: str) -> list[Record]:
    """A table's rows, with each one's `vendor`, where the named columns have those values.

    A database built from product tables alone borrows the bundled makers' engineering tables.
    """
    where = " AND ".join(["true", *(f'"{column}" = ?' for column in equal)])
    query = (
        f"SELECT t.*, vendor FROM {table} t JOIN sources USING (source_id) WHERE {where} "
        "ORDER BY vendor, source_id, source_line, t.rowid"
    )
    rows = catalogue.rows(query, list(equal.values()))
    if rows or catalogue.rows("FROM design_values LIMIT 1"):
        return rows
    return _bundled().rows(query, list(equal.values()))


@cache
def _bundled() -> Catalogue:
    from bearingbook.cache import open_cached

    return open_cached()


def design_values(catalogue: Catalogue, topic: str) -> list[Record]:
    """One topic's rows of `design_values`, less those whose figures are withheld."""
    rows = maker_rows(catalogue, "design_values", topic=topic)
    return [row for row in rows if row.min_value is not None or row.max_value is not None]


def cite(row: Mapping[str, Any]) -> str:
    """Where a row is printed."""
    return f"{row['source_id']}:{row['source_line']}"


def size_span(rows: Iterable[Record]) -> str:
    """The sizes that some rows cover, in words."""
    overs, incls = zip(*((row.over_mm or 0, row.incl_mm) for row in rows), strict=True)
    return f"over {min(overs):g}" + ("" if None in incls else f" up to {max(incls):g}") + " mm"
