"""Rate every bearing within the limits, and note what each one fails."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from importlib.resources import files
from typing import Any

from bearingbook.calc.rating.description import Description, from_row
from bearingbook.calc.rating.duty import evaluate_duty
from bearingbook.calc.rating.modified import KAPPA_STARTS
from bearingbook.catalogue import Catalogue
from bearingbook.jobs.rating.conditions import Conditions
from bearingbook.results import Record

SHORT_LIFE = "life too short"
LOW_SAFETY = "static safety too low"
TOO_FAST = "speed limit too low"
NO_RATING = "rating not printed, or withheld"
NO_AXIAL = "takes no axial load, or has no factor for one"
NO_RADIAL = "takes no such radial load"
THIN_FILM = f"viscosity ratio below {KAPPA_STARTS[0]}"
NO_MODIFIED = "size or fatigue limit not known, for the modified life"

# Bounds the memory that a long duty cycle takes.
_CELLS_AT_ONCE = 2_000_000


@dataclass(frozen=True, slots=True)
class Demand:
    """What the bearing must do. `limits` are the parameters of pool.sql."""

    conditions: Conditions
    life_h: float
    static_safety: float
    a1: float
    limits: Mapping[str, Any]

    @property
    def top_speed_rpm(self) -> float:
        return float(self.conditions.duty.cases.speed_rpm.max())


@dataclass(frozen=True, slots=True)
class Candidate:
    """A rated row of pool.sql. `life_h` has a1 and aISO in it. Unknown figures are NaN."""

    row: Record
    bearing: Description
    load_kn: float
    static_load_kn: float
    l10_h: float
    life_h: float
    static_safety: float
    speed_limit_rpm: float
    failures: list[str]


def screen(catalogue: Catalogue, demand: Demand) -> Iterator[Candidate]:
    """The bearings within the demand's limits, smallest first."""
    sql = (files("bearingbook.jobs.selection") / "pool.sql").read_text("utf-8")
    rows, conditions = catalogue.rows(sql, demand.limits), demand.conditions
    size = _CELLS_AT_ONCE // len(conditions.duty.shares)
    for start in range(0, len(rows), size):
        batch = rows[start : start + size]
        bearings = [from_row(row) for row in batch]
        ratings = evaluate_duty(bearings, conditions.duty, conditions.lubrication)
        figures = zip(*(values.tolist() for values in ratings[:5]), strict=True)
        for row, bearing, values in zip(batch, bearings, figures, strict=True):
            yield _judge(row, bearing, values, demand)


def _judge(
    row: Record, bearing: Description, figures: tuple[float, ...], demand: Demand
) -> Candidate:
    load, static, l10_h, kappa, a_iso = figures
    conditions = demand.conditions
    life_h = demand.a1 * l10_h * (a_iso if conditions.lubrication else 1)
    safety = (bearing.static_rating_kn or math.nan) / static
    limit = bearing.speed_limit_rpm(conditions.lubricant) or math.nan
    # Comparisons with NaN are false, so a limit that is not printed passes.
    checks = {
        NO_RATING: bearing.refusal or not bearing.static_rating_kn,
        NO_AXIAL: math.isnan(l10_h) and bearing.axial_refusal and conditions.duty.cases[1].any(),
        NO_RADIAL: math.isnan(l10_h) and not bearing.refusal and not bearing.axial_refusal,
        THIN_FILM: kappa < KAPPA_STARTS[0],
        NO_MODIFIED: math.isnan(life_h) and not math.isnan(l10_h) and not kappa < KAPPA_STARTS[0],
        SHORT_LIFE: life_h < demand.life_h,
        LOW_SAFETY: safety < demand.static_safety,
        TOO_FAST: limit < demand.top_speed_rpm,
    }
    failures = [reason for reason, failed in checks.items() if failed]
    return Candidate(row, bearing, load, static, l10_h, life_h, safety, limit, failures)
