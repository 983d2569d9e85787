"""Decide whether a blamed figure's right value is known: two independent witnesses must agree."""

from bearingbook.validate.misprints.blame import Blame
from bearingbook.validate.misprints.checks import Equal
from bearingbook.validate.misprints.designations import DESIGNATION, STANDARD
from bearingbook.validate.misprints.explanations import LOST, MISNAMED, Miss
from bearingbook.validate.misprints.printings import OTHER_LISTING, SECOND_PRINTING
from bearingbook.validate.misprints.sheet import BORE, OUTSIDE, SIZES, WIDTH, Cell, Sheet
from bearingbook.validate.misprints.slips import digits_of, undone, with_a_digit_more

PHYSICS = "the rest of the row"

# Where a maker rounds kN and kgf apart, a round figure this near to the kgf one could be meant.
_LOOSE = 0.021
_ROUND_DIGITS = 3
_SAME_SIZE_MM = 0.05


def witnesses_for(sheet: Sheet, blame: Blame, field: str) -> list[str]:
    """The independent witnesses to the best explanation's figure. Two make a correction."""
    best, cell = blame.best, sheet.cell(blame.best.row, field)
    if cell is None or blame.rivals or best.is_guess or best.slip == MISNAMED:
        return []
    value = best.changes[field]
    exact = {
        miss.test.check.witness: miss
        for miss in blame.resolved
        if isinstance(miss.test.check, Equal)
        and miss.test.check.field == field
        and _gives(sheet, best.row, miss, value)
    }
    if field == BORE and DESIGNATION in exact and _is_that_bearing(sheet, best.row, exact):
        return list(exact)
    # Otherwise the printed digits must still hold the figure: a special design's never comes back
    # from a standard or a sibling.
    if best.slip in (None, LOST) or not exact:
        return []
    if any(_has_rival(cell, value, miss.expected, field not in SIZES) for miss in exact.values()):
        return []
    if {DESIGNATION, STANDARD} <= set(exact):
        del exact[STANDARD]
    is_impossible = any(m.is_firm and not isinstance(m.test.check, Equal) for m in blame.resolved)
    return [*exact, *[PHYSICS] * is_impossible]


def _gives(sheet: Sheet, row: int, miss: Miss, value: float) -> bool:
    """Whether the witness gives this very figure, and is not merely content with it."""
    field = miss.test.check.field
    slack = 1e-4
    for twin in miss.test.fields - {field}:
        slack += sheet.rounding[twin][row] + min(sheet.rounding[field][row], 0.01) + 7e-4
    return abs(miss.expected / value - 1) <= slack


def _is_that_bearing(sheet: Sheet, row: int, exact: dict[str, Miss]) -> bool:
    """Whether the other two sizes show the row to be the plain bearing that its number names."""
    if not sheet.is_plain[row] or not exact[DESIGNATION].is_firm:
        return False
    for label, witness in (("standard", STANDARD), ("listed", OTHER_LISTING)):
        outside, width = (
            sheet[size][row] - sheet[f"{label} {size}"][row] for size in (OUTSIDE, WIDTH)
        )
        if witness in exact and abs(outside) < _SAME_SIZE_MM and not abs(width) > _SAME_SIZE_MM:
            return True
    return SECOND_PRINTING in exact


def _has_rival(cell: Cell, value: float, witnessed: float, is_loose: bool) -> bool:
    """Whether another slip would explain the cell about as well."""
    digits, witnessed, value = digits_of(cell), witnessed / cell.scale, value / cell.scale
    for other in (*undone(digits), *with_a_digit_more(digits)):
        gap = abs(other - witnessed)
        if gap > _LOOSE * witnessed or abs(other / value - 1) < 1e-9:
            continue
        is_round = other == round(other) or other == float(f"{other:.{_ROUND_DIGITS}g}")
        if gap <= 2 * abs(value - witnessed) or (is_loose and is_round):
            return True
    return False
