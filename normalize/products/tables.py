"""Recognise one table: its family, and the meaning and unit of each column."""

from collections.abc import Sequence
from dataclasses import dataclass

from bearingbook.extract.grid import Block, Row
from bearingbook.normalize.products.aligned.stacks import read_stacks
from bearingbook.normalize.products.aligned.table import recognise_aligned
from bearingbook.normalize.products.column_units import assign_units
from bearingbook.normalize.products.columns import Column, Profile, align, profile_columns
from bearingbook.normalize.products.decimal_marks import decimal_mark
from bearingbook.normalize.products.headers import Header, Slot, read_header
from bearingbook.normalize.products.inference import infer
from bearingbook.normalize.products.layout import Grid, gather_suffixes
from bearingbook.normalize.products.meanings import settle_meanings, with_field
from bearingbook.normalize.products.rules import Rule, for_labels, merged
from bearingbook.normalize.products.sample import Sample
from bearingbook.normalize.products.vocabulary import Heading
from bearingbook.normalize.text import plain
from bearingbook.normalize.units import find_unit

_SIZES = {"bore_mm", "outside_mm", "size"}
# What only a table of products prints.
_PRODUCT_FIELDS = {"designation", "dynamic_rating_kn", "static_rating_kn", "mass_kg"}


@dataclass(slots=True)
class ProductTable:
    """A table of products, or one page of it. `family` is the one by which symbols were read."""

    block: Block
    heading: Heading
    rules: list[Rule]
    rule: Rule
    header: list[Row]
    body: list[Row]
    columns: list[Column]
    family: str | None

    @property
    def fields(self) -> set[str]:
        return {column.field for column in self.columns} - {"other", "variants", "skip"}

    @property
    def title(self) -> str | None:
        return self.rule.title or self.heading.text

    @property
    def lists_products(self) -> bool:
        return bool(self.fields & _PRODUCT_FIELDS)

    @property
    def has_sizes(self) -> bool:
        """False for a facing page, whose rows only continue those of another table."""
        return bool(self.fields & _SIZES)


def recognise(
    grid: Grid, block: Block, heading: Heading, rules: list[Rule], before: ProductTable | None
) -> ProductTable | None:
    """The grid as a product table, or None if it is something else. `before` is the last one."""
    if not grid.body:
        return None
    if any(rule.aligned for rule in rules):
        return _recognise_aligned(grid, block, heading, rules, before)
    return _recognise_by_order(grid, block, heading, rules)


def _recognise_by_order(
    grid: Grid, block: Block, heading: Heading, rules: list[Rule]
) -> ProductTable | None:
    """For OCR text, whose labels come in their columns' order but may stand cells away."""
    header = read_header(grid.header)
    rules = for_labels(rules, (plain(cell) for row in grid.header for cell in row.cells))
    rule = merged(rules)
    family = rule.facts.get("family", heading.family)
    slots = header.slots(family, rule.by_label)
    if not rule.by_position and not _promises_products({slot.field for slot in slots}):
        return None
    mark = rule.decimal_mark or decimal_mark(grid.body)
    body, profiles = grid.body, profile_columns(grid.body, mark)
    if rule.by_position:
        columns = _by_position(rule, header)
    else:
        if gathered := _with_gathered_suffixes(header, slots, body, profiles):
            body, slots = gathered
            profiles = profile_columns(body, mark)
        columns = _without_overflow(align(header, slots, profiles), profiles)
        settle_meanings(columns, profiles, family)
    for column in columns:
        column.decimal_mark = mark
    assign_units(columns, header, body, _default_units(heading, rule))
    if any(column.lacks_unit for column in columns):
        infer(columns, body, family, mark)
    table = ProductTable(block, heading, rules, rule, grid.header, body, columns, family)
    return table if _promises_products(table.fields) else None


def _recognise_aligned(
    grid: Grid, block: Block, heading: Heading, rules: list[Rule], before: ProductTable | None
) -> ProductTable | None:
    """For PDFs and spreadsheets, in which each label stands over its own column."""
    width = max(len(row.cells) for row in (*grid.header, *grid.body))
    stacks, sample = read_stacks(grid.header, width), Sample(grid.body)
    rules = [rule for rule in rules if rule.covers(grid.body[0].line, grid.body[-1].line)]
    rules = for_labels(rules, [plain(stack.label) for stack in stacks])
    rule = merged(rules)
    labels = rule.by_label | {
        plain(stack.label): given for stack, given in zip(stacks, rule.by_position, strict=False)
    }
    family = rule.facts.get("family", heading.family)
    mark = rule.decimal_mark or decimal_mark(sample.rows)
    columns, read_as = recognise_aligned(stacks, sample, family, labels, mark)
    defaults = _default_units(heading, rule)
    if before and not with_field(columns, "outside_mm", "size"):
        # A facing page leaves its family and its units to the page before.
        if before.family and not read_as:
            columns, read_as = recognise_aligned(stacks, sample, before.family, labels, mark)
        for column in with_field(before.columns, "outside_mm"):
            if column.unit and not column.witness:
                defaults.setdefault("length", column.unit.name)
    table = ProductTable(block, heading, rules, rule, grid.header, grid.body, columns, read_as)
    if len(table.fields) < 3 - ("size" in table.fields):
        return None
    assign_units(columns, None, grid.body, defaults)
    infer(columns, grid.body, read_as, rule.decimal_mark, before.body if before else ())
    return table


def _default_units(heading: Heading, rule: Rule) -> dict[str, str]:
    return ({"length": heading.length_unit} if heading.length_unit else {}) | rule.units


def _promises_products(fields: set[str]) -> bool:
    if fields & {*_SIZES, "shaft_mm"}:
        return bool(fields & _PRODUCT_FIELDS) and len(fields) >= 3
    return len(fields) >= 3 and any(
        name in _PRODUCT_FIELDS or "abutment" in name for name in fields
    )


def _by_position(rule: Rule, header: Header) -> list[Column]:
    columns = []
    for index, given in enumerate(rule.by_position):
        names = [label.text for label in header.stack(index) if label.name]
        column = Column(index, given.field, names[-1] if names else "")
        if given.unit:
            column.unit, column.unit_origin = find_unit(given.unit, column.kind), "rule"
        columns.append(column)
    return columns


def _with_gathered_suffixes(
    header: Header, slots: Sequence[Slot], body: list[Row], profiles: list[Profile]
) -> tuple[list[Row], list[Slot]] | None:
    """The body and slots with one suffix column, if suffixes are all but the last of the row."""
    fields = [slot.field for slot in slots]
    if "variants" not in fields or "designation" not in fields:
        return None
    named = fields.index("designation")
    if len([name for name in fields[named + 1 :] if name != "variants"]) > 1:
        return None
    leading = align(header, slots[: named + 1], profiles)
    index = next((column.index for column in leading if column.field == "designation"), None)
    gathered = None if index is None else gather_suffixes(body, index)
    if gathered is None:
        return None
    suffixes = next(slot for slot in slots if slot.field == "variants")
    rest = [slot for slot in slots[named + 1 :] if slot.field != "variants"]
    return gathered, [*slots[: named + 1], suffixes, *rest]


def _without_overflow(columns: list[Column], profiles: list[Profile]) -> list[Column]:
    """Drop last columns that have no label and exist only because a few rows run long."""
    while columns and not columns[-1].slot and not columns[-1].label:
        if profiles[columns[-1].index].filled > 0.3:
            break
        columns.pop()
    return columns
