"""Read the cells of engineering tables: a figure with its trimmings, or a range."""

import re
from functools import lru_cache

from bearingbook.normalize.numbers import is_blank, read_number
from bearingbook.normalize.text import latin, plain

MAX_CELL_CHARACTERS = 120
# Ranges are stored as "over", so a start marked `10 (incl.)` becomes 9.999.
_JUST_BELOW = 0.001

_PLAIN = re.compile(r"[-+]?[0-9]{0,15}\.?[0-9]{1,15}")
_FOOTNOTE = re.compile(r"<sup>.{0,12}?</sup>|\^\{?[\w,]{1,5}\}?|⁽.⁾|[¹²³⁴]")
_TEX_FRACTION = re.compile(r"\\frac\{(\d+)\}\{(\d+)\}")
_BRACKETED = re.compile(r"([^()]*)\(([^()]*)\)")
_AT_MOST = re.compile(r"(?:[<≤~]|up to)(.+)|(.+?)(?:max\.?|up to|or less)", re.IGNORECASE)
_AT_LEAST = re.compile(r"(?:[>≥]|over|higher than)(.+)|(.+?)(?:~|or higher)", re.IGNORECASE)
_SEPARATOR = re.compile(r"~|\.\.\.| to |(?<=\d)-(?=[\d.])")

Figures = tuple[float | None, ...]


@lru_cache(maxsize=16384)
def read_figures(cell: str, form: str, decimal_mark: str = ".") -> Figures | None:
    """The figures in a cell, () if it is blank, or None if it is garbled.

    `form` is "" for one figure, "~" for a range (low, then high) and "(" for a figure and a
    second one in brackets.

    >>> read_figures("- 25 ~ + 120", "~"), read_figures("0.50max", "~"), read_figures("4 -8", "~")
    ((-25.0, 120.0), (None, 0.5), (-8.0, 4.0))
    >>> read_figures("76.2 (3.0)", ""), read_figures("(3.8)", "("), read_figures("1O", "")
    ((76.2,), (None, 3.8), None)
    """
    if len(cell) > MAX_CELL_CHARACTERS:
        return None
    if decimal_mark == "." and _PLAIN.fullmatch(cell):
        value = float(cell) + 0.0
        return (value, value) if form == "~" else (value, None) if form else (value,)
    text = latin(plain(_TEX_FRACTION.sub(r"\1/\2", _FOOTNOTE.sub("", cell))))
    if is_blank(text.strip("_")):
        return ()
    outside, inside = text, ""
    if parts := _BRACKETED.fullmatch(text):
        outside, inside = parts[1].strip(), parts[2]
    if form == "~":
        return _range(outside or inside, decimal_mark)
    if inside.startswith("incl") and (number := read_number(outside, decimal_mark)):
        return (number.value - _JUST_BELOW, None)
    return _numbers((outside, inside) if form == "(" else (outside or inside,), decimal_mark)


def _range(text: str, decimal_mark: str) -> Figures | None:
    if bound := _AT_MOST.fullmatch(text):
        return _numbers(("", bound[1] or bound[2]), decimal_mark)
    if bound := _AT_LEAST.fullmatch(text):
        return _numbers((bound[1] or bound[2], ""), decimal_mark)
    if single := read_number(text, decimal_mark) if "/" in text else None:
        return single.value, single.value
    text = re.sub(r"([-+])-? +", r"\1", text.removeprefix("from "))
    ends = _SEPARATOR.split(text)
    ends = ends if len(ends) > 1 else text.split()
    figures = _numbers((ends[0], ends[-1]), decimal_mark) if 0 < len(ends) <= 2 else None
    known = sorted(value for value in figures or () if value is not None)
    return tuple(known) if len(known) == 2 else None


def _numbers(texts: tuple[str, ...], decimal_mark: str) -> Figures | None:
    figures = []
    for text in map(str.strip, texts):
        number = read_number(text, decimal_mark)
        if text and number is None:
            return None
        figures.append(number.value if number else None)
    return tuple(figures)


@lru_cache(maxsize=4096)
def read_label(cell: str) -> str | None:
    """A cell's text without markup or footnote marks, or None if it is blank."""
    text = plain(re.sub(r"<[^<>]*>", " ", _FOOTNOTE.sub("", cell)))
    if is_blank(text):
        return None
    # Only a code is made Latin: a word may really be Cyrillic.
    return latin(text) if len(text) <= 4 else text
