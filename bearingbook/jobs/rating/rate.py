"""Rate one bearing under given conditions, with its working and its warnings."""

import math
from collections.abc import Sequence
from dataclasses import replace

from bearingbook.calc.rating.describe import describe
from bearingbook.calc.rating.description import Description
from bearingbook.calc.rating.duty import DutyRatings, evaluate_duty
from bearingbook.calc.rating.life import WEIBULL_SLOPES, system_life, wheel_distance_km
from bearingbook.calc.rating.modified import KAPPA_STARTS
from bearingbook.calc.steps import Step
from bearingbook.errors import NoAnswerError
from bearingbook.jobs.rating.cautions import list_assumptions, list_warnings
from bearingbook.jobs.rating.conditions import Conditions
from bearingbook.jobs.rating.method import Method, check_temperature
from bearingbook.jobs.rating.result import DutyStep, Life
from bearingbook.jobs.rating.subject import Subject
from bearingbook.jobs.rating.working import list_steps
from bearingbook.results import Records


def rate(subject: Subject, conditions: Conditions, method: Method) -> Life:
    """The bearing's life, or a NoAnswerError that says why there is none."""
    check_temperature(method, conditions.temperature_c)
    bearing = describe(subject.facts)
    ratings = evaluate_duty([bearing], conditions.duty, conditions.lubrication)
    reason = (
        bearing.refusal
        or _load_refusal(bearing, conditions)
        or _film_refusal(subject, bearing, ratings, conditions)
    )
    if reason:
        raise NoAnswerError(f"{subject.name} cannot be rated. {reason}")
    life = _figures(subject, bearing, ratings, conditions, method)
    return replace(
        life,
        warnings=list_warnings(life, subject, bearing, conditions, method),
        assumptions=list_assumptions(subject, bearing, conditions),
        steps=Records(list_steps(life, subject, bearing, conditions, method)),
    )


def with_wheel(life: Life, diameter_mm: float) -> Life:
    """The life with the distance that a wheel of that diameter rolls in it."""
    distance = float(wheel_distance_km(life.l10_mrev, diameter_mm))
    steps = [
        Step("Wheel diameter", diameter_mm, "mm"),
        Step("Distance", distance, "km", "π·diameter·L10"),
    ]
    return replace(life, l10_km=distance, steps=Records([*life.steps, *steps]))


def with_system(life: Life, other_lives_h: Sequence[float]) -> Life:
    """The life with that of a machine that also holds bearings of these lives."""
    lives, slope = [life.design_life_h, *other_lives_h], WEIBULL_SLOPES[life.rolling_element]
    total = system_life(lives, [slope] * len(lives))
    step = Step("System life", total, "h", f"(Σ L^−e)^(−1/e) of {len(lives)}, e = {slope:.3f}")
    return replace(life, system_life_h=total, steps=Records([*life.steps, step]))


def _load_refusal(bearing: Description, conditions: Conditions) -> str | None:
    radial, axial, _ = conditions.duty.cases
    for number, loads in enumerate(zip(radial, axial, strict=True), 1):
        if reason := bearing.load_refusal(*loads):
            where = "" if conditions.steady else f" in step {number}"
            load = "axial" if reason == bearing.axial_refusal else "radial"
            return f"The {load} load{where} is refused. {reason}"
    return None


def _film_refusal(
    subject: Subject, bearing: Description, ratings: DutyRatings, conditions: Conditions
) -> str | None:
    lubrication = conditions.lubrication
    if lubrication is None:
        return None
    needs_size = lubrication.kappa is None or isinstance(lubrication.contamination, str)
    if needs_size and bearing.pitch_diameter_mm is None:
        name = "outside_mm" if subject.facts.number("bore_mm") else "bore_mm"
        return f"The modified life needs its pitch diameter. {subject.facts.lacks(name)}"
    if bearing.fatigue_refusal:
        return f"The modified life needs Cu. {bearing.fatigue_refusal}"
    if ratings.kappa[0] < KAPPA_STARTS[0]:
        return (
            f"The viscosity ratio κ is {ratings.kappa[0]:.2g}, and ISO 281 gives no modified life "
            f"below {KAPPA_STARTS[0]}. Use a thicker oil, or size the bearing by its static "
            f"safety. The basic life L10h is {ratings.l10_h[0]:,.0f} h."
        )
    return None


def _figures(
    subject: Subject,
    bearing: Description,
    ratings: DutyRatings,
    conditions: Conditions,
    method: Method,
) -> Life:
    load, static, l10_h, kappa, a_iso = (float(values[0]) for values in ratings[:5])
    speed, listed = conditions.duty.mean_speed_rpm, subject.listed
    l10_mrev, factor = l10_h * speed * 60e-6, method.a1 * method.factor * (_known(a_iso) or 1)
    modified = method.adjusted or conditions.lubrication is not None
    return Life(
        bearing_id=listed.bearing_id if listed else None,
        vendor=listed.vendor if listed else None,
        designation=subject.designation,
        family=listed.family if listed else subject.facts.family,
        rolling_element=str(bearing.rolling_element),
        dynamic_rating_kn=bearing.dynamic_rating_kn or math.nan,
        static_rating_kn=bearing.static_rating_kn,
        speed_rpm=speed,
        equivalent_load_kn=load,
        static_load_kn=static,
        static_safety=bearing.static_rating_kn and bearing.static_rating_kn / static,
        l10_mrev=l10_mrev,
        l10_h=l10_h,
        l10_km=None,
        reliability=method.reliability,
        a1=method.a1,
        kappa=_known(kappa),
        a_iso=_known(a_iso),
        lnm_mrev=factor * l10_mrev if modified else None,
        lnm_h=factor * l10_h if modified else None,
        duty=_duty_steps(ratings, conditions, l10_h * (_known(a_iso) or 1)),
    )


def _duty_steps(ratings: DutyRatings, conditions: Conditions, life_h: float) -> Records[DutyStep]:
    duty, result = conditions.duty, Records[DutyStep]()
    load, lives, factors, kappas = (
        each[0].tolist() for each in (*ratings.steps, ratings.step_kappas)
    )
    radial, axial, speed = (values.tolist() for values in duty.cases)
    for i, (share, wears) in enumerate(zip(duty.shares.tolist(), duty.wearing, strict=True)):
        life, kappa, a_iso = (
            _known(values[i]) if wears else None for values in (lives, kappas, factors)
        )
        damage = life_h * share / (life * (a_iso or 1)) if life else 0.0
        result.append(
            DutyStep(radial[i], axial[i], speed[i], share, load[i], life, kappa, a_iso, damage)
        )
    return result


def _known(value: float) -> float | None:
    return value if math.isfinite(value) else None
