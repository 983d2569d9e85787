"""Find bearings by designation: the lookup that every job on a listed bearing starts from."""

from collections import defaultdict
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from bearingbook.catalogue import Catalogue
from bearingbook.errors import InputError, NoAnswerError
from bearingbook.normalize.designations.grammar import decode_designation
from bearingbook.normalize.designations.tables import tables
from bearingbook.normalize.fields import FIELDS
from bearingbook.normalize.quantities import read_size
from bearingbook.normalize.text import search_key
from bearingbook.results import Bearing, Record, Records

MAX_QUERY_CHARACTERS = 200
# Catalogues round an inch size to 0.01 mm, and not always in the same direction.
SIZE_TOLERANCE_MM = 0.011


def find_bearings(
    catalogue: Catalogue, designation: str, vendor: str | None = None
) -> Records[Bearing]:
    """Each maker's rows that best match the designation. See `show`."""
    text = checked_query(designation)
    vendor = resolve_vendor(catalogue, vendor)
    matches = _by_designation(catalogue, text, vendor)
    if not matches and (size := read_size(text)):
        matches = _by_size(catalogue, size, vendor)
    if not matches:
        raise not_found(catalogue, text, vendor)
    return _detailed(catalogue, matches)


def checked_query(text: str) -> str:
    text = str(text).encode(errors="replace").decode().strip()
    if not search_key(text):
        raise InputError("Give a designation, such as 6205, or a size, such as 25x52x15.")
    if len(text) > MAX_QUERY_CHARACTERS:
        raise InputError(
            f"The designation has {len(text):,} characters, and the limit is "
            f"{MAX_QUERY_CHARACTERS}."
        )
    return text


def resolve_vendor(catalogue: Catalogue, vendor: str | None) -> str | None:
    """The maker's name as the database spells it."""
    if vendor is None:
        return None
    known = [row.vendor for row in catalogue.rows("SELECT DISTINCT vendor FROM sources ORDER BY 1")]
    for name in known:
        if search_key(name) == search_key(vendor):
            return str(name)
    raise NoAnswerError(f'No maker "{vendor}" is in the database. It has {", ".join(known[:20])}.')


def _by_designation(catalogue: Catalogue, text: str, vendor: str | None) -> dict[str, str | None]:
    """The matching bearings' ids, each with the search key of its matching variant."""
    key, wanted = search_key(text), decode_designation(text)
    candidates = catalogue.rows(
        Path(__file__).with_suffix(".sql").read_text("utf-8"),
        {"key": key, "id": text.lower(), "number": wanted.basic_number, "vendor": vendor},
    )
    if named := [row for row in candidates if row["bearing_id"] == text.lower()]:
        return {named[0].bearing_id: named[0].search_key}
    by_vendor = defaultdict(list)
    # Many makers list a bearing under the same designations, and one verdict serves all.
    distances: dict[tuple[object, ...], tuple[int, ...] | None] = {}
    for row in candidates:
        maker = tables().makers.get(row["vendor"].upper())
        form = (maker, row["family"], row["designation"], row["closure"], row["snap_ring"])
        if form not in distances:
            distances[form] = _distance(row, key, text)
        if (distance := distances[form]) is not None:
            by_vendor[row["vendor"]].append((distance, row))
    matches: dict[str, str | None] = {}
    for ranked in sorted(by_vendor.values(), key=lambda rows: min(d for d, _ in rows)):
        best = min(distance for distance, _ in ranked)
        for distance, row in ranked:
            if distance == best:
                is_same_form = row.search_key == key or _is_same_form(row, text)
                matches.setdefault(row.bearing_id, row.search_key if is_same_form else None)
    return matches


def _is_same_form(variant: Record, text: str) -> bool:
    wanted = decode_designation(text)
    return (variant.closure, variant.snap_ring) == (wanted.closure or "open", wanted.snap_ring)


def _distance(variant: Record, key: str, text: str) -> tuple[int, ...] | None:
    """How far a variant with the same basic number is from what was asked; None if too far."""
    if variant.search_key == key:
        return (-1,)
    wanted = decode_designation(text)
    offered = decode_designation(variant.designation, variant.vendor, variant.family)
    if (wanted.tapered_bore, wanted.flanged) != (offered.tapered_bore, offered.flanged):
        return None
    # Codes that were not asked for mark another design, unless they only spell what was asked.
    asked = {part.code for part in wanted.parts}
    extra = [
        part
        for part in offered.parts
        if part.code not in asked and not part.features.keys() & {"closure", "snap_ring"}
    ]
    return (
        wanted.contact_angle_deg not in (None, offered.contact_angle_deg),
        len(extra) + len(offered.unknown_parts),
        variant.closure != (wanted.closure or "open"),
        variant.snap_ring != wanted.snap_ring,
    )


def _by_size(
    catalogue: Catalogue, size: tuple[float, ...], vendor: str | None
) -> dict[str, str | None]:
    names = ("bore_mm", "outside_mm", "width_mm")[: len(size)]
    tests = " AND ".join(f"abs({name} - ?) <= {SIZE_TOLERANCE_MM}" for name in names)
    rows = catalogue.rows(
        f"SELECT bearing_id FROM bearings WHERE {tests} AND vendor = coalesce(?, vendor) "
        "ORDER BY rowid",
        [*size, vendor],
    )
    return {row.bearing_id: None for row in rows}


def _detailed(catalogue: Catalogue, matches: dict[str, str | None]) -> Records[Bearing]:
    ids = list(matches)
    among = f"WHERE bearing_id IN ({', '.join('?' * len(ids))}) ORDER BY rowid"
    found = {row.bearing_id: row for row in catalogue.bearings(f"FROM bearings {among}", ids)}
    for bearing in found.values():
        bearing.update(variant=None, variants=[], findings=[])
    for variant in catalogue.rows(f"FROM variants {among}", ids):
        found[variant.bearing_id]["variants"].append(variant)
        if variant.search_key == matches[variant.bearing_id]:
            found[variant.bearing_id]["variant"] = variant
    for finding in catalogue.rows(f"FROM findings {among}", ids):
        found[finding.bearing_id]["findings"].append(finding)
    return Records(found[bearing_id] for bearing_id in ids)


def not_found(catalogue: Catalogue, text: str, vendor: str | None) -> NoAnswerError:
    """The error for a designation that matches nothing, with the nearest that do."""
    rows = catalogue.rows(
        """SELECT search_key, min(v.designation) AS designation
        FROM variants v JOIN bearings b USING (bearing_id) WHERE vendor = coalesce($vendor, vendor)
        GROUP BY search_key ORDER BY damerau_levenshtein(search_key, $key), search_key LIMIT 40""",
        {"key": search_key(text), "vendor": vendor},
    )
    names = {row.search_key: row.designation for row in rows}
    near = [names[key] for key in get_close_matches(search_key(text), names, n=5, cutoff=0.55)]
    message = f'No {f"{vendor} " if vendor else ""}bearing matches "{text}".'
    if vendor and (others := _by_designation(catalogue, text, None)):
        makers = dict.fromkeys(row.vendor for row in _detailed(catalogue, others))
        message += f" It is listed by {', '.join(list(makers)[:5])}."
    return NoAnswerError(message + (f" Did you mean {', '.join(near)}?" if near else ""))


def require(bearing: Bearing, field: str, option: str | None = None) -> Any:
    """A bearing's value, or a refusal that says why there is none. `option` can supply it."""
    if bearing[field] is not None:
        return bearing[field]
    name = f"{bearing.vendor} {bearing.designation}"
    label = FIELDS[field].label if field in FIELDS else field
    advice = f" Supply it with {option}." if option else ""
    for finding in bearing.get("findings", ()):
        if finding["field"] == field and finding["resolution"] == "withheld":
            candidates = f" Candidates: {finding['expected']}." if finding["expected"] else ""
            raise NoAnswerError(
                f"{name}: {label} is withheld. {finding['source_id']}:{finding['source_line']} "
                f"prints {finding['printed']}. {finding['evidence']}{candidates}{advice}"
            )
    raise NoAnswerError(f"{name}: the catalogue does not print its {label}.{advice}")
