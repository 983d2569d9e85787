"""Turn blame into a verdict on each cell: corrected, withheld, or kept with a warning."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from bearingbook.normalize.records import Resolution, Severity
from bearingbook.normalize.text import figure
from bearingbook.validate.misprints.blame import Blame
from bearingbook.validate.misprints.checks import Equal, Within
from bearingbook.validate.misprints.corrections import witnesses_for
from bearingbook.validate.misprints.evidence import in_unit, joined, label, sentences
from bearingbook.validate.misprints.explanations import LOST, MISNAMED, Explanation, Miss
from bearingbook.validate.misprints.sheet import SIZES, Sheet
from bearingbook.validate.misprints.slips import POINT

_MOST_CANDIDATES = 3


@dataclass(frozen=True, slots=True, kw_only=True)
class Verdict:
    """What is to be done with one figure. `value` replaces it, if it is corrected."""

    row: int
    field: str
    rule: str
    resolution: Resolution
    evidence: str
    severity: Severity = "error"
    expected: str | None = None
    value: float = math.nan


def verdicts_on(sheet: Sheet, blame: Blame) -> Iterator[Verdict]:
    """A verdict on each cell that the best explanation, or a rival as good, blames."""
    best = blame.best
    rule = next(miss.test.rule for miss in blame.resolved if miss.is_firm)
    seen = sentences(sheet, best.row, blame.resolved)
    by_field: dict[str, list[Explanation]] = {}
    for explanation in (best, *blame.alternatives, *blame.rivals):
        for field in explanation.blamed:
            by_field.setdefault(field, []).append(explanation)
    for field, found in by_field.items():
        others = [label(sheet, name) for name in by_field if name not in found[0].blamed]
        is_certain = all(field in rival.blamed for rival in (best, *blame.rivals))
        if field not in sheet.repeats:
            yield _on_value(sheet, blame, field, found, rule, seen, [] if is_certain else others)
        elif field in best.blamed and sheet.repeats[field] not in by_field:
            yield _on_second_printing(sheet, found[0], field, rule, seen)


def _on_value(
    sheet: Sheet,
    blame: Blame,
    field: str,
    found: list[Explanation],
    rule: str,
    seen: str,
    instead: list[str],
) -> Verdict:
    row, slip = blame.best.row, found[0].slip
    if len(witnesses := witnesses_for(sheet, blame, field)) >= 2:
        value = blame.best.changes[field]
        agreed = f"{joined(witnesses)} agree on {in_unit(sheet, field, value)}."
        return Verdict(
            row=row,
            field=field,
            rule=rule,
            resolution="corrected",
            value=value,
            expected=figure(value, 9),
            evidence=f"{seen} {agreed[0].upper()}{agreed[1:]}",
        )
    figures = [_candidate(sheet, blame, field, each) for each in found if not each.is_guess]
    estimates = [_candidate(sheet, blame, field, each) for each in found if each.is_guess]
    candidates = list(dict.fromkeys(figures))[:_MOST_CANDIDATES]
    # Some slip or other fits an estimate by chance, so it takes a witness or a tenfold gap to say.
    is_plain = slip == POINT or any(isinstance(m.test.check, Equal) for m in blame.resolved)
    if not (is_plain and candidates):
        candidates += estimates[:1]
    if instead or slip == MISNAMED:
        candidates.insert(0, figure(sheet[field][row]))
    notes = [
        seen,
        instead and f"The fault may lie here or in {joined(instead)}.",
        not instead and is_plain and slip and f"It looks like {slip}.",
        any(twin in found[0].changes and twin not in found[0].blamed for twin in sheet.twins(field))
        and "Its second printing repeats the fault.",
    ]
    return Verdict(
        row=row,
        field=field,
        rule=rule,
        resolution="withheld",
        expected=" or ".join(filter(None, candidates)) or None,
        evidence=" ".join(note for note in notes if isinstance(note, str)),
    )


def _candidate(sheet: Sheet, blame: Blame, field: str, found: Explanation) -> str:
    """What the cell would read under one explanation, or "" if nothing says."""
    if found.slip == MISNAMED:
        return next((figure(m.expected) for m in blame.resolved if m.test.check.field == field), "")
    value = found.changes[field]
    only_limits = all(isinstance(miss.test.check, Within) for miss in blame.resolved)
    if math.isnan(value) or (found.is_guess and only_limits and field not in SIZES):
        return ""
    if found.is_guess:
        return f"about {figure(_rounded(value, 2))}"
    is_converted = found.slip in (None, LOST) and sheet.kind(field) != "length"
    return figure(value, 3 if is_converted else 6)


def _rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")


def _on_second_printing(
    sheet: Sheet, found: Explanation, twin: str, rule: str, seen: str
) -> Verdict:
    """A second printing is not in `bearings`, so its fault costs the row nothing."""
    field, cell = sheet.repeats[twin], sheet.cell(found.row, twin)
    value = sheet[field][found.row]
    return Verdict(
        row=found.row,
        field=twin,
        rule=rule,
        severity="warning",
        resolution="kept",
        expected=figure(value / cell.scale, 4) if cell else None,
        evidence=f"{seen} The fault lies in the second printing, and "
        f"{in_unit(sheet, field, value)} stands.",
    )


def doubts_on(sheet: Sheet, row: int, misses: list[Miss]) -> Iterator[Verdict]:
    """A warning on each figure that is odd, though a special design could explain it."""
    for field in dict.fromkeys(miss.test.check.field for miss in misses):
        own = [miss for miss in misses if miss.test.check.field == field]
        is_exact = isinstance(own[0].test.check, Equal)
        yield Verdict(
            row=row,
            field=field,
            rule=own[0].test.rule,
            severity="warning",
            resolution="kept",
            expected=figure(own[0].expected, 5) if is_exact else None,
            evidence=f"{sentences(sheet, row, own)} That is too little to withhold it.",
        )
