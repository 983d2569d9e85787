"""Find a table's columns from where its words lie. No ruled lines are needed."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from bearingbook.extract.pdf.words import TextLine, Word

# A gutter may be crossed by this share of the words on either side of it: long entries overrun.
_OVERRUN = 0.15
_LEADING_DIGITS = re.compile(r"[(\[{]?\d{1,3}")
_THOUSANDS = re.compile(r"\d{3}([.,]\d+)?([^\d.,].*)?")
_FRACTION = re.compile(r"\d+/\d+\"?|[¼-¾⅐-⅞]")
_MARK = re.compile(r"[*†‡•●○■□▲△▶►◆※]+|\(?\d\)")


class Column(NamedTuple):
    left: float
    right: float

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    def widened_to(self, word: Word) -> "Column":
        return Column(min(self.left, word.left), max(self.right, word.right))

    def overlap(self, word: Word) -> float:
        """The width that it shares with the word. If negative, the distance between the two."""
        return min(self.right, word.right) - max(self.left, word.left)


def find_columns(lines: Sequence[TextLine]) -> list[Column]:
    """The strips that the lines' words fill, joined where they are parts of one entry."""
    strips = [
        Column(*strip)
        for run in _filled_runs([word for line in lines for word in line.words])
        for strip in _cut_at_gutters(run)
    ]
    rows = [cells_of(line.words, strips) for line in lines]
    columns = strips[:1]
    for index, strip in enumerate(strips[1:], start=1):
        pairs = [(r[index - 1][-1], r[index][0]) for r in rows if r[index - 1] and r[index]]
        if _are_one_entry(pairs):
            columns[-1] = Column(columns[-1].left, strip.right)
        else:
            columns.append(strip)
    return columns


def cells_of(words: Sequence[Word], columns: Sequence[Column]) -> list[list[Word]]:
    """The words of one line, sorted into the columns."""
    cells: list[list[Word]] = [[] for _ in columns]
    index = 0
    for word in words:
        while index + 1 < len(columns) and (
            columns[index].right < word.left > columns[index + 1].left
            or columns[index + 1].overlap(word) > columns[index].overlap(word)
        ):
            index += 1
        cells[index].append(word)
    return cells


def _filled_runs(words: Sequence[Word]) -> list[list[tuple[float, int]]]:
    """Per unbroken stretch: each x at which the count of words changes, and to what."""
    edges = sorted([(w.left, 1) for w in words] + [(max(w.right, w.left + 0.1), -1) for w in words])
    runs: list[list[tuple[float, int]]] = []
    depth = 0
    for x, change in edges:
        if not depth:
            runs.append([])
        depth += change
        runs[-1].append((x, depth))
    return runs


def _cut_at_gutters(run: list[tuple[float, int]]) -> list[tuple[float, float]]:
    strips = []
    start, peak, valley = run[0][0], 0, 0
    for index, (_, depth) in enumerate(run[:-1]):
        if index and run[valley][1] <= _OVERRUN * min(peak, depth) and run[valley][1] < peak:
            strips.append((start, run[valley][0]))
            start, peak = run[valley + 1][0], 0
        if depth >= peak:
            peak, valley = depth, index
        elif depth < run[valley][1]:
            valley = index
    return [*strips, (start, run[-1][0])]


def _are_one_entry(pairs: Sequence[tuple[Word, Word]]) -> bool:
    """Whether the words that face each other across a gap belong together, as in `3 600`."""
    if not pairs:
        return False
    gap = max((right.left - left.right) / right.size for left, right in pairs)
    if all(_MARK.fullmatch(left.text) and not right.is_figure for left, right in pairs):
        return gap < 1.5
    if all(_is_grouped(left, right) for left, right in pairs):
        # A gap as wide as a digit may also be a narrow gutter, so it takes round numbers too.
        is_round = all(len(left.text) < 3 and right.text[2] == "0" for left, right in pairs)
        if gap < 0.7 and (is_round or any(right.text[0] == "0" for _, right in pairs)):
            return True
    joined = sum(right.follows(left) and may_join(left, right) for left, right in pairs)
    return joined >= 0.9 * len(pairs)


def _is_grouped(left: Word, right: Word) -> bool:
    return bool(_LEADING_DIGITS.fullmatch(left.text) and _THOUSANDS.fullmatch(right.text))


def may_join(left: Word, right: Word) -> bool:
    """Whether two words can be one entry. Two figures can only as in `3 600` and `1 1/4`."""
    if not (left.is_figure and right.is_figure):
        return True
    return _is_grouped(left, right) or any(p.fullmatch(right.text) for p in (_FRACTION, _MARK))
