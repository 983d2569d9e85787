"""Find a parts list's header, and the columns that say what each part is."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from bearingbook.extract.grid import Row
from bearingbook.jobs.matching.lines import Matcher
from bearingbook.normalize.designations.words import words

_HEADER_WITHIN = 30
_SAMPLE_ROWS = 300
_FIGURE = re.compile(r"[-+$€£]? ?[\d., ]*")
_SYMBOLS = {"d": "bore", "D": "outside"}
_SIZE_LABELS = {"bore": "ID", "outside": "OD", "width": "WIDTH"}
_INCH_HEADING = re.compile(r'\b(?:IN|INCH|INCHES)\b|"')


class Layout(NamedTuple):
    """`texts` are the columns that may name the part, likeliest first. `wording` are those that
    describe it, and `lengths` gives the column, label and unit of each dimension that has one."""

    header: tuple[str, ...] | None
    rows: Sequence[Row]
    texts: tuple[int, ...]
    wording: tuple[int, ...]
    lengths: tuple[tuple[int, str, str], ...]


def find_layout(rows: Sequence[Row], matcher: Matcher) -> Layout:
    """How a sheet is laid out. Titles above its header are left out."""
    start = _header_position(rows, matcher)
    header = None if start is None else rows[start].cells
    body = rows if start is None else [row for row in rows[start + 1 :] if row.cells != header]
    roles = [_role(heading) for heading in header or [""] * len(rows[0].cells)]
    sample = body[:: max(1, len(body) // _SAMPLE_ROWS)]
    columns = [[row.cells[i] for row in sample if row.cells[i]] for i in range(len(roles))]
    scores = [_score(cells, role, matcher) for cells, role in zip(columns, roles, strict=True)]
    worded = [i for i, cells in enumerate(columns) if not all(map(_FIGURE.fullmatch, cells))]
    best = max(range(len(roles)), key=lambda i: (scores[i], i in worded, roles[i] == "designation"))
    describing = [i for i in worded if header is None or roles[i] in ("designation", "size")]
    others = [
        i
        for i in range(len(roles))
        if i != best and (i in describing or (i in worded and scores[i] > len(columns[i]) / 2))
    ]
    return Layout(
        header,
        body,
        (best, *sorted(others, key=lambda i: -scores[i])),
        tuple(describing),
        _length_columns(header or (), roles),
    )


def _header_position(rows: Sequence[Row], matcher: Matcher) -> int | None:
    """The row most like a header among those above the first that is plainly a bearing's."""
    best, position = (0, 0), None
    for index, row in enumerate(rows[:_HEADER_WITHIN]):
        cells = [cell for cell in row.cells if cell]
        verdicts = [matcher.verdict(cell) for cell in cells]
        is_title = len(cells) == 1 < len(row.cells)
        if any(each.status != "unknown" for each in verdicts) and (
            position is not None or not is_title
        ):
            break
        if any(re.search(r"\d\d|^\d$", cell) for cell in cells):
            continue
        named = sum(_role(cell) != "" and len(cell.split()) <= 4 for cell in cells)
        if (named or len(cells) > 1) and not is_title and (len(cells), named) > best:
            best, position = (len(cells), named), index
        elif len(row.cells) == 1 and named:
            position = index
    return position


def _role(heading: str) -> str:
    if symbol := _SYMBOLS.get(re.split(r"[ ,(\[_]", heading)[0]):
        return symbol
    capitals = heading.upper().replace("_", " ")
    roles = [role for role, names in words().heading.items() if names.search(capitals)]
    # "Bearing width" is a width, but "Part ID" is no inside diameter.
    if "designation" in roles and re.search(r"\bID\b", capitals):
        return "designation"
    return roles[-1] if roles else ""


def _score(cells: list[str], role: str, matcher: Matcher) -> float:
    if role not in ("", "designation", "size") or _counts_up(cells):
        return 0
    verdicts = [matcher.verdict(cell) for cell in cells]
    found = sum(1 + each.plain for each in verdicts if each.status != "unknown")
    # A quantity or a stock number can be a bearing's number by chance, but few in a column are.
    if all(map(_FIGURE.fullmatch, cells)) and 2 * found <= len(cells):
        return found / (len(cells) + 1) / 2
    return found * (1.0 if role == "size" else 1.5 if role else 1.25)


def _counts_up(cells: list[str]) -> bool:
    """Whether these are line numbers, which pass 608 and 6205 in a long list."""
    numbers = [int(cell) for cell in cells if cell.isascii() and cell.isdigit() and len(cell) < 9]
    return len(numbers) == len(cells) > 0 and numbers[0] <= 100 and numbers == sorted(numbers)


def _length_columns(header: Sequence[str], roles: list[str]) -> tuple[tuple[int, str, str], ...]:
    if "bore" not in roles or "outside" not in roles:
        return ()
    # Of two columns headed ID, the one beside the outside diameter is the bore.
    outside = roles.index("outside")
    nearest = {
        roles[i]: i for i in sorted(range(len(roles)), key=lambda i: abs(i - outside), reverse=True)
    }
    return tuple(
        (i, label, "IN" if _INCH_HEADING.search(header[i].upper().replace("_", " ")) else "")
        for role, label in _SIZE_LABELS.items()
        if (i := nearest.get(role, -1)) >= 0
    )
