"""Give each column the meaning and unit that the labels stacked over it state."""

from collections import Counter
from typing import NamedTuple

from bearingbook.extract.grid import Row
from bearingbook.normalize.fields import BOUNDARY_SIZES, FIELDS
from bearingbook.normalize.products.aligned.names import ColumnName, read_name, without_footnotes
from bearingbook.normalize.products.columns import Column
from bearingbook.normalize.products.rules import ROW_FACTS, ColumnRule, kind_of
from bearingbook.normalize.products.sample import Sample, number_and_unit, number_in
from bearingbook.normalize.products.vocabulary import Meaning
from bearingbook.normalize.text import plain
from bearingbook.normalize.units import Unit, find_unit, units_of

# The columns of our own export that say where it was read, which this import will say anew.
_PROVENANCE = ("bearing_id", "status", "source_id", "source_line", "source_page")
# Older catalogues give loads in "kg".
_FORCE_SPELLINGS = {"kg": "kgf", "кг": "kgf", "kgs": "kgf"}


class Stack(NamedTuple):
    """A column's own header cells, and those to its left that may span it, all from the top."""

    label: str
    own: tuple[str, ...]
    spanning: tuple[str, ...]

    @property
    def name(self) -> ColumnName:
        return read_name(self.own)

    @property
    def groups(self) -> set[str]:
        """Its own group if it has one, or else those of the labels that span it."""
        spanning = {read_name((cell,)).group for cell in self.spanning}
        return {self.name.group} if self.name.group else set(filter(None, spanning))


def read_stacks(header: list[Row], width: int) -> list[Stack]:
    """Each column's stack, under a label that no other column of the table has."""
    lines = [(*row.cells, *[""] * width)[:width] for row in header]
    running = [""] * len(lines)
    stacks = []
    seen: Counter[str] = Counter()
    for index in range(width):
        cells = [line[index] for line in lines]
        top = next((level for level, cell in enumerate(cells) if cell), len(cells))
        # A new label ends the spans below it, unless these are units, which run on beneath.
        for level, cell in enumerate(cells):
            if cell or (level > top and read_name((running[level],)).text):
                running[level] = cell
        own = tuple(dict.fromkeys(filter(None, cells)))
        spanning = tuple(
            text for text, cell in zip(running, cells, strict=True) if text and not cell
        )
        label = without_footnotes(" ".join(own)) or f"column {index + 1}"
        seen[plain(label)] += 1
        count = seen[plain(label)]
        stacks.append(Stack(label if count == 1 else f"{label} ({count})", own, spanning))
    return stacks


def name_columns(
    stacks: list[Stack], sample: Sample, family: str | None, rules: dict[str, ColumnRule]
) -> list[Column]:
    """The columns as their labels name them. One that they do not explain is `other`."""
    is_export = any(stack.label in FIELDS for stack in stacks)
    columns = []
    for index, stack in enumerate(stacks):
        column = Column(index, "other", stack.label, symbol=stack.name.symbol)
        keys = (plain(text) for text in (stack.label, *reversed(stack.own)))
        if rule := next((rules[key] for key in keys if key in rules), None):
            column.field, column.origin = rule.field, "rule"
            if rule.unit:
                column.unit, column.unit_origin = find_unit(rule.unit, column.kind), "rule"
        elif is_export and (name := _exported(stack.label)):
            column.field, column.origin = name, "name"
        else:
            _name(column, stack, sample, family)
        if column.field == stack.label and units_of(column.kind):
            column.unit = column.unit or units_of(column.kind)[0]
        column.unit = column.unit or stated_unit(column, stack, sample)
        columns.append(column)
    return columns


def _exported(label: str) -> str | None:
    if label in _PROVENANCE:
        return "skip"
    if label == "vendor":
        return "maker"
    return label if label in FIELDS or label in (*ROW_FACTS, "designation") else None


def _name(column: Column, stack: Stack, sample: Sample, family: str | None) -> None:
    name = stack.name
    if not name.text and (name.units or name.limit) and not name.hints:
        # Only `(kgf)` or `max` is its own: its name is the one that spans it.
        name = read_name(
            (*(cell for cell in stack.spanning if read_name((cell,)).text), *stack.own)
        )
    if _is_under_a_stray_label(name):
        name = read_name(stack.own[1:])
    is_numeric = sample.share(column.index, lambda text: number_in(text) is not None) >= 0.5
    groups = {*stack.groups, *(meaning.group for meaning in name.words)}
    is_empty = not sample.filled(column.index)

    def suits(meaning: Meaning) -> bool:
        kind = kind_of(meaning.field)
        if meaning.needs_group and meaning.group not in groups:
            return False
        if kind == "text":
            return meaning.field == "other" or not (name.units and is_numeric)
        has_unit = not name.units or kind == "number" or _unit_among(name.units, kind)
        return bool(has_unit) and (is_numeric or is_empty)

    meaning = _by_symbol_and_words(
        name,
        stack.groups,
        family,
        list(filter(suits, name.symbols)),
        next(filter(suits, name.words), None),
    )
    if meaning is None and (meaning := next(filter(suits, name.hints), None)):
        column.origin = "hint"
    if meaning:
        column.field, column.symbol = meaning.field_for(name.limit, name.symbol), name.symbol


def _is_under_a_stray_label(name: ColumnName) -> bool:
    """Whether `C0r` has `Speed (r/min)` over it, which must belong to the next column."""
    kinds = {kind_of(meaning.field) for meaning in name.symbols} - {"text", "number"}
    is_at_odds = all(_unit_among(name.units, kind) is None for kind in kinds)
    return bool(kinds and name.units and name.words) and is_at_odds and len(name.symbol) > 1


def _by_symbol_and_words(
    name: ColumnName,
    groups: set[str],
    family: str | None,
    symbols: list[Meaning],
    worded: Meaning | None,
) -> Meaning | None:
    """A symbol says more than words, but words tell `C` from `C` and survive a change of case."""
    if worded and worded.field in ("bore_mm", "outside_mm", "inner_width_mm", "outer_width_mm"):
        return worded
    if "snap" in groups or ("abutments" in groups and name.limit):
        symbols = [m for m in symbols if m.field not in BOUNDARY_SIZES]
    fitting = [m for m in symbols if not m.families or family in m.families]
    if name.symbol == "C" and not fitting:
        fitting = [m for m in symbols if m.field == "outer_width_mm"]
    if worded and worded.group == "dimensions":
        return next((m for m in fitting if m.group == "dimensions"), worded)
    wanted = {worded.group} if worded else groups or {"ratings"}
    return min(fitting, key=lambda meaning: meaning.group not in wanted, default=worded)


def stated_unit(column: Column, stack: Stack, sample: Sample) -> Unit | None:
    """The unit in the column's own labels, in its cells, or in a label that spans it."""
    if not units_of(column.kind):
        return None
    in_cells = (
        parts[1] for text in sample.filled(column.index) if (parts := number_and_unit(text))
    )
    spanning = (unit for cell in reversed(stack.spanning) for unit in read_name((cell,)).units)
    # A Russian newton is often typed with the Latin letter that looks the same.
    latin_newton = ["N"] if stack.own[-1:] == ("H",) else []
    return _unit_among((*stack.name.units, *latin_newton, *in_cells), column.kind) or next(
        filter(None, (find_unit(unit, column.kind) for unit in spanning)), None
    )


def _unit_among(spellings: tuple[str, ...], kind: str) -> Unit | None:
    # `in` is also a plain word, as in "Bore in mm".
    for spelling in sorted(spellings, key=lambda spelling: spelling == "in"):
        if kind == "force":
            spelling = _FORCE_SPELLINGS.get(spelling.lower(), spelling)
        if unit := find_unit(spelling, kind):
            return unit
    return None
