"""Whether a lubricant's oil is thick enough, and which ISO VG grade would be."""

from typing import NamedTuple

from bearingbook.calc import viscosity as calc
from bearingbook.catalogue import Catalogue
from bearingbook.errors import NoAnswerError
from bearingbook.jobs.design.lubricant import Lubricant
from bearingbook.jobs.design.makers import cite, design_values, maker_rows
from bearingbook.jobs.design.subject import Subject, Working


class Film(NamedTuple):
    viscosity_mm2_s: float | None
    required_viscosity_mm2_s: float | None
    kappa: float | None
    iso_vg: int | None


def operating_viscosity(
    lubricant: Lubricant, temperature_c: float | None, working: Working
) -> float | None:
    """The oil's viscosity at the temperature. Figures that the user gave must be in range."""
    at_40, at_100 = lubricant.viscosity_40, lubricant.viscosity_100
    if at_40 is None or temperature_c is None:
        working.skip("Viscosity ν", "needs --viscosity-40 and --temperature")
        return None
    working.add("Viscosity at 40 °C", at_40, "mm²/s", source=lubricant.viscosity_source)
    try:
        if at_100 is None:
            at_100 = float(calc.mineral_viscosity_100_mm2_s(at_40))
            working.add("Viscosity at 100 °C", at_100, "mm²/s", "assumed: viscosity index 95")
        else:
            working.add("Viscosity at 100 °C", at_100, "mm²/s", source=lubricant.viscosity_source)
        viscosity = float(calc.viscosity_mm2_s(at_40, at_100, temperature_c))
    except NoAnswerError as error:
        if lubricant.viscosity_source == "given":
            raise
        working.warn(str(error))
        return None
    working.add("Viscosity ν", viscosity, "mm²/s", "log log (ν + 0.7) = A - B log T", "ASTM D341")
    return viscosity


def oil_film(
    catalogue: Catalogue,
    subject: Subject,
    viscosity: float | None,
    speed_rpm: float | None,
    temperature_c: float | None,
    target_kappa: float,
    working: Working,
) -> Film:
    """ν1, κ and the grade to choose, as far as the inputs reach."""
    pitch = subject.pitch_mm
    if not pitch or not speed_rpm:
        working.skip("Required viscosity ν1", "needs a bearing and --speed")
        return Film(viscosity, None, None, None)
    required = float(calc.rated_viscosity_mm2_s(speed_rpm, pitch))
    formula = "45000 n^-0.83 dm^-0.5" if speed_rpm < 1000 else "4500 n^-0.5 dm^-0.5"
    working.add("Required viscosity ν1", required, "mm²/s", formula, "ISO 281")
    kappa = None
    if viscosity is not None:
        kappa = viscosity / required
        working.add("Viscosity ratio κ", kappa, "", "ν/ν1", "ISO 281")
        _judge(kappa, working)
    for row in design_values(catalogue, "minimum_viscosity"):
        if row.subject == subject.family:
            note = f"{row.vendor}'s rule of thumb, at any speed"
            working.add("Usual least viscosity", row.min_value, "mm²/s", note, cite(row))
    grade = _grade(catalogue, target_kappa, required, temperature_c, working)
    return Film(viscosity, required, kappa, grade)


def _judge(kappa: float, working: Working) -> None:
    if kappa < 1:
        need = "must have" if kappa < 0.4 else "should have"
        working.warn(
            f"κ is {kappa:.2g}, below 1: the film does not part the surfaces. Use a thicker oil or "
            f"cool the bearing; failing that, the lubricant {need} EP or anti-wear additives."
        )
    elif kappa > 4:
        working.warn(f"κ is {kappa:.3g}. Above 4 a thicker oil adds friction and no life.")


def _grade(
    catalogue: Catalogue,
    target_kappa: float,
    required: float,
    temperature_c: float | None,
    working: Working,
) -> int | None:
    """The thinnest mineral oil that reaches the wanted κ."""
    if temperature_c is None:
        working.skip("ISO VG grade", "needs --temperature")
        return None
    low, high = calc.MINERAL_RANGE_MM2_S
    rows = [
        r for r in maker_rows(catalogue, "viscosity_grades") if low <= (r.mean_mm2s or 0) <= high
    ]
    kappa = 0.0
    for row in sorted(rows, key=lambda row: row.mean_mm2s):
        try:
            hot = calc.mineral_viscosity_100_mm2_s(row.mean_mm2s)
            kappa = float(calc.viscosity_mm2_s(row.mean_mm2s, hot, temperature_c)) / required
        except NoAnswerError as error:
            working.warn(f"No ISO VG grade is chosen. {error}")
            return None
        if kappa >= target_kappa:
            note = f"the thinnest mineral oil with κ of {target_kappa:g} or more: {kappa:.2f}"
            working.add("ISO VG grade", row.grade, "", note, cite(row))
            return round(float(row.mean_mm2s))
    working.warn(
        f"No ISO VG grade reaches κ = {target_kappa:g} here; the thickest gives {kappa:.2g}. "
        "Use EP additives, and size the bearing by its static safety."
    )
    return None
