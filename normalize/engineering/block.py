"""Apply one rule to one block."""

from dataclasses import dataclass, field, replace

from bearingbook.extract.grid import Block, Row
from bearingbook.normalize.engineering.entries import Entry
from bearingbook.normalize.engineering.grid import GridReader
from bearingbook.normalize.engineering.headers import with_columns
from bearingbook.normalize.engineering.listed import read_listed
from bearingbook.normalize.engineering.matching import mentions, row_text
from bearingbook.normalize.engineering.rules import Misprint, Part, Rule, Schema
from bearingbook.normalize.engineering.sections import rows_of
from bearingbook.normalize.engineering.values import RuleMismatchError
from bearingbook.normalize.records import Finding, Resolution, Severity


@dataclass(slots=True)
class BlockReading:
    """What a rule got from a block. `gaps` say what it could not read."""

    source_id: str
    block: Block
    rule: Rule
    entries: list[Entry] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    gaps: list[str] = field(default_factory=list)
    # The first line of the printing that is stored, where this block repeats it.
    repeats: int | None = None

    def report(
        self, rule: str, severity: Severity, resolution: Resolution, evidence: str, line: int = 0
    ) -> Finding:
        """A finding about the block, or one of its lines."""
        return Finding(
            rule=rule,
            severity=severity,
            source_id=self.source_id,
            source_line=line or self.block.first_line,
            resolution=resolution,
            evidence=evidence,
        )

    def add_gap(self, gap: str, line: int = 0) -> None:
        """Record that the rule no longer fits some of the block."""
        self.gaps.append(gap)
        evidence = gap + _where_is(self.rule)
        self.findings.append(self.report("stale_rule", "warning", "withheld", evidence, line))


def _where_is(rule: Rule) -> str:
    return f' See "{rule.title}" in {rule.file_name}.' if rule.file_name else ""


def read_block(source_id: str, block: Block, rule: Rule, schema: Schema) -> BlockReading:
    """Everything that the rule reads from the block."""
    reading = BlockReading(source_id, block, rule)
    misprints = _locate_misprints(reading)
    rows = tuple(_mended(row, misprints) for row in block.rows) if misprints else block.rows
    withheld = frozenset(place for place, misprint in misprints.items() if not misprint.right)
    for part in rule.parts:
        try:
            if part.rows:
                _read_listed(reading, part)
            else:
                _read_grid(reading, part, rows, withheld, schema)
        except RuleMismatchError as error:
            reading.add_gap(f"The rule for {part.table} no longer fits the block: {error}.")
    reading.findings += [_misprint(reading, *item) for item in misprints.items()]
    if rule.wrong_heading and reading.entries:
        finding = reading.report("wrong_heading", "warning", "corrected", rule.wrong_heading)
        reading.findings.append(finding)
    return reading


def _read_listed(reading: BlockReading, part: Part) -> None:
    shift = reading.block.first_line - reading.rule.line
    confirmed, stale = read_listed(part, reading.source_id, reading.block, shift)
    reading.entries += confirmed
    for line in sorted({entry.line for entry in stale}):
        reading.add_gap(f"Line {line} no longer shows what the rule lists for {part.table}.", line)


def _read_grid(
    reading: BlockReading,
    part: Part,
    rows: tuple[Row, ...],
    withheld: frozenset[tuple[int, int]],
    schema: Schema,
) -> None:
    rows = rows_of(part, rows)
    reader = GridReader(with_columns(part, rows), schema[part.table], reading.source_id, withheld)
    reading.entries += reader.read(rows)
    if line := reader.stopped_at:
        reading.add_gap(f"Another table begins at line {line}, and no rule describes it.", line)


def _locate_misprints(reading: BlockReading) -> dict[tuple[int, int], Misprint]:
    located = {}
    for misprint in reading.rule.misprints:
        index = misprint.column - 1
        lines = [
            row.line
            for row in reading.block.rows
            if row.cells[index : index + 1] == (misprint.printed,)
            and mentions(row_text(row), misprint.row)
        ]
        if lines:
            located[lines[0], index] = misprint
        else:
            evidence = (
                f'The misprint "{misprint.printed}" is no longer in column {misprint.column} of a '
                f'row that holds "{misprint.row}".{_where_is(reading.rule)}'
            )
            reading.findings.append(reading.report("stale_rule", "note", "kept", evidence))
    return located


def _mended(row: Row, misprints: dict[tuple[int, int], Misprint]) -> Row:
    cells = (
        misprint.right or cell if (misprint := misprints.get((row.line, index))) else cell
        for index, cell in enumerate(row.cells)
    )
    return Row(row.line, tuple(cells))


def _misprint(reading: BlockReading, place: tuple[int, int], misprint: Misprint) -> Finding:
    names = (
        f"{entry.table}.{name}"
        for entry in reading.entries
        for name, cell in entry.printed.items()
        if (cell.line, cell.column) == place
    )
    resolution: Resolution = "corrected" if misprint.right else "withheld"
    return replace(
        reading.report("table_misprint", "error", resolution, misprint.evidence, place[0]),
        field=next(names, None),
        printed=misprint.printed,
        expected=misprint.right or misprint.candidates or None,
    )
