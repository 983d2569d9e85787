"""What a build made, in figures."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from bearingbook.build.assemble import Frames
from bearingbook.validate.tables import BEARINGS, FINDINGS, SOURCE_TABLES

# These findings are about what the user wrote, and would be lost among the catalogue's own.
_NOT_APPLIED = {
    "stale_erratum": "errata",
    "stale_rule": "reading rules",
    "unused_rule": "reading rules",
}


@dataclass(frozen=True, slots=True)
class BuildSummary:
    """Counts by maker, status, outcome and severity. `seconds` is the time of each stage."""

    out: Path
    bearings: dict[str, int]
    statuses: dict[str, int]
    tables: dict[str, int]
    findings: dict[str, int]
    unresolved_errors: int
    notes: list[str]
    seconds: dict[str, float]


def summarise(out: Path, frames: Frames) -> BuildSummary:
    """What the frames tell. The caller adds the times."""

    def counts(values: Iterable[str]) -> dict[str, int]:
        return dict(Counter(values).most_common())

    findings = frames[FINDINGS]
    unresolved = (findings["severity"] == "error") & (findings["resolution"] != "corrected")
    return BuildSummary(
        out=out,
        bearings=counts(frames[BEARINGS]["vendor"]),
        statuses=counts(frames[BEARINGS]["status"]),
        tables=counts(frames[SOURCE_TABLES]["outcome"]),
        findings=counts(findings["severity"]),
        unresolved_errors=int(unresolved.sum()),
        notes=_not_applied(findings["rule"]),
        seconds={},
    )


def _not_applied(rules: Iterable[str]) -> list[str]:
    counts = Counter(rules)
    return [
        f"{kind} not applied: {counts[rule]:,}. See `bearingbook findings --rule {rule}`."
        for rule, kind in _NOT_APPLIED.items()
        if counts[rule]
    ]
