"""Clean a cell's text: markup, look-alike letters, and the key under which it is searched."""

import math
import re
import unicodedata
from functools import lru_cache

# Cyrillic letters that an OCR or a Russian keyboard gives for the Latin ones they resemble.
_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХУаекорсху", "ABEKMHOPCTXYaekopcxy")
_DASHES = str.maketrans("‐‑‒–—―−", "-------")
_SIGNS_OF_MARKUP = frozenset("<_\\${}*#&")
_FORGIVEN = str.maketrans("×", "X", "-_*\u200b\ufeff")


def latin(text: str) -> str:
    """The text with Cyrillic look-alikes and typographic dashes made plain.

    >>> latin("р6 Н8 −3")
    'p6 H8 -3'
    """
    return text if text.isascii() else text.translate(_LOOK_ALIKES).translate(_DASHES)


@lru_cache(maxsize=16384)
def plain(cell: str) -> str:
    r"""The cell without HTML, Markdown or TeX. A subscript joins its symbol.

    >>> plain("C <sub>0r</sub>"), plain(r"$r_{s\min}$"), plain("Y ₂")
    ('C0r', 'rs min', 'Y2')
    """
    if cell.isascii() and _SIGNS_OF_MARKUP.isdisjoint(cell):
        return " ".join(cell.split())
    # Every lookup imports this module and few meet markup, so nothing is compiled beforehand.
    import html

    text = re.sub(r"\s*(<sub>|_|(?=[₀-₉]))", "", cell).replace("</sub>", "")
    text = re.sub(r"(?i)</?(sub|sup|b|i|p|br|em|strong)\s*/?>", " ", text)
    text = re.sub(r"\\(min|max)", r" \1", text)
    text = re.sub(r"\\(text|mathrm)|[${}]|\*\*|^#+", "", text)
    return " ".join(unicodedata.normalize("NFKC", html.unescape(text)).split())


def search_key(designation: str) -> str:
    """What is left of a designation once case, spaces and hyphens are forgiven.

    >>> search_key("6205-2rs"), search_key("k 28×32×17")
    ('62052RS', 'K28X32X17')
    """
    if designation.isascii() and designation.isalnum():
        return designation.upper()
    text = latin(unicodedata.normalize("NFKC", designation).upper())
    return "".join(text.translate(_FORGIVEN).split())


def figure(value: float, digits: int = 6) -> str:
    """A number for people: `digits` significant digits, a whole part never rounded, no exponent.

    >>> figure(25.70), figure(13307.4, 4), figure(0.000123456, 3)
    ('25.7', '13307', '0.000123')
    """
    # Adding zero makes a negative zero plain.
    text = f"{value + 0:.{digits}g}"
    if "e" not in text:
        return text
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text
