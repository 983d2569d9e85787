"""Compile the product tables of all sources into checked frames."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

import pandas as pd

from bearingbook.build.reading import read_tables
from bearingbook.extract.source import Source
from bearingbook.normalize.products.bearings import PRINTED_COLUMNS, Bearings
from bearingbook.normalize.products.speeds import with_speeds
from bearingbook.normalize.records import BlockReport, Finding
from bearingbook.validate.misprints.claims import Claim, claims_of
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
    claims: list[Claim]
    findings: list[Finding]
    reports: list[BlockReport]
    header_lines: set[tuple[str, int]]


def read_all_products(sources: Sequence[Source]) -> ProductData:
    """Every product row of the sources, as printed."""
    return product_data(islice(read_tables(sources), len(sources)))


def product_data(by_source: Iterable[Bearings]) -> ProductData:
    """All sources' rows as frames. Each is converted as it comes, to save memory."""
    parts = [_as_frames(made) for made in by_source]
    return ProductData(
        bearings=pd.concat([part.bearings for part in parts], ignore_index=True),
        variants=pd.concat([part.variants for part in parts], ignore_index=True),
        printed_values=pd.concat([part.printed_values for part in parts], ignore_index=True),
        claims=[claim for part in parts for claim in part.claims],
        findings=[finding for part in parts for finding in part.findings],
        reports=[report for part in parts for report in part.reports],
        header_lines={line for part in parts for line in part.header_lines},
    )


def _as_frames(made: Bearings) -> ProductData:
    printed = dict(zip(PRINTED_COLUMNS, zip(*made.printed_values, strict=True), strict=False))
    return ProductData(
        bearings=make_frame(BEARINGS, made.bearings),
        variants=make_frame(VARIANTS, made.variants),
        printed_values=frame_of_columns(PRINTED_VALUES, printed),
        claims=claims_of(made.bearings),
        findings=made.findings,
        reports=made.reports,
        header_lines=made.header_lines,
    )


def check_products(data: ProductData, sources: Sequence[Source]) -> None:
    """Correct or withhold what is wrong, in place; then fill in what depends on checked values."""
    data.findings = settle_misprints(
        data.bearings, data.printed_values, data.claims, sources, data.findings
    )
    data.bearings["status"] = statuses(data.bearings["bearing_id"], ())
    data.findings += enforce(BEARINGS, data.bearings)
    data.bearings["status"] = statuses(data.bearings["bearing_id"], data.findings)
    data.variants = with_speeds(data.variants, data.bearings)
