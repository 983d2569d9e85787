"""A listed bearing's equivalent loads alone, for the jobs that need no life."""

from typing import NamedTuple

from bearingbook.calc.rating.describe import describe
from bearingbook.calc.rating.evaluate import factors_at
from bearingbook.calc.rating.loads import equivalent_load_kn, static_load_kn
from bearingbook.calc.steps import Step
from bearingbook.catalogue import Catalogue
from bearingbook.errors import NoAnswerError
from bearingbook.jobs.rating.subject import subjects_of
from bearingbook.jobs.rating.working import load_steps
from bearingbook.results import Bearing


class Equivalent(NamedTuple):
    """P and P0, with the working and the assumptions behind P."""

    load_kn: float
    static_load_kn: float
    steps: list[Step]
    assumptions: list[str]


def equivalent_loads(
    catalogue: Catalogue, listed: Bearing, radial_kn: float, axial_kn: float
) -> Equivalent:
    """For a row of `find_bearings`. Raises NoAnswerError if it cannot carry the loads."""
    [subject] = subjects_of(catalogue, [listed])
    bearing = describe(subject.facts)
    if reason := bearing.load_refusal(radial_kn, axial_kn):
        raise NoAnswerError(f"{subject.name} has no equivalent load for these loads. {reason}")
    factors = bearing.factors
    e, y1, y2 = factors_at(factors, bearing.relative_load_per_kn * axial_kn)
    load = float(equivalent_load_kn(radial_kn, axial_kn, e, factors.x1, y1, factors.x2, y2))
    return Equivalent(
        load,
        float(static_load_kn(radial_kn, axial_kn, factors.x0, factors.y0)),
        list(load_steps(bearing, radial_kn, axial_kn, load)),
        [bearing.axial_note] if axial_kn and bearing.axial_note else [],
    )
