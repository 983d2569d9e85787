"""A row of an engineering table on its way to the database, with the cells behind it."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bearingbook.normalize.records import Finding, Resolution, Severity
from bearingbook.normalize.text import figure

SIZES = ("over_mm", "incl_mm")


class Printed(NamedTuple):
    """The cell behind a value. `scale` is the stored value of one printed unit."""

    text: str
    line: int
    column: int = 0
    scale: float = 1.0
    garbled: bool = False
    withheld: bool = False


@dataclass(slots=True, eq=False)
class Entry:
    """One row to be stored. Entries that were read together share a `section`: their first line."""

    table: str
    source_id: str
    line: int
    section: int
    values: dict[str, Any]
    printed: dict[str, Printed] = field(default_factory=dict)

    def withhold(self, name: str, rule: str, evidence: str, *candidates: float | str) -> Finding:
        """Make a value unknown, and say why."""
        finding = self.finding(name, rule, "error", "withheld", evidence, *candidates)
        self._replace(name, None)
        return finding

    def correct(
        self, name: str, value: float | str, rule: str, evidence: str, severity: Severity = "error"
    ) -> Finding:
        """Replace a value with the one that its witnesses agree on."""
        finding = self.finding(name, rule, severity, "corrected", evidence, value)
        self._replace(name, value)
        return finding

    def finding(
        self,
        name: str,
        rule: str,
        severity: Severity,
        resolution: Resolution,
        evidence: str,
        *expected: float | str,
    ) -> Finding:
        """A finding about one value. `expected` is in the column's unit."""
        cell = self.cell(name)
        return Finding(
            rule=rule,
            severity=severity,
            source_id=self.source_id,
            source_line=cell.line,
            field=f"{self.table}.{name}",
            printed=cell.text,
            expected=" or ".join(map(shown, expected)) or None,
            resolution=resolution,
            evidence=evidence,
        )

    def cell(self, name: str) -> Printed:
        """The cell behind a value; for one that a rule supplies, the value itself."""
        return self.printed.get(name) or Printed(shown(self.values.get(name)), self.line)

    def _replace(self, name: str, value: float | str | None) -> None:
        self.printed[name] = self.cell(name)._replace(garbled=False, withheld=value is None)
        self.values[name] = value


def shown(value: float | str | None) -> str:
    """A value as a finding shows it."""
    return figure(value) if isinstance(value, int | float) else value or ""
