"""Read every product table of a source, and account for every row of each."""

import re
from collections import Counter
from dataclasses import dataclass, field, replace

from bearingbook.extract.grid import SHEET_MARK, Block
from bearingbook.extract.source import Source
from bearingbook.normalize.products.aligned.grids import split_aligned
from bearingbook.normalize.products.body import read_rows
from bearingbook.normalize.products.facing import may_face, pair_rows
from bearingbook.normalize.products.layout import Grid, split_block
from bearingbook.normalize.products.rows import ProductRow
from bearingbook.normalize.products.rules import Rule, read_rules, selecting
from bearingbook.normalize.products.tables import ProductTable, recognise
from bearingbook.normalize.products.vocabulary import TOTALS, Heading, read_heading
from bearingbook.normalize.records import BlockReport, Finding, Severity
from bearingbook.normalize.text import plain

# A facing page may be printed this many product tables after the page that it continues.
FACING_REACH = 3
_TOO_MANY_CELLS = "it has more cells than the header, as when decimal commas are not in quotes"

_ALONE = (
    "These ratings were left out: they come with no sizes, and fit no table on the page before."
)
_TITLE = re.compile(r"# .*[^\W\d]{4} .*[^\W\d]{4}|# .*[^\W\d]{12}")


@dataclass(slots=True)
class Products:
    """What a source's product tables hold. `rows` have a designation and at least one figure."""

    source: Source
    tables: list[ProductTable] = field(default_factory=list)
    rows: list[ProductRow] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    reports: list[BlockReport] = field(default_factory=list)


@dataclass(slots=True)
class _Page:
    table: ProductTable
    rows: list[ProductRow]
    continues: ProductTable | None = None
    is_continued: bool = False
    read: int = 0
    skipped: list[str] = field(default_factory=list)


def read_products(source: Source) -> Products:
    """Find, read and join the source's product tables. Other blocks are left alone."""
    products = Products(source)
    rules = read_rules(source)
    pages: list[_Page] = []
    for table in _product_tables(source, rules):
        page = _Page(table, read_rows(table))
        is_facing = may_face(table) and _join_facing(page, pages[-FACING_REACH:], products)
        if is_facing or table.has_sizes or (table.rule.aligned and _stands_alone(table)):
            pages.append(page)
        elif table.rule.aligned and "dynamic_rating_kn" in table.fields:
            line = table.block.first_line
            products.findings.append(
                _finding(source, "no_facing_page", "error", line, None, _ALONE)
            )
    pages = [p for p in pages if p.continues or p.is_continued or p.table.lists_products]
    for page in pages:
        if not page.continues:
            _collect(page, products)
    products.tables = [page.table for page in pages]
    products.reports = _reports(source, pages)
    used = {id(rule) for table in products.tables for rule in table.rules}
    for rule in rules[1:]:
        if id(rule) not in used:
            entry = rule.place.rpartition(", ")[2]
            why = f"In source.toml, {entry} matches no product table, and was not applied."
            products.findings.append(_finding(source, "unused_rule", "warning", 1, None, why))
    return products


def _stands_alone(table: ProductTable) -> bool:
    """A spreadsheet may list designations and ratings without their sizes."""
    return table.block.page is None and {"designation", "dynamic_rating_kn"} <= table.fields


def _product_tables(source: Source, rules: list[Rule]) -> list[ProductTable]:
    tables: list[ProductTable] = []
    aligned = rules[0].aligned
    heading = first = read_heading([source.title or ""]) if aligned else Heading()
    for block in source.blocks:
        if aligned and _starts_afresh(block):
            heading = first
        heading = _heading_of(block, heading)
        applying = selecting(rules, block, heading.text)
        for grid in split_aligned(block) if aligned else split_block(block):
            before = tables[-1] if tables else None
            if before and _runs_on(grid, block, before):
                grid = Grid(before.header, grid.body)
            if table := recognise(grid, block, heading, applying, before):
                tables.append(table)
    return tables


def _starts_afresh(block: Block) -> bool:
    """Whether a new sheet, or a page's own title, ends the heading that held so far."""
    texts = [label.text for label in block.labels]
    is_titled = block.page is not None and any(_TITLE.match(text) for text in texts)
    return is_titled or any(text.startswith(SHEET_MARK) for text in texts)


def _heading_of(block: Block, before: Heading) -> Heading:
    """A heading holds until the next one that names a family."""
    titles = [row.cells[0] for row in block.rows[:3] if row.cells[0] and not any(row.cells[1:])]
    heading = read_heading([*(label.text for label in block.labels), *titles])
    if heading.family:
        return heading
    return before._replace(
        special_use=heading.special_use or before.special_use, length_unit=heading.length_unit
    )


def _runs_on(grid: Grid, block: Block, above: ProductTable) -> bool:
    """Whether a grid with no header is the rest of the table just above it."""
    return (
        not grid.header
        and bool(grid.body)
        and block.first_line - above.block.last_line <= 4
        and abs(len(grid.body[0].cells) - len(above.block.rows[-1].cells)) <= 1
    )


def _join_facing(page: _Page, earlier: list[_Page], products: Products) -> bool:
    for left in earlier:
        if left.continues or left.is_continued:
            continue
        figures = [row for row in left.rows if row.cells]
        pairs = pair_rows(figures, [row for row in page.rows if row.cells or row.names])
        if pairs is None:
            continue
        page.continues, page.read, left.is_continued = left.table, len(pairs), True
        repeated = left.table.fields
        for first, second in pairs:
            first.cells += [cell for cell in second.cells if cell.field not in repeated]
            first.names += second.names
            first.others += second.others
        joined = {row.line for pair in pairs for row in pair}
        why = f"no row of the facing page (line {left.table.block.first_line}) has these sizes"
        for row in page.rows:
            if row.line not in joined:
                _skip(page, row, "spurious_row", "warning", why, products)
        why = f"No row of its facing page (line {page.table.block.first_line}) fits this row."
        products.findings += [
            _finding(products.source, "facing_row_missing", "warning", row.line, None, why)
            for row in figures
            if row.line not in joined
        ]
        return True
    return False


def _collect(page: _Page, products: Products) -> None:
    for row in page.rows:
        if row.out_of_step and page.table.rule.aligned:
            _skip(page, row, "row_not_read", "error", _TOO_MANY_CELLS, products)
        elif not any(isinstance(cell.value, float) for cell in row.cells):
            _skip(page, row, "row_not_read", "note", "it holds no figures", products)
        elif any(TOTALS.fullmatch(cell.text) for cell in (*row.names[:1], *row.others[:1])):
            _skip(page, row, "row_not_read", "note", "it is a total", products)
        elif not row.names:
            _skip(page, row, "row_not_read", "error", "it has no designation", products)
        else:
            products.rows.append(row)
            page.read += 1


def _skip(
    page: _Page, row: ProductRow, rule: str, severity: Severity, why: str, products: Products
) -> None:
    page.skipped.append(f"line {row.line} left out: {why}")
    block = page.table.block
    printed = " | ".join(block.rows[row.line - block.first_line].cells).strip("| ")
    evidence = f"The row was left out: {why}."
    finding = _finding(products.source, rule, severity, row.line, printed, evidence)
    products.findings.append(replace(finding, resolution="withheld"))


def _finding(
    source: Source, rule: str, severity: Severity, line: int, printed: str | None, evidence: str
) -> Finding:
    return Finding(
        rule=rule,
        severity=severity,
        source_id=source.source_id,
        source_line=line,
        printed=printed,
        resolution="kept",
        evidence=evidence,
    )


def _reports(source: Source, pages: list[_Page]) -> list[BlockReport]:
    by_block: dict[int, list[_Page]] = {}
    for page in pages:
        by_block.setdefault(page.table.block.first_line, []).append(page)
    return [_report(source, same) for same in by_block.values()]


def _report(source: Source, pages: list[_Page]) -> BlockReport:
    first = pages[0]
    block = first.table.block
    read = sum(page.read for page in pages)
    faults = [why for page in pages for why in page.skipped]
    if len(faults) > 5:
        counts = Counter(why.partition(": ")[2] for why in faults)
        faults = [f"{count} rows left out: {why}" for why, count in counts.items()]
    faults += [
        f"column {column.index + 1} ({column.label}) is kept as printed: {column.doubt}"
        for page in pages
        for column in page.table.columns
        if column.doubt
    ]
    what = "product table"
    if first.continues:
        what = f"facing page of the product table at line {first.continues.block.first_line}"
    nearest = plain(block.labels[-1].text) if block.labels else None
    return BlockReport(
        source_id=source.source_id,
        first_line=block.first_line,
        last_line=block.last_line,
        title=first.table.title or nearest,
        outcome="unread" if not read else "partly_read" if faults else "read",
        reason="; ".join([what, *faults]),
        rows_read=read,
    )
