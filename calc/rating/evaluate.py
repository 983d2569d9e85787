"""Rate any number of bearings against any number of load cases at once."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from bearingbook.calc.rating.description import Description
from bearingbook.calc.rating.factors import Factors
from bearingbook.calc.rating.life import basic_life_mrev, hours
from bearingbook.calc.rating.loads import Array, Values, equivalent_load_kn, static_load_kn
from bearingbook.calc.rating.modified import (
    contamination_factor,
    life_modification_factor,
    with_ep_additives,
)
from bearingbook.calc.viscosity import viscosity_ratio

# Bearings are rated a block at a time, so that the working arrays stay in the processor's cache.
_CELLS_PER_BLOCK = 16_000


class Cases(NamedTuple):
    """Load cases, as arrays of one length. Loads and speeds are magnitudes."""

    radial_kn: Array
    axial_kn: Array
    speed_rpm: Array


@dataclass(frozen=True, slots=True)
class Lubrication:
    """The operating viscosity or else κ itself, and eC as a number or a cleanliness level."""

    viscosity_mm2_s: Values | None
    kappa: float | None
    contamination: float | str
    ep_additives: bool = False

    def contamination_for(self, pitch_diameter_mm: Values) -> Values:
        if isinstance(self.contamination, str):
            return contamination_factor(self.contamination, pitch_diameter_mm)
        return self.contamination


class Ratings(NamedTuple):
    """Arrays of bearings by cases: NaN where there is no answer, and an endless life at rest.

    `kappa` and `a_iso` are NaN throughout if no lubrication was given.
    """

    equivalent_load_kn: Array
    static_load_kn: Array
    l10_h: Array
    kappa: Array
    a_iso: Array


def evaluate(
    bearings: Sequence[Description], cases: Cases, lubrication: Lubrication | None = None
) -> Ratings:
    """P, P0, L10h, κ and aISO of each bearing in each case."""
    ratings = Ratings(*np.empty((len(Ratings._fields), len(bearings), len(cases[0]))))
    for values in ratings:
        values[[row for row, bearing in enumerate(bearings) if bearing.refusal]] = np.nan
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        for rows in _blocks(bearings, max(1, _CELLS_PER_BLOCK // len(cases[0]))):
            block = [bearings[row] for row in rows]
            load, static = _loads(block, cases)
            life = basic_life_mrev(
                column(each.dynamic_rating_kn for each in block), load, block[0].exponent
            )
            ratings.equivalent_load_kn[rows], ratings.static_load_kn[rows] = load, static
            ratings.l10_h[rows] = hours(life, cases.speed_rpm)
            film = _film(block, cases, load, lubrication) if lubrication else (np.nan, np.nan)
            ratings.kappa[rows], ratings.a_iso[rows] = film
    return ratings


def column(values: Iterable[float | None]) -> Array:
    """One value for each bearing, shaped to broadcast over the cases. None becomes NaN."""
    return np.array(list(values), dtype=float)[:, None]


def factors_at(factors: Factors, relative_load: Values) -> tuple[Values, Values, Values]:
    """e, y1 and y2: linear between the table's rows, and those of the end row beyond it."""
    e, y1, y2 = (
        np.interp(relative_load, factors.relative_loads, values) if any(values) else 0.0
        for values in (factors.e, factors.y1, factors.y2)
    )
    return e, y1, y2


def _blocks(bearings: Sequence[Description], size: int) -> Iterator[list[int]]:
    """Row numbers of bearings that share their formulas and, if they have one, their table."""
    groups = defaultdict(list)
    for row, bearing in enumerate(bearings):
        if not bearing.refusal:
            table = bearing.factors if bearing.factors.argument else None
            groups[bearing.rolling_element, bearing.thrust, table].append(row)
    for rows in groups.values():
        for start in range(0, len(rows), size):
            yield rows[start : start + size]


def _loads(block: list[Description], cases: Cases) -> tuple[Array, Array]:
    radial, axial = cases.radial_kn, cases.axial_kn
    factors = [each.factors for each in block]
    constants = np.array([(f.e[0], f.x1, f.y1[0], f.x2, f.y2[0], f.x0, f.y0) for f in factors])
    e, x1, y1, x2, y2, x0, y0 = constants.T[:, :, None]
    if factors[0].argument:
        scale = column(each.relative_load_per_kn for each in block)
        e, y1, y2 = factors_at(factors[0], scale * axial)
    load = equivalent_load_kn(radial, axial, e, x1, y1, x2, y2)
    static = static_load_kn(radial, axial, x0, y0)
    if any(each.axial_refusal or each.radial_refusal for each in block):
        refused = (column(bool(each.axial_refusal) for each in block) * axial > 0) | (
            radial > column(each.max_radial_ratio for each in block) * axial
        )
        load[refused] = static[refused] = np.nan
    return load, static


def _film(
    block: list[Description], cases: Cases, load: Array, lubrication: Lubrication
) -> tuple[Values, Array]:
    pitch = column(each.pitch_diameter_mm for each in block)
    if lubrication.viscosity_mm2_s is None:
        kappa: Values = np.full(load.shape, lubrication.kappa, dtype=float)
    else:
        kappa = viscosity_ratio(lubrication.viscosity_mm2_s, cases.speed_rpm, pitch)
    contamination = lubrication.contamination_for(pitch)
    ratio = contamination * column(each.fatigue_limit_kn for each in block) / load
    kind = (str(block[0].rolling_element), block[0].thrust)
    a_iso = life_modification_factor(kappa, ratio, *kind)
    if lubrication.ep_additives:
        at_one = life_modification_factor(1.0, ratio, *kind)
        a_iso = with_ep_additives(a_iso, kappa, contamination, at_one)
    return kappa, a_iso
