"""Rules on two printings of one value: in two units, in two rows, or by two makers."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from bearingbook.validate.misprints.checks import Check, Equal, Formula, Near, column, size_slack
from bearingbook.validate.misprints.sheet import (
    DYNAMIC,
    MASS,
    SIZES,
    STATIC,
    WIDTH,
    Flags,
    Floats,
    Indices,
    Sheet,
    View,
)
from bearingbook.validate.misprints.slips import is_slip_of, is_slip_of_rounded

SECOND_PRINTING, OTHER_LISTING = "its second printing", "another listing"

# Makers convert with 9.8, 9.81 or 10 N per kgf, and round each figure to three digits.
_FORCE_SLACK = 0.021
_LENGTH_SLACK = 0.002
# Below this, two printings that nothing else tells apart are too close to withhold.
_SLIGHT = 0.04


def force_units(sheet: Sheet) -> Iterator[Check]:
    """A rating printed in two units, such as kN and kgf, agrees with itself within rounding."""
    return _twins(sheet, ("force", "mass"), _FORCE_SLACK)


def length_units(sheet: Sheet) -> Iterator[Check]:
    """A size printed in mm and in inches agrees with itself within rounding."""
    return _twins(sheet, ("length",), _LENGTH_SLACK)


def _twins(sheet: Sheet, kinds: tuple[str, ...], share: float) -> Iterator[Check]:
    for twin, field in sheet.repeats.items():
        if sheet.kind(twin) in kinds and field in sheet.columns:
            yield _twin(sheet, field, twin, share)


def _twin(sheet: Sheet, field: str, twin: str, share: float) -> Check:
    def slack(view: View) -> Floats:
        return view[twin] * (share + view.rounding(twin)) + view[field] * view.rounding(field)

    firm = np.ones(sheet.size, dtype=bool)
    gap = np.abs(sheet[field] - sheet[twin])
    if sheet.kind(field) != "length":
        is_slight = (gap > slack(View(sheet))) & (gap < _SLIGHT * sheet[twin])
        for row in np.flatnonzero(is_slight).tolist():
            firm[row] = is_slip_of_rounded(sheet.cell(row, field), sheet[twin][row])
    return Equal(
        field=field,
        witness=SECOND_PRINTING,
        expected=column(twin),
        slack=slack,
        firm=firm,
        words=f"the same row prints {{{twin}}}, which is {{expected}}",
    )


def duplicate_row(sheet: Sheet) -> Iterator[Check]:
    """A designation that a catalogue prints twice has the same figures both times."""
    keys = sheet.groups("source_id", "designation", "design")
    for field in (*SIZES, DYNAMIC, STATIC, MASS):
        if field in sheet.columns:
            others = _other_listings(sheet, field, keys, np.arange(sheet.size))
            name = _add_column(sheet, "duplicate", field, others.rows)
            slack = size_slack(field) if field in SIZES else column(field, _FORCE_SLACK)
            firm = _is_outvoted(sheet, field, name, slack, others, np.zeros(sheet.size, dtype=bool))
            yield Equal(
                field=field,
                witness=OTHER_LISTING,
                expected=column(name),
                slack=slack,
                # A row that is copied whole repeats its misprints.
                firm=firm & (sheet[field] != sheet[name]),
                others=others.rows,
                words="it is printed again with {expected}: {other}",
            )


def same_number(sheet: Sheet) -> Iterator[Check]:
    """Bearings of one basic number have one size and similar ratings, whoever makes them."""
    numbers = np.where(
        sheet.text("basic_number") == "", *map(sheet.text, ("designation", "basic_number"))
    )
    # Serial numbers mean nothing from one maker to the next.
    own = np.array([d.serial or d.family is None for d in sheet.decoded])
    makers = np.where(own, sheet.text("vendor"), "")
    sets = np.array(["arrangement" in d.features for d in sheet.decoded])
    keys = sheet.groups("family", numbers, makers, "row_count", "design", sets)
    # A copy of a row, in this catalogue or another, is no further witness.
    printings = sheet.groups("designation", *(sheet[name] for name in (*SIZES, DYNAMIC, MASS)))
    for field in SIZES:
        if field in sheet.columns:
            yield _same_size(sheet, field, _other_listings(sheet, field, keys, printings))
    keys = sheet.groups(keys, *(sheet[name] for name in SIZES))
    for field in (DYNAMIC, STATIC, MASS):
        if field in sheet.columns:
            others = _other_listings(sheet, field, keys, printings)
            yield Near(
                field=field,
                expected=column(_add_column(sheet, "listed", field, others.rows)),
                factor=1.6,
                firm=False,
                others=others.rows,
                words="{other} has {expected}",
            )


class _Others(NamedTuple):
    """For each row, the other listing that speaks for the rest (or -1), and how many agree."""

    rows: Indices
    agreeing: Indices


def _same_size(sheet: Sheet, field: str, others: _Others) -> Check:
    name = _add_column(sheet, "listed", field, others.rows)
    # The standard outranks any number of listings, and its own rules speak for it.
    for known in (f"coded {field}", f"standard {field}"):
        sheet[name][np.abs(sheet[name] - sheet[known]) > size_slack(field)(View(sheet))] = np.nan
    # A pair, or a bearing for both directions, is listed under the single one's number.
    doubling = np.abs(np.log2(sheet[name] / sheet[field]))
    sheet[name][(np.abs(doubling - 1) < 0.01) & (field == WIDTH)] = np.nan
    firm = _is_outvoted(
        sheet, field, name, size_slack(field), others, sheet.is_plain & (doubling < 0.7)
    )
    return Equal(
        field=field,
        witness=OTHER_LISTING,
        expected=column(name),
        slack=size_slack(field),
        firm=firm,
        others=others.rows,
        words="{other} has {expected}",
    )


def _is_outvoted(
    sheet: Sheet, field: str, listed: str, slack: Formula, others: _Others, is_plain: Flags
) -> Flags:
    """Where the other listings count in full. One against one does not say which is wrong."""
    differs = np.abs(sheet[field] - sheet[listed]) > slack(View(sheet))
    firm: Flags = ~differs
    for row in np.flatnonzero(differs & (others.agreeing >= 2)).tolist():
        firm[row] = is_plain[row] or is_slip_of(sheet.cell(row, field), sheet[listed][row])
    return firm


def _add_column(sheet: Sheet, label: str, field: str, rows: Indices) -> str:
    """Add the figures of the other `rows` to the sheet, and give that column's name."""
    sheet.columns[f"{label} {field}"] = np.where(rows < 0, np.nan, sheet[field][rows])
    return f"{label} {field}"


def _other_listings(sheet: Sheet, field: str, keys: Indices, printings: Indices) -> _Others:
    """The median of the other trusted printings with each row's key, in one sort.

    Of two middle figures it takes the nearer, so a row is in line if it matches either.
    """
    values = sheet[field]
    usable = np.flatnonzero(sheet.trusted & ~np.isnan(values))
    if not len(usable):
        return _Others(np.full(sheet.size, -1), np.zeros(sheet.size, dtype=np.int64))
    pairs = keys * sheet.size + printings
    listed = usable[np.unique(pairs[usable], return_index=True)[1]]
    listed = listed[np.lexsort((values[listed], keys[listed]))]
    by_pair = np.argsort(pairs[listed])
    own = by_pair[np.searchsorted(pairs[listed], pairs, sorter=by_pair).clip(max=len(listed) - 1)]
    is_listed = pairs[listed[own]] == pairs
    start = np.searchsorted(keys[listed], keys)
    count = np.searchsorted(keys[listed], keys, "right") - start - is_listed

    def nth(rank: Indices) -> Indices:
        place = start + rank + (is_listed & (start + rank >= own))
        rows: Indices = listed[place.clip(0, len(listed) - 1)]
        return rows

    lower, upper = nth((count - 1) // 2), nth(count // 2)
    nearer = np.where(np.abs(values[upper] - values) < np.abs(values[lower] - values), upper, lower)
    unanimous = values[nth(count * 0)] == values[nth(count - 1)]
    return _Others(np.where(count > 0, nearer, -1), np.where(unanimous, count, 1))
