"""Recognise the columns of an aligned table: by their labels, then by their cells."""

from bearingbook.normalize.products.aligned.contents import (
    drop_repeats,
    drop_unlikely,
    recognise_contents,
)
from bearingbook.normalize.products.aligned.designations import find_designations, usual_family
from bearingbook.normalize.products.aligned.stacks import Stack, name_columns, stated_unit
from bearingbook.normalize.products.columns import Column
from bearingbook.normalize.products.meanings import settle_meanings
from bearingbook.normalize.products.rules import ColumnRule
from bearingbook.normalize.products.sample import Sample


def recognise_aligned(
    stacks: list[Stack],
    sample: Sample,
    family: str | None,
    rules: dict[str, ColumnRule],
    decimal_mark: str,
) -> tuple[list[Column], str | None]:
    """The columns with the units that they state, and the family by which symbols were read."""
    columns = _named(stacks, sample, family, rules)
    # What `b` or `H` means depends on the family, which only the designations may tell.
    if (usual := usual_family(columns, sample)) and not family:
        family = usual
        columns = _named(stacks, sample, family, rules)
    for column in columns:
        column.decimal_mark = decimal_mark
    recognise_contents(columns, sample, family)
    settle_meanings([c for c in columns if c.origin not in ("rule", "name")], [], family)
    for column, stack in zip(columns, stacks, strict=True):
        column.unit = column.unit or stated_unit(column, stack, sample)
    drop_repeats(columns, sample)
    return columns, family


def _named(
    stacks: list[Stack], sample: Sample, family: str | None, rules: dict[str, ColumnRule]
) -> list[Column]:
    columns = name_columns(stacks, sample, family, rules)
    drop_unlikely(columns, sample)
    find_designations(columns, stacks, sample)
    return columns
