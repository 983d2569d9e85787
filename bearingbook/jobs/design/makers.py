"""Read the makers' engineering tables, and match what people type to the names in them."""

import re
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from bearingbook.catalogue import Catalogue
from bearingbook.errors import InputError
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


def slug(name: str) -> str:
    """A name as an option takes it.

    >>> slug("General Bearing")
    'general-bearing'
    """
    return "-".join(re.findall(r"[^\W_]+", name.lower()))


def matching(given: str, names: Iterable[str]) -> list[str]:
    """The name that was typed, or else those in which each typed word begins a word.

    >>> matching("drive mot", ["Drive motor (spring preload)", "Gear reducer"])
    ['Drive motor (spring preload)']
    """
    wanted, unique = slug(given[:200]), list(dict.fromkeys(names))
    exact = [name for name in unique if slug(name).replace("-", "") == wanted.replace("-", "")]
    words = wanted.split("-")
    return exact or [n for n in unique if wanted and all(f"-{w}" in f"-{slug(n)}" for w in words)]


def choose(what: str, given: str, names: Iterable[str]) -> str:
    """The one name that the typed text means."""
    options = list(dict.fromkeys(names))
    found = matching(given, options)
    if len(found) != 1:
        problem = "could mean several" if found else "is not known"
        listed = "; ".join(found or options)
        raise InputError(f'{what}: "{given[:40]}" {problem}. Use one of: {listed}.')
    return found[0]
