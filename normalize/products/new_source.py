"""Read a catalogue for the first time, when no source.toml says yet how it is laid out."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from bearingbook.extract.formats import Converted
from bearingbook.extract.source import make_source, read_blocks
from bearingbook.extract.transposed import transposed
from bearingbook.normalize.fields import BOUNDARY_SIZES
from bearingbook.normalize.products.aligned.grids import split_aligned
from bearingbook.normalize.products.aligned.stacks import read_stacks
from bearingbook.normalize.products.columns import Column
from bearingbook.normalize.products.reader import Products, read_products
from bearingbook.normalize.products.tables import ProductTable
from bearingbook.normalize.records import BlockReport
from bearingbook.normalize.text import plain

_MAIN = (*BOUNDARY_SIZES, "size", "dynamic_rating_kn", "static_rating_kn")
_TURNED = (
    "The file has one bearing in each column. tables.txt has them as rows, and line numbers "
    "refer to it."
)


def read_new_source(
    converted: Converted, path: Path, folder: Path, settings: dict[str, Any]
) -> tuple[Products, Converted]:
    """The products, and the text in the first layout that gives any, or else as it came."""

    def read(layout: Converted) -> Products:
        aligned = {"aligned": True} if layout.aligned else {}
        blocks = read_blocks(layout.text, path, keep_prose=layout.aligned)
        return read_products(make_source(folder, settings | aligned, blocks))

    as_printed = read(converted)
    if as_printed.rows:
        return as_printed, converted
    # A text whose headers say nothing in order may have them as a spreadsheet does.
    as_sheet = converted._replace(aligned=True)
    if not converted.aligned and (products := read(as_sheet)).rows:
        return products, as_sheet
    turned = as_sheet._replace(text=transposed(converted.text), notes=[*converted.notes, _TURNED])
    if "\t" in turned.text.strip():
        products = read(turned)
        if any(row.table.has_sizes for row in products.rows):
            return products, turned
    return as_printed, converted


def with_own_vendors(products: Products) -> Products | None:
    """The products read again with each row's maker as its vendor. None if a row names none."""
    labels = [c.label for table in products.tables for c in table.columns if c.field == "maker"]
    makers = [cell.text for row in products.rows for cell in row.cells if cell.field == "maker"]
    if not makers or len(makers) < len(products.rows):
        return None
    vendor = ", ".join(sorted(set(makers))) if len(set(makers)) <= 3 else "Several makers"
    settings = products.source.settings
    columns = settings.get("columns", {}) | dict.fromkeys(labels, "vendor")
    settings = settings | {"vendor": vendor, "columns": columns}
    return read_products(replace(products.source, vendor=vendor, settings=settings))


def unknown_labels(products: Products, labels: Iterable[str]) -> list[str]:
    """Those of the labels that no product table prints."""
    whole = {column.label for table in products.tables for column in table.columns}
    cells = {cell for table in products.tables for row in table.header for cell in row.cells}
    printed = set(map(plain, whole | cells))
    return [label for label in labels if plain(label) not in printed]


def main_doubt(products: Products) -> tuple[ProductTable, Column] | None:
    """A column whose unit or decimal mark is unsure, if such doubts spoil half of the rows.

    One odd table among many does not stop the others.
    """
    doubts = [
        (table, column)
        for table in products.tables
        for column in table.columns
        if column.doubt and (column.field in _MAIN or not column.lacks_unit)
    ]
    doubted = sum({id(table): len(table.body) for table, _ in doubts}.values())
    rows = sum(len(table.body) for table in products.tables if table.has_sizes)
    return doubts[0] if doubts and 2 * doubted >= rows else None


def longest_table_labels(products: Products) -> list[str]:
    """The labels of the source's longest table of figures, whatever it is a table of."""
    grids = [grid for block in products.source.blocks for grid in split_aligned(block)]
    if not grids:
        return []
    header, body = max(grids, key=lambda grid: len(grid.body))
    return [stack.label for stack in read_stacks(header, len(body[0].cells))]


def skipped_blocks(products: Products) -> Iterator[BlockReport]:
    """A report on each block that holds no products."""
    read = {report.first_line for report in products.reports}
    for block in products.source.blocks:
        if block.first_line not in read:
            page = f", on page {block.page}" if block.page else ""
            yield BlockReport(
                source_id=products.source.source_id,
                first_line=block.first_line,
                last_line=block.last_line,
                title=" | ".join(filter(None, block.rows[0].cells))[:200] or None,
                outcome="unread",
                reason=f"not a table of products{page}",
                rows_read=0,
            )
