"""Read and check every block that is not a product table."""

from collections.abc import Container, Sequence
from dataclasses import dataclass
from typing import Any

from bearingbook.extract.source import Source
from bearingbook.normalize.records import BlockReport, Finding
from bearingbook.validate.engineering.tables import ENGINEERING_TABLES


@dataclass(frozen=True, slots=True)
class EngineeringData:
    """Rows by table name, what was found wrong, and what became of each block."""

    tables: dict[str, list[dict[str, Any]]]
    findings: list[Finding]
    reports: list[BlockReport]


def compile_engineering(
    sources: Sequence[Source], taken: Container[tuple[str, int]]
) -> EngineeringData:
    """Compile the blocks whose (source_id, first_line) the product reader has not `taken`."""
    reports = [
        BlockReport(
            source_id=source.source_id,
            first_line=block.first_line,
            last_line=block.last_line,
            title=None,
            outcome="unread",
            reason="No reader recognised it.",
            rows_read=0,
        )
        for source in sources
        for block in source.blocks
        if (source.source_id, block.first_line) not in taken
    ]
    return EngineeringData({table.name: [] for table in ENGINEERING_TABLES}, [], reports)
