"""Units of measure, and the one unit in which each kind of quantity is stored."""

from itertools import groupby
from typing import NamedTuple

# Exact by definition: standard gravity, and the international inch and pound.
KN_PER_KGF = 9.80665e-3
KG_PER_LB = 0.45359237
KN_PER_LBF = KG_PER_LB * KN_PER_KGF
MM_PER_INCH = 25.4


class Unit(NamedTuple):
    """A value in this unit is `value * scale + offset` in its kind's stored unit."""

    name: str
    kind: str
    scale: float
    offset: float = 0.0


# The units of a kind stand together, the stored one first. Spellings are in lower case.
_SPELLINGS = {
    Unit("mm", "length", 1): "mm мм millimetre millimetres millimeter millimeters",
    Unit("inch", "length", MM_PER_INCH): "in inch inches \" ″ ” '' zoll дюйм дюймы",
    Unit("µm", "length", 1e-3): "µm μm um micron microns мкм",
    Unit("cm", "length", 10): "cm см",
    Unit("m", "length", 1000): "m",
    Unit("ft", "length", 12 * MM_PER_INCH): "ft",
    Unit("kN", "force", 1): "kn кн",
    Unit("N", "force", 1e-3): "n н newton newtons",
    Unit("daN", "force", 1e-2): "dan",
    Unit("kgf", "force", KN_PER_KGF): "kgf kp кгс",
    Unit("lbf", "force", KN_PER_LBF): "lbf lb lbs",
    Unit("kg", "mass", 1): "kg kgs кг",
    Unit("g", "mass", 1e-3): "g gr gram grams г",
    Unit("lb", "mass", KG_PER_LB): "lb lbs",
    Unit("oz", "mass", KG_PER_LB / 16): "oz",
    Unit("r/min", "speed", 1): "r/min rpm rev/min 1/min /min min-1 min^-1 u/min об/мин мин-1",
    Unit("Hz", "speed", 60): "hz rps 1/s",
    Unit("h", "time", 1): "h hr hrs hour hours",
    Unit("days", "time", 24): "d day days",
    Unit("years", "time", 8760): "y yr year years",
    Unit("°C", "temperature", 1): "c °c ºc degc",
    Unit("°F", "temperature", 5 / 9, -160 / 9): "f °f ºf degf",
    Unit("K", "temperature", 1, -273.15): "k",
    Unit("K", "temperature_difference", 1): "k c °c ºc degc",
    Unit("°F", "temperature_difference", 5 / 9): "f °f ºf degf",
    Unit("mm²/s", "viscosity", 1): "mm2/s mm^2/s cst",
    Unit("°", "angle", 1): "° º deg degree degrees grad град",
    Unit("kW", "power", 1): "kw",
    Unit("W", "power", 1e-3): "w",
    Unit("hp", "power", 550 * 0.3048 * KN_PER_LBF): "hp",
    Unit("N·m", "torque", 1): "nm n·m n.m n*m n-m",
    Unit("N·mm", "torque", 1e-3): "nmm n·mm n.mm",
    Unit("lbf·ft", "torque", 304.8 * KN_PER_LBF): "lbf·ft lbfft lbft lb-ft lbf-ft ft-lb ftlb",
    Unit("lbf·in", "torque", MM_PER_INCH * KN_PER_LBF): "lbf·in lbfin lbin lb-in lbf-in in-lb",
    Unit("cm³", "volume", 1): "cm³ cm3 см3",
    Unit("%", "percent", 1): "%",
}
_UNITS = {
    (unit.kind, spelling): unit
    for unit, spellings in _SPELLINGS.items()
    for spelling in spellings.split()
}
_BY_KIND = {kind: tuple(units) for kind, units in groupby(_SPELLINGS, lambda unit: unit.kind)}


def find_unit(spelling: str, kind: str) -> Unit | None:
    """The unit of that kind with that spelling, in any case."""
    return _UNITS.get((kind, spelling.lower().replace(" ", "").rstrip(".")))


def spellings_of(kind: str) -> dict[str, Unit]:
    """Every spelling of every unit of a kind."""
    return {spelling: unit for (of, spelling), unit in _UNITS.items() if of == kind}


def units_of(kind: str) -> list[Unit]:
    """Every unit of a kind, the stored one first."""
    return list(_BY_KIND.get(kind, ()))
