"""What each row's designation claims about it, as far as the rules need to know.

A claim is quick to send between processes, and making one needs neither numpy nor pandas.
"""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from bearingbook.normalize.designations.grammar import Decoded, decode_designation
from bearingbook.normalize.designations.standard_sizes import StandardSize, standard_size_of

_SPECIAL = frozenset(("special", "variant"))


class Claim(NamedTuple):
    """The first fields are those of `Decoded`.

    `is_plain` means that all of the designation is understood, and none of it marks a special
    design. `is_set` means a matched pair or set.
    """

    basic_number: str | None
    family: str | None
    bore_mm: float | None
    outside_mm: float | None
    width_mm: float | None
    series: str | None
    serial: bool
    closure: str | None
    tapered_bore: bool
    is_plain: bool
    is_set: bool
    standard: StandardSize | None


def claims_of(bearings: Iterable[Mapping[str, Any]]) -> list[Claim]:
    """A claim for each row of `bearings`.

    >>> [claim] = claims_of([{"designation": "6205ZZ", "vendor": "", "family": "other"}])
    >>> claim.bore_mm, claim.standard.outside_mm, claim.is_plain
    (25.0, 52.0, True)
    """
    return [
        _claim(decode_designation(row["designation"], row["vendor"], row["family"]))
        for row in bearings
    ]


def _claim(decoded: Decoded) -> Claim:
    return Claim(
        basic_number=decoded.basic_number,
        family=decoded.family,
        bore_mm=decoded.bore_mm,
        outside_mm=decoded.outside_mm,
        width_mm=decoded.width_mm,
        series=decoded.series,
        serial=decoded.serial,
        closure=decoded.closure,
        tapered_bore=decoded.tapered_bore,
        is_plain=not decoded.unknown_parts and _SPECIAL.isdisjoint(decoded.features),
        is_set="arrangement" in decoded.features,
        standard=standard_size_of(decoded),
    )
