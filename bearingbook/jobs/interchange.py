"""Find what can replace a bearing."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from importlib.resources import files

from bearingbook.calc.differences import duty_differences, rating_ratio, type_differences
from bearingbook.calc.replacement import GRADES, SAME_SIZE_MM, Profile, grade_of, profile_of
from bearingbook.catalogue import Catalogue, Database, using
from bearingbook.errors import NoAnswerError
from bearingbook.jobs.wanted import Wanted, describe_wanted
from bearingbook.normalize.designations.grammar import decode_designation
from bearingbook.normalize.text import figure
from bearingbook.results import Record, Records

_CANDIDATES = files(__package__).joinpath("interchange.sql").read_text(encoding="utf-8")
_SEALING = ("open", "shield", "noncontact_seal", "light_contact_seal", "contact_seal")


@dataclass(frozen=True, slots=True)
class Replacement:
    """A designation to order, and how it differs from the one asked for.

    `dynamic_rating_ratio` is against the bearing `reference_id`: the one asked for or, where that
    is of no maker in the catalogue, the highest rated of its number.
    """

    vendor: str
    designation: str
    grade: str
    differences: list[str]
    bearing_id: str
    family: str
    closure: str
    bore_mm: float | None
    outside_mm: float | None
    width_mm: float | None
    dynamic_rating_kn: float | None
    grease_speed_rpm: float | None
    dynamic_rating_ratio: float | None
    reference_id: str | None


def interchange(
    designation: str, *, vendor: str | None = None, near: bool = False, db: Database = None
) -> Records[Replacement]:
    """What can replace a designation, a `bearing_id` or a size such as 25x52x15, best first.

    `vendor` keeps to that maker's bearings. `near` adds those that differ in one dimension.
    """
    with using(db) as catalogue:
        wanted = describe_wanted(catalogue, designation)
        offers = _offers(catalogue, wanted.profile, near)
    ranked = sorted(_best_variants(wanted, offers, near), key=lambda each: each[0])
    found = [replacement for _, replacement in ranked]
    chosen = [each for each in found if not vendor or each.vendor.casefold() == vendor.casefold()]
    if not chosen:
        raise NoAnswerError(_nothing_fits(designation, wanted.profile, vendor, found, near))
    return Records(chosen)


def _offers(catalogue: Catalogue, wanted: Profile, near: bool) -> dict[str, list[Profile]]:
    """The variants of each bearing that may fit."""
    bore, outside, _ = wanted.sizes.values()
    housed = wanted.row["family"] == "housed_unit"
    query = _CANDIDATES.format(
        second="coalesce(bolt_spacing_mm, 0)" if housed else "outside_mm",
        joiner="OR" if near else "AND",
    )
    offers = defaultdict(list)
    for row in catalogue.rows(query, {"bore": bore, "second": outside, "slack": SAME_SIZE_MM}):
        row.update(designation=row.pop("variant"), grease_speed_rpm=row.pop("variant_speed"))
        decoded = decode_designation(row.designation, row.vendor, row.family)
        offers[row.bearing_id].append(profile_of(row, replace(decoded, closure=row.closure)))
    return offers


def _best_variants(
    wanted: Wanted, offers: dict[str, list[Profile]], near: bool
) -> Iterator[tuple[tuple[object, ...], Replacement]]:
    """Each bearing's nearest variant, with its rank."""
    asked = wanted.profile
    for variants in offers.values():
        graded = [(grade, each) for each in variants if (grade := grade_of(asked, each))]
        ranks = {_rank(asked, grade, each): (grade, each) for grade, each in graded}
        if ranks:
            grade, offer = ranks[min(ranks)]
            if near or grade != "near":
                yield min(ranks), _replacement(wanted, grade, offer)


def _rank(asked: Profile, grade: str, offer: Profile) -> tuple[object, ...]:
    sizes = zip(asked.sizes.values(), offer.sizes.values(), strict=True)
    return (
        GRADES.index(grade),
        round(sum(abs((one or 0) - (other or 0)) for one, other in sizes), 1),
        offer.row["family"] != asked.row["family"],
        _sealing_gap(asked.traits["closure"], offer.traits["closure"]),
        len(asked.traits.items() ^ offer.traits.items()),
        len(asked.extras.items() - offer.extras.items()),
        len(offer.extras.items() - asked.extras.items()),
        offer.decoded.basic_number != asked.decoded.basic_number,
        offer.row["designation"] != asked.row["designation"],
        len(offer.decoded.parts),
        offer.row["vendor"],
        offer.row["designation"],
        offer.row["bearing_id"],
    )


def _sealing_gap(asked: str, offered: str) -> tuple[bool, int]:
    """First whether the same sides are closed, then how different the closures are in kind."""
    (kind, sides), (other_kind, other_sides) = (
        closure.rsplit("_", 1) if "_" in closure else (closure, "") for closure in (asked, offered)
    )
    return sides != other_sides, abs(_SEALING.index(kind) - _SEALING.index(other_kind))


def _replacement(wanted: Wanted, grade: str, offer: Profile) -> Replacement:
    row, reference = Record(offer.row), wanted.reference
    differences = type_differences(wanted.profile, offer)
    if reference:
        whose = f"{reference.vendor} {reference.designation}"
        differences += duty_differences(reference, row, whose)
    if row.family == "housed_unit":
        # Another maker's housing is known only by this catalogue's of the same number.
        grade = "dimensional" if grade == "exact" and not wanted.is_listed else grade
        differences.append(_bolts(row))
    return Replacement(
        vendor=row.vendor,
        designation=row.designation,
        grade=grade,
        differences=differences,
        bearing_id=row.bearing_id,
        family=row.family,
        closure=row.closure,
        bore_mm=row.bore_mm,
        outside_mm=row.outside_mm,
        width_mm=offer.sizes.get("width_mm", row.width_mm),
        dynamic_rating_kn=row.dynamic_rating_kn,
        grease_speed_rpm=row.grease_speed_rpm,
        dynamic_rating_ratio=rating_ratio(reference, row) if reference else None,
        reference_id=reference.bearing_id if reference else None,
    )


def _bolts(row: Record) -> str:
    sizes = ", ".join(
        f"{name.removesuffix('_mm').replace('_', ' ')} {figure(row[name])} mm"
        for name in ("bolt_spacing_mm", "bolt_hole_mm", "centre_height_mm")
        if row[name]
    )
    return f"housings differ by maker, so measure yours: {sizes or 'this one prints no bolt sizes'}"


def _nothing_fits(
    designation: str, wanted: Profile, vendor: str | None, others: list[Replacement], near: bool
) -> str:
    if others:
        makers = ", ".join(sorted({each.vendor for each in others}))
        return f'No bearing of "{vendor}" replaces {designation}. These makers have one: {makers}.'
    size = " x ".join(figure(each or 0) for each in wanted.sizes.values())
    bore = " with a tapered bore" if wanted.decoded.tapered_bore else ""
    advice = "" if near else " Add --near for those that differ in one dimension."
    return f"No catalogue lists a replacement for {designation} ({size} mm{bore}).{advice}"
