"""The misprint rules. To add one, write a function that yields checks, and list it here.

Its name becomes the `rule` of its findings, and its docstring's first line its description.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from bearingbook.validate.misprints import designations, geometry, physics, printings, trend
from bearingbook.validate.misprints.checks import Check
from bearingbook.validate.misprints.sheet import Flags, Sheet, View

Rule = Callable[[Sheet], Iterator[Check]]

# Each list is in order of how plainly a rule shows a fault: a finding is named after the first.
ROW_RULES: list[Rule] = [
    geometry.outside_above_bore,
    printings.force_units,
    printings.length_units,
    designations.designation_size,
    designations.standard_size,
    geometry.proportions,
    physics.mass_for_size,
    physics.rating_for_size,
    physics.rating_ratio,
    physics.fatigue_limit,
    physics.load_factors,
    physics.grease_and_oil,
    physics.speed_for_size,
    geometry.ring_widths,
    geometry.chamfers,
    geometry.abutments,
    geometry.snap_ring,
]
# These call other rows as witnesses, and only rows that pass the rules above.
WITNESS_RULES: list[Rule] = [printings.duplicate_row, printings.same_number, trend.series_trend]

RULE_DESCRIPTIONS = {
    **{
        rule.__name__: (rule.__doc__ or "").partition("\n")[0] for rule in ROW_RULES + WITNESS_RULES
    },
    "wrong_unit": "A column or a table is in the unit that its header gives.",
    "shared_cell": "A cell that is wrong for the rows that can check it is wrong for the rest.",
    "erratum": "An entry in the source's errata.toml corrects or confirms the figure.",
    "stale_erratum": "An entry in errata.toml matches what its line prints.",
    "schema": "A value lies within the range that its column allows.",
    "not_a_number": "A cell in a column of figures holds one number.",
    "not_a_designation": "A cell in a column of suffixes holds one suffix.",
    "row_out_of_step": "A row has as many cells as its table has columns.",
    "row_not_read": "A row of a product table has a designation and figures.",
    "spurious_row": "A row on one of two facing pages has its other half on the other.",
    "facing_row_missing": "A row of a table across facing pages is on both of them.",
    "unused_rule": "A reading rule in source.toml fits some table.",
    "stale_rule": "A reading rule for an engineering table still fits what is printed.",
    "wrong_heading": "A table holds what its heading says.",
    "table_misprint": "A reading rule corrects or withholds a cell of an engineering table.",
    "lost_character": "A figure has kept its sign, its point and its zeros.",
    "contradicts_standard": "A tolerance or a fit is that of the standard which it follows.",
    "readings_disagree": "Two readings of one document give the same figure.",
    "repeat_differs": "An engineering table that is printed twice is the same both times.",
    "makers_disagree": "Makers who print the same standard table agree on it.",
    "out_of_order": "A column of an engineering table rises or falls with size.",
    "high_low_swapped": "An upper limit lies above its lower limit.",
}


class Test(NamedTuple):
    """A rule's check, with the fields that it reads and the rows that fail it as printed."""

    rule: str
    check: Check
    fields: frozenset[str]
    missed: Flags

    @property
    def failed(self) -> Flags:
        """The rows that fail it firmly."""
        return self.missed & self.check.firm


def apply_rules(rules: Iterable[Rule], sheet: Sheet) -> list[Test]:
    """Try every check of the rules on every row."""
    view, printed = View(sheet), set(sheet.fields)
    tests = []
    for rule in rules:
        for check in rule(sheet):
            if check.field in printed:
                view.reads.clear()
                missed = check.outcome(view).missed
                tests.append(Test(rule.__name__, check, frozenset(view.reads & printed), missed))
    return tests


def failing(tests: Sequence[Test], sheet: Sheet) -> Flags:
    """The rows that fail any of the tests firmly."""
    rows = np.zeros(sheet.size, dtype=bool)
    for test in tests:
        rows |= test.failed
    return rows
