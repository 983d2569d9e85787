"""Compile the product tables of all sources into checked frames."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from bearingbook.extract.source import Source
from bearingbook.normalize.products.bearings import PRINTED_COLUMNS, make_bearings
from bearingbook.normalize.products.reader import Products, read_products
from bearingbook.normalize.products.speeds import with_speeds
from bearingbook.normalize.records import BlockReport, Finding
from bearingbook.validate.products import settle_misprints
from bearingbook.validate.schemas import enforce, frame_of_columns, make_frame
from bearingbook.validate.status import statuses
from bearingbook.validate.tables import BEARINGS, PRINTED_VALUES, VARIANTS


@dataclass(slots=True)
class ProductData:
    """The product tables. `header_lines` are the (source_id, line) that name their columns."""

    bearings: pd.DataFrame
    variants: pd.DataFrame
    printed_values: pd.DataFrame
    findings: list[Finding]
    reports: list[BlockReport]
    header_lines: set[tuple[str, int]]


def read_all_products(sources: Sequence[Source]) -> ProductData:
    """Every product row, as printed. Each source becomes frames at once, to save memory."""
    ids: Counter[str] = Counter()
    parts = [product_data(read_products(source), ids) for source in sources]
    return ProductData(
        bearings=pd.concat([part.bearings for part in parts], ignore_index=True),
        variants=pd.concat([part.variants for part in parts], ignore_index=True),
        printed_values=pd.concat([part.printed_values for part in parts], ignore_index=True),
        findings=[finding for part in parts for finding in part.findings],
        reports=[report for part in parts for report in part.reports],
        header_lines={line for part in parts for line in part.header_lines},
    )


def product_data(products: Products, ids: Counter[str]) -> ProductData:
    """One source's rows as frames. `ids` counts the bearing ids that are taken."""
    source = products.source
    made = make_bearings(products, ids)
    printed = dict(zip(PRINTED_COLUMNS, zip(*made.printed_values, strict=True), strict=False))
    return ProductData(
        bearings=make_frame(BEARINGS, made.bearings),
        variants=make_frame(VARIANTS, made.variants),
        printed_values=frame_of_columns(PRINTED_VALUES, printed),
        findings=products.findings + made.findings,
        reports=products.reports,
        header_lines={(source.source_id, row.line) for t in products.tables for row in t.header},
    )


def check_products(data: ProductData, sources: Sequence[Source]) -> None:
    """Correct or withhold what is wrong, in place; then fill in what depends on checked values."""
    data.findings = settle_misprints(data.bearings, data.printed_values, sources, data.findings)
    data.bearings["status"] = statuses(data.bearings["bearing_id"], ())
    data.findings += enforce(BEARINGS, data.bearings)
    data.bearings["status"] = statuses(data.bearings["bearing_id"], data.findings)
    data.variants = with_speeds(data.variants, data.bearings)
