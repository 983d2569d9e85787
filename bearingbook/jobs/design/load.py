"""The load on a bearing, and which ring turns."""

import re
from typing import NamedTuple

from bearingbook.catalogue import Catalogue
from bearingbook.errors import NoAnswerError
from bearingbook.jobs.design.subject import Subject, Working
from bearingbook.jobs.rating.inputs import read_amount
from bearingbook.normalize.choices import read_choice
from bearingbook.normalize.fields import FIELDS
from bearingbook.normalize.quantities import Quantity
from bearingbook.results import Bearing

_RINGS = {"inner": "inner", "outer": "outer", "shaft": "inner", "housing": "outer"}
_UNLISTED = {"vendor": "The", "designation": "bearing", "variant": None, "findings": ()}
# Only `life` has the options for load factors, so its advice on them would mislead here.
_LIFE_OPTION = re.compile(r" \(--[^)]*\)")
_LIFE_ADVICE = re.compile(r"Supply (?:it with )?--(?!static-rating).*")
_OWN_ADVICE = "Work out P with `life`, and give it as --radial."


class Load(NamedTuple):
    radial_kn: float
    axial_kn: float


def read_load(radial: Quantity | None, axial: Quantity | None) -> Load | None:
    """The load, or None if neither part was given."""
    if radial is None and axial is None:
        return None
    return Load(read_amount(radial, "force", "radial"), read_amount(axial, "force", "axial"))


def read_rotating(given: str) -> str:
    """The ring that turns: "inner" or "outer"."""
    return _RINGS[read_choice(given, _RINGS, "rotating")]


def equivalent_load_kn(
    catalogue: Catalogue, subject: Subject, load: Load, working: Working
) -> float:
    """The equivalent dynamic load P, as `life` works it out."""
    working.add("Radial load Fr", load.radial_kn, "kN", source="given")
    if not load.axial_kn and not subject.family.startswith("thrust"):
        working.add("Equivalent load P", load.radial_kn, "kN", "Fr")
        return load.radial_kn
    # Loaded here because it brings in the whole of the life calculation.
    from bearingbook.jobs.rating.equivalent import equivalent_loads

    figures = {name: subject.get(name) for name in FIELDS}
    row = Bearing({**(subject.bearing or _UNLISTED), **figures, "family": subject.family})
    try:
        equivalent = equivalent_loads(catalogue, row, *load)
    except NoAnswerError as error:
        raise NoAnswerError(_LIFE_ADVICE.sub(_OWN_ADVICE, str(error))) from None
    working.add("Axial load Fa", load.axial_kn, "kN", source="given")
    working.steps += equivalent.steps
    for assumption in equivalent.assumptions:
        working.add("Assumed", "", "", _LIFE_OPTION.sub("", assumption))
    return equivalent.load_kn
