"""Put a failed test into words that a maker's editor could check."""

from collections.abc import Iterable
from string import Formatter

from bearingbook.normalize.fields import FIELDS
from bearingbook.normalize.text import figure
from bearingbook.validate.misprints.checks import Equal
from bearingbook.validate.misprints.explanations import Miss
from bearingbook.validate.misprints.sheet import Sheet

_MOST_SENTENCES = 3


def label(sheet: Sheet, field: str) -> str:
    """A field's name for people."""
    if field in sheet.repeats:
        return f"{FIELDS[sheet.repeats[field]].label} in {field.rpartition('_')[2]}"
    return FIELDS[field].label


def in_unit(sheet: Sheet, field: str, value: float, digits: int = 6) -> str:
    """A value with its stored unit."""
    return f"{figure(value, digits)} {sheet.unit(field)}".strip()


def joined(parts: Iterable[str]) -> str:
    """The parts as a list in a sentence.

    >>> joined(["a", "b", "c"])
    'a, b and c'
    """
    *most, last = parts
    return f"{', '.join(most)} and {last}" if most else last


def sentences(sheet: Sheet, row: int, misses: list[Miss]) -> str:
    """The plainest few failures, those of one field in one sentence."""
    by_rule = {miss.test.rule: miss for miss in reversed(misses)}
    by_field: dict[str, list[str]] = {}
    for miss in [miss for miss in misses if by_rule[miss.test.rule] is miss][:_MOST_SENTENCES]:
        by_field.setdefault(miss.test.check.field, []).append(_objection(sheet, row, miss))
    return " ".join(
        f"{label(sheet, field)} is {_shown(sheet, row, field)}, but {'; '.join(objections)}."
        for field, objections in by_field.items()
    )


def _objection(sheet: Sheet, row: int, miss: Miss) -> str:
    check = miss.test.check
    names = {name for _, name, _, _ in Formatter().parse(check.words) if name}
    values = {name: _shown(sheet, row, name) for name in names - {"expected", "other"}}
    digits = 5 if isinstance(check, Equal) and sheet.kind(check.field) == "length" else 3
    values["expected"] = in_unit(sheet, check.field, miss.expected, digits)
    if check.others is not None:
        other = check.others[row]
        maker, name, source = (sheet.text(n)[other] for n in ("vendor", "designation", "source_id"))
        values["other"] = f"{maker} {name} ({source}:{sheet.row_lines[other]})"
    return check.words.format(**values)


def _shown(sheet: Sheet, row: int, field: str) -> str:
    """A figure as the tests saw it; a second printing in its own unit."""
    cell = sheet.cell(row, field)
    if cell and field in sheet.repeats:
        return f"{figure(sheet[field][row] / cell.scale)} {cell.unit}"
    return in_unit(sheet, field, sheet[field][row])
