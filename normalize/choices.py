"""Match a name that someone typed to one of a list of choices."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches

from bearingbook.errors import InputError
from bearingbook.normalize.text import search_key

_LONGEST_NAME = 200
_LONGEST_ECHO = 40


def read_choice(given: str, choices: Iterable[str], what: str, place: str = "") -> str:
    """The one choice that the text spells or abbreviates. `what` and `place` word the error.

    Case, spaces and punctuation are forgiven. An abbreviation is the start of the name, or the
    starts of some of its words.

    >>> families = ["deep_groove_ball", "thrust_ball", "thrust_roller"]
    >>> [read_choice(text, families, "family") for text in ("Deep", "groove", "thrust-r")]
    ['deep_groove_ball', 'deep_groove_ball', 'thrust_roller']
    """
    names, text = list(dict.fromkeys(choices)), given[:_LONGEST_NAME].strip()
    if spelled := _spelled(text, names):
        return spelled[0]
    key = search_key(text)
    by_start = [name for name in names if key and search_key(name).startswith(key)]
    by_words = matching(text, names)
    for found in (by_words, by_start):
        if len(found) == 1:
            return found[0]
    typed, where = f'"{given[:_LONGEST_ECHO]}"', f"{place}: " if place else ""
    if several := [name for name in names if name in by_start or name in by_words]:
        raise InputError(f"{where}Ambiguous {what} {typed}. Did you mean {' or '.join(several)}?")
    # Numbers that look alike, such as 70 and 7, are not near each other.
    near = get_close_matches(text.lower(), [name for name in names if not name.isdigit()], n=2)
    hint = f" Did you mean {' or '.join(near)}?" if near else ""
    separator = "; " if any("," in name for name in names) else ", "
    raise InputError(f"{where}Unknown {what} {typed}.{hint} Choose from: {separator.join(names)}.")


def matching(given: str, choices: Iterable[str]) -> list[str]:
    """The choices that the text spells, or else those in which each typed word begins a word.

    >>> matching("drive mot", ["Drive motor (spring preload)", "Gear reducer"])
    ['Drive motor (spring preload)']
    """
    names, text = list(dict.fromkeys(choices)), given[:_LONGEST_NAME].strip()
    starts = [f"-{word}" for word in slug(text).split("-") if word]
    return _spelled(text, names) or [
        name for name in names if starts and all(start in f"-{slug(name)}" for start in starts)
    ]


def _spelled(text: str, names: list[str]) -> list[str]:
    """Punctuation is forgiven last, since it can be all that tells two names apart."""
    for form in (str, str.casefold, search_key, spelling):
        if (typed := form(text)) and (found := [name for name in names if form(name) == typed]):
            return found
    return []


def spelling(text: str) -> str:
    """Only the letters and digits, in lower case.

    >>> spelling("Back-to-back")
    'backtoback'
    """
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", text).lower()))


def slug(name: str) -> str:
    """A name as an option takes it.

    >>> slug("General Bearing")
    'general-bearing'
    """
    return "-".join(re.findall(r"[^\W_]+", name.lower()))
