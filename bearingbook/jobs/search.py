"""`search`: find bearings by text, size or filters."""

from typing import Any

from bearingbook.catalogue import Database, using
from bearingbook.errors import InputError
from bearingbook.jobs.lookup import SIZE_TOLERANCE_MM, checked_query, not_found, resolve_vendor
from bearingbook.normalize.choices import read_choice
from bearingbook.normalize.designations.grammar import decode_designation
from bearingbook.normalize.fields import CLOSURES, FAMILIES
from bearingbook.normalize.quantities import Quantity, read_positive, read_size
from bearingbook.normalize.text import search_key
from bearingbook.results import Bearing, Records

_SIZES = ("bore_mm", "outside_mm", "width_mm")
# Lower is better: the designation itself, its basic number, its start, then any part of it.
_RANK = """(SELECT bearing_id, min(CASE WHEN search_key = $key THEN 0
    WHEN basic_number = $number THEN 1 WHEN starts_with(search_key, $key) THEN 2
    WHEN contains(search_key, $key) THEN 3 END) AS rank
    FROM variants JOIN bearings USING (bearing_id) GROUP BY bearing_id HAVING rank IS NOT NULL)"""


def search(
    text: str | None = None,
    *,
    bore: Quantity | None = None,
    outside: Quantity | None = None,
    width: Quantity | None = None,
    family: str | None = None,
    vendor: str | None = None,
    closure: str | None = None,
    min_dynamic_rating: Quantity | None = None,
    limit: int | None = None,
    db: Database = None,
) -> Records[Bearing]:
    """The bearings that match the text (a designation, part of one, or a size) and every filter.

    A size filter is one size or a range, `20..30`. Raises NoAnswerError, with near designations,
    if the text matches no designation at all; filters that match nothing give an empty list.
    """
    tests: list[str] = []
    values: dict[str, Any] = {}

    def add(test: str, **given: Any) -> None:
        tests.append(test)
        values.update(given)

    def add_size(name: str, tag: str, low: float, high: float) -> None:
        bounds = {f"{tag}_low": low - SIZE_TOLERANCE_MM, f"{tag}_high": high + SIZE_TOLERANCE_MM}
        add(f"{name} BETWEEN ${tag}_low AND ${tag}_high", **bounds)

    text = None if text is None else checked_query(text)
    size = read_size(text) if text else None
    for name, value in zip(_SIZES, size or (), strict=False):
        add_size(name, f"typed_{name}", value, value)
    for name, given in zip(_SIZES, (bore, outside, width), strict=True):
        if given is not None:
            add_size(name, name, *_range(given, name.removesuffix("_mm")))
    if family is not None:
        add("family = $family", family=read_choice(family, FAMILIES, "family"))
    if closure is not None:
        has = "bearing_id IN (SELECT bearing_id FROM variants WHERE closure = $closure)"
        add(has, closure=read_choice(closure, CLOSURES, "closure"))
    if min_dynamic_rating is not None:
        least = read_positive(min_dynamic_rating, "force", "least dynamic rating")
        add("dynamic_rating_kn >= $least", least=least)
    if limit is not None and limit < 1:
        raise InputError(f"limit must be 1 or more, and {limit} was given.")
    with using(db) as catalogue:
        if vendor := resolve_vendor(catalogue, vendor):
            add("vendor = $vendor", vendor=vendor)
        rows, order = "bearings b", "bore_mm, outside_mm, width_mm, b.rowid"
        named = {}
        if text and not size:
            rows, order = f"bearings b JOIN {_RANK} USING (bearing_id)", f"rank, {order}"
            named = {"key": search_key(text), "number": decode_designation(text).basic_number}
        found = catalogue.bearings(
            f"SELECT b.* FROM {rows} WHERE {' AND '.join(tests) or 'true'} ORDER BY {order} "
            "LIMIT $limit",
            {**values, **named, "limit": limit and min(limit, 2**31)},
        )
        if text and named and not found and not catalogue.rows(f"FROM {_RANK} LIMIT 1", named):
            raise not_found(catalogue, text, vendor)
        return found


def _range(given: Quantity, name: str) -> tuple[float, float]:
    if not isinstance(given, str) or ".." not in given:
        size = read_positive(given, "length", name)
        return size, size
    first, _, last = (part.strip() for part in given.partition(".."))
    unit = "".join(c for c in last if c.isalpha() or c == '"') if first[-1:].isdigit() else ""
    low = read_positive(first + unit, "length", name) if first else 0.0
    high = read_positive(last, "length", name) if last else float("inf")
    if low > high:
        raise InputError(f'{name}: the range "{given}" runs backwards.')
    return low, high
