"""Tell from a table's own numbers whether a point or a comma starts their decimals."""

import re
from collections.abc import Iterable

from bearingbook.extract.grid import Row

# A number whose mark may be decimal or may group thousands.
AMBIGUOUS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")
# A number that can only be read with this mark: `0,129`, `12,5`, `1.250,5` or `1.250.000`.
_SHOWS_MARK = {
    mark: re.compile(
        rf"(?m)^(?:\d[\d {other}]*[{mark}](?:\d\d?|\d{{4,}})|(?:0?|\d[\d {other}]{{3,}})[{mark}]\d+"
        rf"|\d{{1,3}}(?:[{other}]\d{{3}}){{2,}})(?![\d.,])"
    )
    for mark, other in (".,", ",.")
}


def decimal_mark(body: list[Row]) -> str:
    """The mark that most of the table's unambiguous numbers use."""
    text = "\n".join(["\n".join(row.cells) for row in body])
    commas = len(_SHOWS_MARK[","].findall(text)) if "," in text else 0
    return "," if commas and commas > len(_SHOWS_MARK["."].findall(text)) else "."


def marks_in(cells: Iterable[str]) -> set[str]:
    """The decimal marks that the cells show beyond doubt.

    >>> marks_in(["0,129", "1.250"]), marks_in(["1,250,000"]), marks_in(["1,250"])
    ({','}, {'.'}, set())
    """
    text = "\n".join(cells)
    return {mark for mark, shown in _SHOWS_MARK.items() if shown.search(text)}
