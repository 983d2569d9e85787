"""Rules that hold a row's sizes against what its designation says."""

from collections.abc import Iterator

import numpy as np

from bearingbook.normalize.designations.standard_sizes import standard_sizes
from bearingbook.normalize.units import MM_PER_INCH
from bearingbook.validate.misprints.checks import Check, Equal, Formula, Within, column, size_slack
from bearingbook.validate.misprints.claims import Claim
from bearingbook.validate.misprints.sheet import BORE, SIZES, WIDTH, Flags, Sheet, View
from bearingbook.validate.misprints.slips import is_slip_of

DESIGNATION, STANDARD = "its designation", "the standard size"
ON_SLEEVE = "bore on a sleeve"

_Sizes = tuple[float | None, float | None, float | None]
_NO_SIZES = (None, None, None)
_ISO_15_FAMILIES = ("angular", "self_aligning", "cylindrical", "tapered", "spherical")
_LEAST_ROWS_FOR_A_HABIT = 3


def designation_size(sheet: Sheet) -> Iterator[Check]:
    """The bore code, or the sizes spelt out in a designation, match the printed sizes."""
    _add_columns(sheet, "coded", [(c.bore_mm, c.outside_mm, c.width_mm) for c in sheet.claims])
    for field in SIZES:
        # A needle cage is named by its actual width and listed by the nominal one, or the reverse.
        slack = column(field, 0.001, 0.31) if field == WIDTH else size_slack(field)
        yield _check(sheet, field, "coded", slack, DESIGNATION, "its designation says {expected}")
    own_bore = f"coded {ON_SLEEVE}"
    words = "a sleeve for that number cannot have a bore beyond {expected}"
    yield Within(field=BORE, low=column(own_bore, 0.72), high=column(own_bore), words=words)


def standard_size(sheet: Sheet) -> Iterator[Check]:
    """A standard number has the boundary dimensions of its series (ISO 15, ISO 355, ISO 104)."""
    rows = zip(sheet.claims, sheet[WIDTH].tolist(), strict=True)
    _add_columns(sheet, "standard", [_standard(claim, width) for claim, width in rows])
    words = "the standard size of that number has {expected}"
    for field in SIZES:
        yield _check(sheet, field, "standard", size_slack(field), STANDARD, words)


def _standard(claim: Claim, printed_width: float) -> _Sizes:
    size = claim.standard
    if size is None or claim.serial:
        return _by_diameter_series(claim)
    is_own = size.basic_number == claim.basic_number
    if is_own and size.family != claim.family:
        return _NO_SIZES
    width = None if claim.is_set else size.width_mm
    if is_own and (size.bore_mm < 10 or not claim.series):
        # Miniature and inch bearings come in an open and a closed width, and makers list either.
        widths = (width, size.closed_width_mm)
        width = None if None in widths else min(widths, key=lambda w: abs((w or 0) - printed_width))
    return (size.bore_mm if size.bore_mm == claim.bore_mm else None, size.outside_mm, width)


def _by_diameter_series(claim: Claim) -> _Sizes:
    """The last digit of a radial bearing's series fixes its outside diameter for each bore."""
    is_radial = claim.family is not None and claim.family.startswith(_ISO_15_FAMILIES)
    if not (is_radial and claim.series and claim.basic_number and claim.bore_mm):
        return _NO_SIZES
    code = claim.basic_number.removeprefix(claim.series)
    ball = standard_sizes().get(f"6{claim.series[-1]}{code}")
    if ball is None or ball.bore_mm != claim.bore_mm:
        return _NO_SIZES
    return (ball.bore_mm, ball.outside_mm, None)


def _add_columns(sheet: Sheet, label: str, sizes: list[_Sizes]) -> None:
    table = np.array(sizes, dtype=float).reshape(-1, 3)
    table[~np.fromiter(map(_is_read_rightly, sheet.claims, sheet.text("family")), bool)] = np.nan
    on_sleeve = np.array(["sleeve" in design for design in sheet.text("design")], dtype=bool)
    sheet.columns[f"{label} {ON_SLEEVE}"] = np.where(on_sleeve, table[:, 0], np.nan)
    table[on_sleeve, 0] = np.nan
    for field, values in zip(SIZES, table.T, strict=True):
        sheet.columns[f"{label} {field}"] = values.copy()


def _is_read_rightly(claim: Claim, family: str) -> bool:
    """A number that decodes as another family follows some other system, and says nothing."""
    return claim.family in (family, None) or family == "other"


def _check(sheet: Sheet, field: str, label: str, slack: Formula, witness: str, words: str) -> Check:
    name = f"{label} {field}"
    differs = np.abs(sheet[field] - sheet[name]) > slack(View(sheet))
    firm = ~_is_habit(sheet, differs, ~np.isnan(sheet[field] + sheet[name]))
    for row in np.flatnonzero(differs & firm).tolist():
        is_slip = is_slip_of(sheet.cell(row, field), sheet[name][row])
        firm[row] = is_slip or not _may_be_meant(sheet, row, field, name)
    return Equal(
        field=field, witness=witness, expected=column(name), slack=slack, firm=firm, words=words
    )


def _is_habit(sheet: Sheet, differs: Flags, compared: Flags) -> Flags:
    """Where nearly all of a table or a series departs from its numbers, they are no such code."""
    habit = np.zeros(sheet.size, dtype=bool)
    if differs.any():
        for groups in (sheet.tables, sheet.series):
            rows, departing = (np.bincount(groups, flags)[groups] for flags in (compared, differs))
            habit |= (rows >= _LEAST_ROWS_FOR_A_HABIT) & (departing > 0.75 * rows)
    return habit


def _may_be_meant(sheet: Sheet, row: int, field: str, name: str) -> bool:
    """Whether a special design could have this size: it is near the usual one, for a reason."""
    claim, value, usual = sheet.claims[row], sheet[field][row], sheet[name][row]
    is_special = not claim.is_plain
    if claim.outside_mm or not 0.7 < value / usual < 1.5:
        return False
    if field != BORE:
        is_wider = field == WIDTH and value > usual and claim.closure not in ("open", None)
        return is_special or is_wider
    sixteenths = value / MM_PER_INCH * 16
    is_inch = abs(sixteenths - round(sixteenths)) < 0.01 and value != round(value)
    on_sleeve = claim.tapered_bore and value < usual and is_special
    return is_inch or on_sleeve or (is_special and value % 5 != 0)
