"""What one header cell or one heading says, by the words and symbols in vocabulary.toml."""

import re
import tomllib
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from bearingbook.normalize.text import plain
from bearingbook.normalize.units import find_unit

_VOCABULARY = tomllib.loads(Path(__file__).with_name("vocabulary.toml").read_text("utf-8"))
_LIMIT = re.compile(r"(?:(?<![a-z/])|(?<=\br)|(?<=\brs))(min|max)\b(?!-)\.?", re.IGNORECASE)
_NOISE = re.compile(r"\b(app?o?rox|reference(?=\)))\b\.?|(?<= )[-+]\d[\d.]*|\*", re.IGNORECASE)
_TOKEN = re.compile(r"r/min|1/min|об/мин|[^\s()\[\],/]+")
# Too easily a symbol or a plain word to be taken for a unit.
_NOT_UNITS = {"m", "cm", "ft", "um", "G", "n", "Hz"}
_UNIT_KINDS = ("length", "force", "mass", "speed", "volume", "angle")


@dataclass(frozen=True, slots=True)
class Meaning:
    """One thing that a header cell may name."""

    match: str
    field: str
    group: str | None = None
    families: tuple[str, ...] = ()
    needs_group: bool = False
    min: str | None = None
    max: str | None = None


class Label(NamedTuple):
    """A header cell taken apart. `name` is what is left without units, min or max."""

    text: str
    name: str
    units: tuple[str, ...]
    limit: str | None
    group: str | None
    meanings: tuple[Meaning, ...]


class Heading(NamedTuple):
    """What the labels above a table say of its bearings."""

    text: str | None = None
    family: str | None = None
    row_count: int | None = None
    special_use: str | None = None


def _meanings(entries: list[dict[str, Any]], flags: int) -> list[tuple[re.Pattern[str], Meaning]]:
    return [
        (
            re.compile(entry["match"], flags),
            Meaning(**{**entry, "families": tuple(entry.get("families", ()))}),
        )
        for entry in entries
    ]


_GROUPS = {name: re.compile(match, re.IGNORECASE) for name, match in _VOCABULARY["groups"].items()}
_WORDS = _meanings(_VOCABULARY["columns"]["words"], re.IGNORECASE)
_SYMBOLS = _meanings(_VOCABULARY["columns"]["symbols"], 0)


@lru_cache(maxsize=8192)
def read_label(cell: str) -> Label:
    """Take a header cell apart.

    >>> label = read_label("$d_a$ (mm) max")
    >>> label.name, label.units, label.limit, label.meanings[0].max
    ('da', ('mm',), 'max', 'shaft_abutment_max_mm')
    """
    text = plain(cell)
    limit = _LIMIT.search(text)
    tokens = _TOKEN.findall(_NOISE.sub(" ", _LIMIT.sub(" ", text)))
    units = tuple(token for token in tokens if _is_unit(token))
    name = " ".join(token for token in tokens if token not in units and token != ".")
    group = next((group for group, match in _GROUPS.items() if match.search(name)), None)
    symbol = name.replace(" ", "") or text
    meanings = [meaning for match, meaning in _WORDS if match.search(name)][:1] or [
        meaning for match, meaning in _SYMBOLS if match.fullmatch(symbol)
    ]
    return Label(text, name, units, limit[1].lower() if limit else None, group, tuple(meanings))


def _is_unit(token: str) -> bool:
    return token not in _NOT_UNITS and any(find_unit(token, kind) for kind in _UNIT_KINDS)


def read_heading(labels: list[str]) -> Heading:
    """The nearest of the labels above a table that names a family, and what they all add."""
    texts = [plain(label) for label in reversed(labels)]
    uses = [use for text in texts if (use := _first("uses", "use", text))]
    for text in texts:
        if family := _first("families", "family", text):
            return Heading(text, family, _first("rows", "count", text), uses[0] if uses else None)
    return Heading(special_use=uses[0] if uses else None)


@lru_cache(maxsize=8192)
def _first(topic: str, key: str, text: str) -> Any:
    entries = _VOCABULARY["headings"][topic]
    return next((e[key] for e in entries if re.search(e["match"], text, re.IGNORECASE)), None)
