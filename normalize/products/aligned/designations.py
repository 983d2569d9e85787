"""Find which columns hold the row's designation, its variants and its family."""

import re
from collections import Counter

from bearingbook.normalize.fields import FAMILIES
from bearingbook.normalize.products.aligned.stacks import Stack
from bearingbook.normalize.products.columns import Column
from bearingbook.normalize.products.meanings import with_field
from bearingbook.normalize.products.sample import Sample, number_in, share_of
from bearingbook.normalize.products.vocabulary import NOT_ITS_OWN, bare_name, read_heading

_SUFFIXES = re.compile(r"-?\d?[A-Z][A-Z\d]{0,5}([ /,·]+-?\d?[A-Z][A-Z\d]{0,5})*")
_CODE = re.compile(r"(?=.*\d)(?!\d\d?$).{1,60}")
_WORD = re.compile(r"[^\W\dA-ZА-Я_]{4}")


def family_named(text: str) -> str | None:
    """The family that a cell names, in words or as we spell it.

    >>> family_named("Kegelrollenlager"), family_named("thrust_ball"), family_named("tapered")
    ('tapered_roller', 'thrust_ball', 'tapered_roller')
    """
    if text in FAMILIES:
        return text
    words = text.replace("_", " ")
    shortened = [name for name in FAMILIES if name.rpartition("_")[0] == text.lower()]
    return read_heading([words]).family or (shortened[0] if len(shortened) == 1 else None)


def usual_family(columns: list[Column], sample: Sample) -> str | None:
    """The family of most of the table's designations."""
    names = with_field(columns, "designation")
    families = Counter(d.family for column in names[:1] for d in sample.decoded(column.index))
    return families.most_common(1)[0][0] if families else None


def find_designations(columns: list[Column], stacks: list[Stack], sample: Sample) -> None:
    """Rename columns in place, leaving one that is `designation`, if there is any."""
    free = [
        column
        for column in with_field(columns, "designation", "variants", "design", "other")
        if column.origin not in ("rule", "name")
    ]
    main = next((c for c in with_field(columns, "designation") if c not in free), None)
    if main is None:
        scores = {c.index: _score(c, stacks[c.index], columns, sample) for c in free}
        main = max(free, key=lambda c: (scores[c.index], -c.index), default=None)
        if main is None or not scores[main.index]:
            main = None
        elif main.field != "designation":
            main.field, main.origin = "designation", "cells"
    for column in free:
        if column is main:
            continue
        if not with_field(columns, "family") and sample.share(column.index, family_named) >= 0.5:
            column.field, column.origin = "family", "cells"
        elif main and _holds_variants(column, stacks[column.index], main, sample):
            column.field = "variants"
        elif column.field != "design":
            column.field = "other"


def _score(column: Column, stack: Stack, columns: list[Column], sample: Sample) -> float:
    """How surely the column holds the designations. 0 if it does not."""
    is_labelled = column.field == "designation" and column.origin != "hint"
    has_digits = sample.share(column.index, _CODE.fullmatch) >= 0.5
    is_full = share_of(map(bool, sample.texts(column.index))) >= 0.5
    is_numeric = sample.share(column.index, lambda text: number_in(text) is not None) > 0.9
    if (stack.name.units and is_numeric) or not (has_digits and is_full):
        return 0.01 if is_labelled and sample.filled(column.index) else 0
    if is_numeric and not is_labelled:
        # Speeds such as 6000 and 7200 look like designations, but their codes fit no bore.
        known = _share_with_bore(column, columns, sample)
    else:
        decoded = [each for each in sample.decoded(column.index) if each.designation]
        known = share_of(each.basic_number is not None for each in decoded)
    if column.field not in ("designation", "design") and known < 0.5:
        return 0
    score = (1 if is_labelled or "designation" in stack.groups else 0.2) + round(1.5 * known)
    score *= 1 - sample.share(column.index, lambda text: _WORD.search(bare_name(text))) / 2
    return score / 4 if NOT_ITS_OWN.search(stack.name.text) else score


def _share_with_bore(column: Column, columns: list[Column], sample: Sample) -> float:
    bores = [decoded.bore_mm for decoded in sample.decoded(column.index)]
    return max(
        share_of(a == b for a, b in zip(bores, sample.numbers(other.index), strict=True) if b)
        for other in columns
    )


def _holds_variants(column: Column, stack: Stack, main: Column, sample: Sample) -> bool:
    """Whether the cells are suffixes, or whole designations of the same bearing."""
    is_promised = column.field in ("designation", "variants") and column.origin != "hint"
    if NOT_ITS_OWN.search(stack.name.text) and column.field != "variants":
        return False
    if not (is_promised or "designation" in stack.groups):
        return False
    if sample.share(column.index, _SUFFIXES.fullmatch) >= 0.75:
        return True
    pairs = zip(sample.texts(main.index), sample.texts(column.index), strict=True)
    return share_of(_share_a_number(own, other) for own, other in pairs if other) >= 0.5


def _share_a_number(own: str, other: str) -> bool:
    digits = max(re.findall(r"\d+", own), key=len, default="")
    return digits in other
