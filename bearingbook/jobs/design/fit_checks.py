"""Whether a pair of seats will hold the rings, and the shoulders that go with them."""

from bearingbook.calc import fits
from bearingbook.catalogue import Catalogue
from bearingbook.jobs.design.fit_methods import Advice, Duty
from bearingbook.jobs.design.load import Load
from bearingbook.jobs.design.makers import cite, maker_rows
from bearingbook.jobs.design.seats import SEATS, Rings, Seat
from bearingbook.jobs.design.subject import Subject, Working
from bearingbook.normalize.designations.grammar import decode_designation
from bearingbook.normalize.fields import FIELDS
from bearingbook.normalize.text import search_key

_TIGHTER_SHAFTS = ("js5", "k5", "m5", "m6", "n6", "p6", "r6")
_MOVING = ("rotating", "indeterminate")
_USUAL_ABUTMENTS = ("shaft_abutment_min_mm", "housing_abutment_max_mm", "fillet_max_mm")


def required_interference_um(
    subject: Subject, load: Load | None, duty: Duty, rise_k: float, working: Working
) -> float | None:
    """The interference on a solid steel shaft that keeps the inner ring from creeping."""
    name = "Interference needed"
    if load is None or duty.ring_loads["shaft"] not in _MOVING or not subject.rings.inner:
        return None
    width = (
        subject.given.get("width_mm") or subject.get("inner_width_mm") or subject.get("width_mm")
    )
    static = subject.get("static_rating_kn")
    if not width or not static:
        working.skip(name, "needs --width and --static-rating")
        return None
    bore = subject.seat_mm("shaft")
    by_load = fits.load_loss_um(bore, width, load.radial_kn, static)
    by_heat = fits.warming_loss_um(bore, rise_k)
    formula = "0.08 √(d Fr/B)"
    if load.radial_kn > 0.3 * static:
        formula = f"the greater of {formula} and 0.02 Fr/B, as Fr is over 0.3 C0"
    working.add("Lost to the load", by_load, "µm", formula)
    working.add("Lost to warming", by_heat, "µm", f"0.0015 d ΔT, with ΔT = {rise_k:.4g} K")
    working.add("Lost to smoothing", fits.SMOOTHING_UM, "µm", "for a ground shaft")
    needed = by_load + by_heat + fits.SMOOTHING_UM
    working.add(name, needed, "µm", "their sum")
    return needed


def check_seats(
    seats: dict[str, Seat],
    advice: Advice | None,
    rings: Rings,
    duty: Duty,
    needed_um: float | None,
    working: Working,
) -> None:
    """Warn of a ring that can creep, crack or be pinched."""
    for name, seat in seats.items():
        advised = getattr(advice, name, None)
        if advised is None or advised.tolerance_class != seat.tolerance_class:
            _check_own(name, seat, duty.ring_loads[name], working)
    if needed_um is not None:
        # Under a light load the makers accept a shaft that may be loose.
        accepted = advice and advice.load_class == "light" and advice.shaft == seats["shaft"]
        _check_creep(seats["shaft"], rings, needed_um, bool(accepted), working)
    if duty.housing == "split" and _mean_um(seats["housing"]) > 0:
        working.warn("A tight fit in a split housing can pinch the outer ring out of round.")
    if rings.subject.decoded.tapered_bore:
        working.warn(
            "The bore is tapered: the shaft class is for the seat of an adapter or withdrawal "
            "sleeve, and the fit comes from the drive-up. See `clearance`."
        )


def _mean_um(seat: Seat) -> float:
    return ((seat.tightest_um or 0) + (seat.loosest_um or 0)) / 2


def _check_own(name: str, seat: Seat, ring_load: str, working: Working) -> None:
    ring = f"{SEATS[name]} ring"
    if ring_load in _MOVING and _mean_um(seat) < 0:
        working.warn(
            f"The load moves round the {ring}, and {seat.tolerance_class} leaves it loose more "
            "often than not. It will creep and wear its seat."
        )
    most = fits.greatest_interference_um(seat.nominal_mm)
    if (seat.tightest_um or 0) > most:
        working.warn(
            f"{seat.tolerance_class} can give {seat.tightest_um:g} µm of interference. More than a "
            f"thousandth of the diameter ({most:g} µm) can overstress the {ring}."
        )


def _check_creep(
    shaft: Seat, rings: Rings, needed_um: float, accepted: bool, working: Working
) -> None:
    if shaft.loosest_um is None:
        return
    mean = _mean_um(shaft)
    verdict = "always" if shaft.loosest_um >= needed_um else "on average"
    enough = mean >= needed_um
    note = f"mean {mean:g} µm" + ", which the maker accepts at a light load" * (
        accepted and not enough
    )
    working.add("Shaft fit gives it", verdict if enough else "no", "", note)
    if enough or accepted:
        return
    tighter = (rings.class_seat("shaft", name, "") for name in _TIGHTER_SHAFTS)
    better = next((seat for seat in tighter if _mean_um(seat) >= needed_um), None)
    working.warn(
        f"The load needs {needed_um:.1f} µm of interference, and the shaft gives {mean:g} µm on "
        "average, so the inner ring may creep."
        + (f" {better.tolerance_class} gives {_mean_um(better):g} µm." if better else "")
    )


def abutments(catalogue: Catalogue, subject: Subject, working: Working) -> dict[str, float | None]:
    """The shoulder diameters and fillet radii, under their names in `bearings`."""
    names = [name for name, each in FIELDS.items() if each.group == "Abutments"]
    found = {name: subject.get(name) for name in names}
    source = cite(subject.bearing) if subject.bearing else ""
    if not any(found.values()) and subject.decoded.designation:
        for row in maker_rows(catalogue, "shoulder_diameters"):
            if _same_size(row.designation, subject):
                found["shaft_abutment_min_mm"] = row.shaft_min_mm
                found["housing_abutment_max_mm"] = row.housing_max_mm
                source = cite(row)
                break
    for name, value in found.items():
        if value is not None:
            working.add(FIELDS[name].label, value, "mm", source=source)
        elif name == "fillet_max_mm" and (chamfer := subject.get("chamfer_mm")):
            found[name] = min(chamfer, subject.get("chamfer_2_mm") or chamfer)
            working.add(FIELDS[name].label, found[name], "mm", "the ring's chamfer", source)
        elif name in _USUAL_ABUTMENTS:
            working.skip(FIELDS[name].label, "not printed, or withheld")
    return found


def _same_size(printed: str, subject: Subject) -> bool:
    number = subject.decoded.basic_number
    return search_key(printed) == search_key(subject.decoded.designation) or (
        number is not None and decode_designation(printed).basic_number == number
    )
