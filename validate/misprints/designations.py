"""Rules that hold a row's sizes against what its designation says."""

from collections.abc import Iterator

import numpy as np

from bearingbook.normalize.designations.grammar import Decoded
from bearingbook.normalize.designations.standard_sizes import standard_size_of, standard_sizes
from bearingbook.normalize.units import MM_PER_INCH
from bearingbook.validate.misprints.checks import Check, Equal, Formula, Within, column, size_slack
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
    _add_columns(sheet, "coded", [(d.bore_mm, d.outside_mm, d.width_mm) for d in sheet.decoded])
    for field in SIZES:
        # A needle cage is named by its actual width and listed by the nominal one, or the reverse.
        slack = column(field, 0.001, 0.31) if field == WIDTH else size_slack(field)
        yield _check(sheet, field, "coded", slack, DESIGNATION, "its designation says {expected}")
    own_bore = f"coded {ON_SLEEVE}"
    words = "a sleeve for that number cannot have a bore beyond {expected}"
    yield Within(field=BORE, low=column(own_bore, 0.72), high=column(own_bore), words=words)


def standard_size(sheet: Sheet) -> Iterator[Check]:
    """A standard number has the boundary dimensions of its series (ISO 15, ISO 355, ISO 104)."""
    rows = zip(sheet.decoded, sheet[WIDTH].tolist(), strict=True)
    _add_columns(sheet, "standard", [_standard(decoded, width) for decoded, width in rows])
    words = "the standard size of that number has {expected}"
    for field in SIZES:
        yield _check(sheet, field, "standard", size_slack(field), STANDARD, words)


def _standard(decoded: Decoded, printed_width: float) -> _Sizes:
    size = standard_size_of(decoded)
    if size is None or decoded.serial:
        return _by_diameter_series(decoded)
    is_own = size.basic_number == decoded.basic_number
    if is_own and size.family != decoded.family:
        return _NO_SIZES
    width = size.width_mm if "arrangement" not in decoded.features else None
    if is_own and (size.bore_mm < 10 or not decoded.series):
        # Miniature and inch bearings come in an open and a closed width, and makers list either.
        widths = (width, size.closed_width_mm)
        width = None if None in widths else min(widths, key=lambda w: abs((w or 0) - printed_width))
    return (size.bore_mm if size.bore_mm == decoded.bore_mm else None, size.outside_mm, width)


def _by_diameter_series(decoded: Decoded) -> _Sizes:
    """The last digit of a radial bearing's series fixes its outside diameter for each bore."""
    is_radial = decoded.family is not None and decoded.family.startswith(_ISO_15_FAMILIES)
    if not (is_radial and decoded.series and decoded.basic_number and decoded.bore_mm):
        return _NO_SIZES
    code = decoded.basic_number.removeprefix(decoded.series)
    ball = standard_sizes().get(f"6{decoded.series[-1]}{code}")
    if ball is None or ball.bore_mm != decoded.bore_mm:
        return _NO_SIZES
    return (ball.bore_mm, ball.outside_mm, None)


def _add_columns(sheet: Sheet, label: str, sizes: list[_Sizes]) -> None:
    table = np.array(sizes, dtype=float).reshape(-1, 3)
    table[~np.fromiter(map(_is_read_rightly, sheet.decoded, sheet.text("family")), bool)] = np.nan
    on_sleeve = np.array(["sleeve" in design for design in sheet.text("design")], dtype=bool)
    sheet.columns[f"{label} {ON_SLEEVE}"] = np.where(on_sleeve, table[:, 0], np.nan)
    table[on_sleeve, 0] = np.nan
    for field, values in zip(SIZES, table.T, strict=True):
        sheet.columns[f"{label} {field}"] = values.copy()


def _is_read_rightly(decoded: Decoded, family: str) -> bool:
    """A number that decodes as another family follows some other system, and says nothing."""
    return decoded.family in (family, None) or family == "other"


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
    decoded, value, usual = sheet.decoded[row], sheet[field][row], sheet[name][row]
    is_special = not sheet.is_plain[row]
    if decoded.outside_mm or not 0.7 < value / usual < 1.5:
        return False
    if field != BORE:
        is_wider = field == WIDTH and value > usual and decoded.closure not in ("open", None)
        return is_special or is_wider
    sixteenths = value / MM_PER_INCH * 16
    is_inch = abs(sixteenths - round(sixteenths)) < 0.01 and value != round(value)
    on_sleeve = decoded.tapered_bore and value < usual and is_special
    return is_inch or on_sleeve or (is_special and value % 5 != 0)
