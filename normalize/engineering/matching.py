"""Find the block that each rule describes, by its text, wherever edits have moved it."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from bearingbook.extract.grid import Block, Row
from bearingbook.normalize.engineering.rules import Rule
from bearingbook.normalize.text import latin, plain

_MARKUP = re.compile(r"[<_\\${}*#&]")


@lru_cache(maxsize=16384)
def searchable(text: str) -> str:
    """The text as rules quote it: plain, in lower case, with single spaces between cells."""
    if text.isascii() and not _MARKUP.search(text):
        return " ".join(text.split()).lower()
    return latin(plain(text)).casefold()


def row_text(row: Row) -> str:
    """A row as rules quote it."""
    return searchable(" ".join(row.cells))


def block_text(block: Block) -> str:
    """A block and the labels above it, as rules quote them."""
    labels = (searchable(label.text) for label in block.labels)
    return " ".join([*labels, *map(row_text, block.rows)])


def mentions(text: str, quote: str) -> bool:
    """Whether the text holds the quotation, or one of its alternatives between bars."""
    return any(searchable(choice) in text for choice in quote.split("|"))


def match_rules(
    rules: Sequence[Rule], blocks: Sequence[tuple[Block, str]]
) -> Iterator[tuple[Rule, list[Block]]]:
    """Each rule with its blocks, given with their text. A block goes to one rule at most.

    Of several that fit, a rule takes the nearest to its line, moved as far as the last rule's was.
    """
    free = {block.first_line: block for block, _ in blocks}
    texts = {block.first_line: text for block, text in blocks}
    shift = 0
    for rule in rules:
        found = set(free)
        for quote in rule.find:
            choices = [searchable(choice) for choice in quote.split("|")]
            found = {line for choice in choices for line in found if choice in texts[line]}
        matched = [free[line] for line in sorted(found)]
        if matched and not rule.every:
            expected = rule.line + shift
            matched = [min(matched, key=lambda block: abs(block.first_line - expected))]
            shift = matched[0].first_line - rule.line
        for block in matched:
            del free[block.first_line]
        yield rule, matched
