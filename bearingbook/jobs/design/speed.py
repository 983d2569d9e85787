"""A bearing's speed limit for its closure and lubricant, and its friction."""

from bearingbook.calc.lubrication import friction_power_w, friction_torque_nm
from bearingbook.catalogue import Catalogue
from bearingbook.jobs.design.grease import Running
from bearingbook.jobs.design.lubricant import Lubricant, base_oils
from bearingbook.jobs.design.makers import cite, design_values
from bearingbook.jobs.design.subject import Subject, Working

_SEAL_SPEEDS = {
    "light_contact_seal": "light_seal_speed_rpm",
    "contact_seal": "contact_seal_speed_rpm",
}
# NBC's speed limits hold up to this P/C.
_LIMIT_LOAD_RATIO = 0.09


def _seal_field(closure: str) -> str | None:
    """The column that has the speed limit of a rubbing seal; None for other closures."""
    return _SEAL_SPEEDS.get(closure.rpartition("_")[0])


def speed_limit_rpm(
    catalogue: Catalogue,
    subject: Subject,
    closure: str,
    lubricant: Lubricant,
    running: Running,
    working: Working,
) -> float | None:
    """The maker's limit, with a warning if the speed is over it."""
    if lubricant.is_oil and closure.endswith("_both"):
        working.warn("A bearing closed on both sides is greased for life; oil does not reach it.")
    if subject.bearing is None:
        working.skip("Speed limit", "needs a listed bearing")
        return None
    medium = "oil" if lubricant.is_oil and not closure.endswith("_both") else "grease"
    case = f"{medium}, {closure.replace('_', ' ')}"
    limit = _printed_limit(catalogue, subject, closure, f"{medium}_speed_rpm")
    if limit is None:
        working.skip("Speed limit", f"not printed, or withheld, for {case}")
        if _seal_field(closure) and (bare := subject.get("grease_speed_rpm")):
            working.warn(
                f"{subject.bearing.vendor} prints no speed limit for rubbing seals. It is well "
                f"below the open bearing's {bare:g} r/min."
            )
        return None
    working.add("Speed limit", limit, "r/min", case, cite(subject.bearing))
    _judge_speed(subject, limit, running, working)
    return limit


def _printed_limit(catalogue: Catalogue, subject: Subject, closure: str, name: str) -> float | None:
    variants = catalogue.rows(
        f"SELECT min({name}) AS rpm FROM variants WHERE bearing_id = ? AND closure = ?",
        [subject.get("bearing_id"), closure],
    )
    if seal := _seal_field(closure):
        limit = subject.get(seal) or variants[0].rpm
    else:
        limit = variants[0].rpm or subject.get(name) or subject.get("limiting_speed_rpm")
    return limit and float(limit)


def _judge_speed(subject: Subject, limit: float, running: Running, working: Working) -> None:
    if not running.speed_rpm:
        return
    rating = subject.get("dynamic_rating_kn")
    if running.speed_rpm > limit:
        working.warn(f"{running.speed_rpm:g} r/min is over the speed limit of {limit:g} r/min.")
    elif running.speed_rpm > limit / 2 and rating:
        ratio = (running.load_kn or 0) / rating
        if ratio > _LIMIT_LOAD_RATIO:
            working.warn(
                f"The speed limit is for loads up to {_LIMIT_LOAD_RATIO} C. At {ratio:.2f} C it is "
                "lower: ask the maker."
            )


def check_base_oil(
    catalogue: Catalogue, lubricant: Lubricant, speed_factor: float, working: Working
) -> None:
    """Hold a grease's n·dm against the limit of its base oil."""
    oils = base_oils(lubricant.base_oil or "")
    for row in design_values(catalogue, "dn_limit"):
        if base_oils(row.subject) & oils:
            working.add("Base oil's n·dm limit", row.max_value, "", row.subject, cite(row))
            if speed_factor > row.max_value:
                working.warn(
                    f"n·dm is {speed_factor:.0f}, over the {row.max_value:.0f} that {row.vendor} "
                    f"allows for {row.subject.lower()} greases."
                )


def friction(
    catalogue: Catalogue, subject: Subject, closure: str, running: Running, working: Working
) -> tuple[float | None, float | None]:
    """The running torque in N·m, and the power that it takes in W."""
    bore = subject.get("bore_mm")
    if running.load_kn is None or not bore:
        working.skip("Friction", "needs a bearing and --radial")
        return None, None
    rows = design_values(catalogue, "friction_coefficient")
    full = "full" in f"{subject.get('cage')} {subject.decoded.features.get('cage')}".lower()
    rows = [row for row in rows if row.subject == subject.family]
    if not rows:
        working.skip("Friction", f"no coefficient is printed for {subject.kind_in_words}")
        return None, None
    row = min(rows, key=lambda row: (row.condition == "full_complement") != full)
    torque = friction_torque_nm(row.max_value, running.load_kn, bore)
    seals = ", without the seals' drag" * bool(_seal_field(closure))
    working.add("Friction coefficient μ", row.max_value, source=cite(row))
    working.add("Friction torque M", torque, "N·m", f"μ P d/2{seals}")
    if seals:
        working.warn("The friction leaves out the seals' drag, which can be the larger part.")
    if running.speed_rpm is None:
        return torque, None
    power = friction_power_w(torque, running.speed_rpm)
    working.add("Power loss", power, "W", "2π n M/60")
    return torque, power
