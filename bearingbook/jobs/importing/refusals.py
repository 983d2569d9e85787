"""Refuse an import that would give no bearings, or bearings whose main figures are in doubt."""

from collections import Counter
from pathlib import Path

from bearingbook.errors import InputError
from bearingbook.extract.grid import Block
from bearingbook.normalize.products.aligned.grids import split_aligned
from bearingbook.normalize.products.aligned.stacks import read_stacks
from bearingbook.normalize.products.columns import Column
from bearingbook.normalize.products.reader import Products
from bearingbook.normalize.products.tables import ProductTable

_MAIN = ("bore_mm", "outside_mm", "width_mm", "size", "dynamic_rating_kn", "static_rating_kn")
_UNIT_OPTIONS = {
    "length": "--length-unit mm or --length-unit inch",
    "force": "--load-unit with kN, N, daN, kgf or lbf",
    "mass": "--mass-unit with kg, g or lb",
}
_NAME_THEM = 'Name columns with --column, as in --column "Art. no.=designation"'


def remedy(column: Column) -> str:
    """The option that settles a column's doubt."""
    if column.lacks_unit:
        return f"Pass {_UNIT_OPTIONS[column.kind]}."
    return "Pass --decimal-mark , if a comma starts the decimals, or else --decimal-mark ."


def place_of(table: ProductTable) -> str:
    line = (table.header or table.body)[-1 if table.header else 0].line
    return f"page {table.block.page}" if table.block.page else f"line {line}"


def check_understood(path: Path, products: Products) -> None:
    """Raise an error that says what is missing, and which option supplies it."""
    sizes = Counter({id(table): len(table.body) for table in products.tables if table.has_sizes})
    doubts = [
        (table, column)
        for table in products.tables
        for column in table.columns
        if column.doubt and (column.field in _MAIN or not column.lacks_unit)
    ]
    # One odd table among many is reported, and does not stop the others.
    doubted = {id(table): len(table.body) for table, _ in doubts}
    if doubts and 2 * sum(doubted.values()) >= sizes.total():
        table, column = doubts[0]
        raise InputError(
            f'{path}, {place_of(table)}, column "{column.label}": {column.doubt}. {remedy(column)}'
        )
    if not products.rows:
        raise InputError(f"{path}{_why_no_rows(products)}")


def _why_no_rows(products: Products) -> str:
    for table in products.tables:
        if "designation" not in table.fields:
            return (
                f", {place_of(table)}: found no column of designations among "
                f"{_listed([column.label for column in table.columns])}. {_NAME_THEM}."
            )
    for finding in products.findings:
        return f", line {finding.source_line}: no row could be read. {finding.evidence}"
    labels = _labels_of_longest(products.source.blocks)
    if not labels:
        return ": found no table of bearings: no row holds two figures or more."
    return (
        ": found no table of bearings, which needs a designation and sizes. The longest table has "
        f'the columns {_listed(labels)}. {_NAME_THEM} --column "Hole=bore_mm mm".'
    )


def _labels_of_longest(blocks: list[Block]) -> list[str]:
    grids = [grid for block in blocks for grid in split_aligned(block)]
    if not grids:
        return []
    header, body = max(grids, key=lambda grid: len(grid.body))
    return [stack.label for stack in read_stacks(header, len(body[0].cells))]


def _listed(labels: list[str]) -> str:
    shown = [f'"{label[:40]}"' for label in labels[:20]]
    return ", ".join(shown) + (", ..." if len(labels) > 20 else "")
