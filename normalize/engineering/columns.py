"""The notation in which a rule, or a reader of headers, says what each printed column holds."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple


class ColumnUse(NamedTuple):
    """A printed column. Columns of one `group` make one row; those of none are in every row."""

    position: int
    names: tuple[str, ...]
    form: str
    group: tuple[tuple[str, Any], ...] | None


def read_columns(
    notation: Sequence[str], by: Sequence[str], numeric: Mapping[str, bool]
) -> list[ColumnUse]:
    """The columns, from left to right. `-` passes one over.

    `a b: x; y` is the columns a and b twice: once where the field in `by` is x, once where it is y.

    >>> uses = read_columns(["-", "low~high: C2; C3"], ["name"], {"name": False})
    >>> [(use.position, use.names, use.group) for use in uses]
    [(1, ('low', 'high'), (('name', 'C2'),)), (2, ('low', 'high'), (('name', 'C3'),))]
    """
    uses = []
    position = 0
    for item in notation:
        words, colon, groups = item.partition(":")
        for text in groups.split(";"):
            group = _group(text, by, numeric) if colon else None
            for word in words.split():
                if word != "-":
                    names = tuple(re.split(r"[~(]", word.rstrip(")"), maxsplit=1))
                    form = "~" if "~" in word else "(" if "(" in word else ""
                    uses.append(ColumnUse(position, names, form, group))
                position += 1
    return uses


def _group(
    text: str, by: Sequence[str], numeric: Mapping[str, bool]
) -> tuple[tuple[str, Any], ...]:
    values = [value.strip() for value in text.split("|")]
    if len(values) > max(len(by), 1):
        raise ValueError(f"`{text.strip()}` has more values than `by` has fields.")
    if not by:
        # With nothing to tell them apart, the text only keeps side-by-side tables separate.
        return (("", values[0]),)
    return tuple(
        (name, _number(value) if numeric[name] else tuple(map(str.strip, value.split("&"))))
        if numeric[name] or "&" in value
        else (name, value)
        for name, value in zip(by, values, strict=False)
        if value
    )


def _number(text: str) -> float:
    if not re.fullmatch(r"-?\d{1,12}(\.\d+)?", text):
        raise ValueError(f"`{text}` in `columns` must be a number.")
    return float(text)
