"""What every reader reports besides its data: findings, and what became of each block."""

from dataclasses import dataclass
from typing import Literal

Severity = Literal["error", "warning", "note"]
Resolution = Literal["corrected", "withheld", "kept"]
Outcome = Literal["read", "partly_read", "unread", "unreadable", "not_data"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    """One thing found wrong: a row of `findings`.

    `expected` is the right value or, for a withheld one, the candidates joined by " or ".
    """

    rule: str
    severity: Severity
    source_id: str
    source_line: int
    bearing_id: str | None = None
    field: str | None = None
    printed: str | None = None
    expected: str | None = None
    resolution: Resolution
    evidence: str


@dataclass(frozen=True, slots=True, kw_only=True)
class BlockReport:
    """What became of one block: a row of `source_tables`."""

    source_id: str
    first_line: int
    last_line: int
    title: str | None
    outcome: Outcome
    reason: str
    rows_read: int
