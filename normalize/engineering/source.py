"""Read all the blocks of a source that are not product tables."""

from collections import Counter
from collections.abc import Container
from dataclasses import dataclass
from typing import Any

from bearingbook.extract.grid import Block
from bearingbook.extract.source import Source
from bearingbook.normalize.engineering.block import BlockReading, read_block
from bearingbook.normalize.engineering.entries import Entry
from bearingbook.normalize.engineering.headers import recognise
from bearingbook.normalize.engineering.matching import block_text, match_rules
from bearingbook.normalize.engineering.rule_files import load_rules
from bearingbook.normalize.engineering.rules import Rule, Schema
from bearingbook.normalize.records import Finding
from bearingbook.normalize.text import plain


@dataclass(frozen=True, slots=True)
class SourceReading:
    """The blocks that were offered, and what the rules got from them."""

    source: Source
    other_reading: str
    blocks: list[Block]
    readings: list[BlockReading]
    findings: list[Finding]

    @property
    def entries(self) -> list[Entry]:
        """The entries to store: those of a repeated table only once."""
        return [entry for one in self.readings if not one.repeats for entry in one.entries]


def read_source(source: Source, taken: Container[tuple[str, int]], schema: Schema) -> SourceReading:
    """Read each block that is not `taken` by its rule or, failing that, by its header."""
    blocks = [block for block in source.blocks if (source.source_id, block.first_line) not in taken]
    files = load_rules(source.folder, schema)
    texts = [(block, block_text(block)) for block in blocks] if files else []
    readings: list[BlockReading] = []
    findings = []
    for file in files:
        for rule, matched in match_rules(file.rules, texts):
            read = [read_block(source.source_id, block, rule, schema) for block in matched]
            _mark_repeats(read)
            readings += read
            if not matched and (source.source_id, rule.line) not in taken:
                findings.append(_unmatched(source, rule))
    described = {reading.block.first_line for reading in readings}
    for block in blocks:
        if block.first_line not in described:
            readings += _read_by_header(source, block, schema)
    findings += [finding for reading in readings for finding in reading.findings]
    other_reading = next((file.other_reading for file in files if file.other_reading), "")
    return SourceReading(source, other_reading, blocks, readings, findings)


def title_of(block: Block) -> str | None:
    """The nearest label above a block."""
    return plain(block.labels[-1].text) if block.labels else None


def _read_by_header(source: Source, block: Block, schema: Schema) -> list[BlockReading]:
    part = recognise(block)
    if part is None:
        return []
    rule = Rule(block.first_line, title_of(block) or part.table, [], parts=[part])
    reading = read_block(source.source_id, block, rule, schema)
    return [reading] if reading.entries else []


def _unmatched(source: Source, rule: Rule) -> Finding:
    return Finding(
        rule="stale_rule",
        severity="warning",
        source_id=source.source_id,
        source_line=rule.line,
        resolution="withheld",
        evidence=f'The rule "{rule.title}" in {rule.file_name} matches no block, '
        "and is not applied.",
    )


def _mark_repeats(readings: list[BlockReading]) -> None:
    """Keep the commonest printing of a repeated table, and report rows that differ from it."""
    if len(readings) < 2:
        return
    contents = [tuple(map(_content, reading.entries)) for reading in readings]
    commonest, count = Counter(contents).most_common(1)[0]
    kept = readings[contents.index(commonest)]
    for reading in readings:
        if reading is kept:
            continue
        reading.repeats = kept.block.first_line
        evidence = f"The row differs from {count} other printing(s), as at line {reading.repeats}."
        reading.findings = [one for one in reading.findings if one.rule != "wrong_heading"]
        reading.findings += [
            reading.report("repeat_differs", "warning", "withheld", evidence, entry.line)
            for entry in reading.entries
            if _content(entry) not in commonest
        ]


def _content(entry: Entry) -> tuple[tuple[str, Any], ...]:
    return tuple(entry.values.items())
