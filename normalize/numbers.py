"""Read a number as a catalogue prints it."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from bearingbook.normalize.text import latin

_SIMPLE = re.compile(r"[0-9]{1,15}(?:\.([0-9]{1,20}))?")
# The others are compiled when first needed: a lookup, which must start quickly, seldom needs one.
_BLANK = r"(?i)[-\s.…•]*|n/?a|n\.a\."
# Such as a designation: it has a letter that is no exponent's, and no markup that could hide it.
_NAME = r"[^<A-DF-Za-df-z]*[A-DF-Za-df-z][^<]*"
_FOOTNOTE = r"<sup>.{0,12}?</sup>|[¹²³⁴⁵⁶⁷⁸⁹⁰]+[)⁾]?|\\?[*†‡※]+|(?<= )\(?\d\)$"
_BEFORE_A_FRACTION = r"(?<=\d)(?=[¼-¾⅐-⅞])"
_FRACTION = r"(?:(\d{1,4})[- ])?(\d{1,3})/(\d{1,3})"
_DECIMAL = r"(\d{0,15})(?:\.(\d{0,20}))?(?:[eE]([-+]?\d{1,2}))?"
_SPACED = r"\d{1,3}(?:[ '’]\d{3})*[ '’]\d{3,4}(?:[.,]\d+)?"


class Number(NamedTuple):
    """A printed number. `step` is the worth of its last printed digit."""

    value: float
    step: float


@lru_cache(maxsize=65536)
def is_blank(cell: str) -> bool:
    """Whether the cell is empty or holds only a dash or another sign for 'none'."""
    return not cell[:1].isdigit() and re.fullmatch(_BLANK, latin(cell)) is not None


@lru_cache(maxsize=65536)
def read_number(cell: str, decimal_mark: str = ".") -> Number | None:
    """The one number in a cell, or None if it holds anything else.

    `decimal_mark` only settles `1,250` and `1.250`; any other form speaks for itself.

    >>> [read_number(cell).value for cell in ("2 190", "2 4600", "1-1/4", "0,129", "12*", "−8")]
    [2190.0, 24600.0, 1.25, 0.129, 12.0, -8.0]
    """
    if len(cell) > 60:
        return None
    if decimal_mark == "." and (simple := _SIMPLE.fullmatch(cell)):
        return Number(float(cell), 10.0 ** -len(simple[1] or ""))
    if re.fullmatch(_NAME, cell):
        return None
    text = re.sub(_BEFORE_A_FRACTION, " ", re.sub(_FOOTNOTE, "", cell))
    text = latin(unicodedata.normalize("NFKC", text)).replace("⁄", "/").strip().lstrip("~≈ ")
    sign = -1 if text.startswith("-") else 1
    text = text[1:].lstrip() if text.startswith(("-", "+")) else text
    if not text.isascii() and "’" not in text:
        return None
    if fraction := re.fullmatch(_FRACTION, text):
        whole, top, bottom = (int(part or 0) for part in fraction.groups())
        return Number(sign * (whole + top / bottom), 0.0) if 0 < top < bottom else None
    digits = re.fullmatch(_DECIMAL, _without_grouping(text, decimal_mark))
    if not digits or not (digits[1] or digits[2]):
        return None
    step = 10.0 ** (int(digits[3] or 0) - len(digits[2] or ""))
    return Number(sign * float(digits[0]) + 0.0, step)


def _without_grouping(text: str, decimal_mark: str) -> str:
    # A misplaced space (`2 4600`) still groups thousands; `12 5` and `1.5 200` are two numbers.
    if re.fullmatch(_SPACED, text):
        return re.sub("[ '’]", "", text).replace(",", ".")
    group = "," if decimal_mark == "." else "."
    if "." in text and "," in text:
        group = "," if text.rindex(".") > text.rindex(",") else "."
    elif text.count(",") > 1 or text.count(".") > 1:
        group = "," if "," in text else "."
    if re.fullmatch(rf"[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+(?:[^\d{group}]\d+)?", text):
        text = text.replace(group, "")
    return text.replace(",", ".")
