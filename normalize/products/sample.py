"""A spread of a table's rows, from which its columns are judged."""

import re
from collections.abc import Callable, Iterable

from bearingbook.extract.grid import Row
from bearingbook.normalize.designations.grammar import Decoded, decode_designation
from bearingbook.normalize.numbers import is_blank, read_number
from bearingbook.normalize.products.vocabulary import bare_name, is_unit
from bearingbook.normalize.quantities import read_size
from bearingbook.normalize.units import Unit

_ROWS = 40
_WITH_UNIT = re.compile(r"([\d., /-]*\d) ?(\D.{0,8})")


class Sample:
    """Up to 40 rows, read by column. A blank cell is empty, and one with no number is None."""

    def __init__(self, body: list[Row]) -> None:
        self.rows = body[:: len(body) // _ROWS + 1]
        self._body = body

    def texts(self, index: int) -> list[str]:
        return _texts(self.rows, index)

    def filled(self, index: int) -> list[str]:
        """Cells that hold something. A sparse column's are sought in the whole table."""
        found = [text for text in self.texts(index) if text]
        return found or [text for text in _texts(self._body, index) if text][:_ROWS]

    def numbers(self, index: int, decimal_mark: str | None = ".") -> list[float | None]:
        return [number_in(text, decimal_mark or ".") for text in self.texts(index)]

    def share(self, index: int, test: Callable[[str], object]) -> float:
        """The share of the column's filled cells that pass."""
        return share_of(bool(test(text)) for text in self.filled(index))

    def decoded(self, index: int, family: str | None = None) -> list[Decoded]:
        return [
            decode_designation(bare_name(text).strip("* "), None, family)
            for text in self.texts(index)
        ]


def _texts(rows: list[Row], index: int) -> list[str]:
    cells = (row.cells[index] if index < len(row.cells) else "" for row in rows)
    return [cell if cell and not is_blank(cell) else "" for cell in cells]


def number_and_unit(cell: str) -> tuple[str, str] | None:
    """The two parts of a cell such as `14,8 kN`."""
    parts = _WITH_UNIT.fullmatch(cell)
    return (parts[1], parts[2]) if parts and is_unit(parts[2]) else None


def number_in(text: str, decimal_mark: str = ".") -> float | None:
    """The cell's first number, whatever unit or second figure follows it."""
    number = read_number(text, decimal_mark)
    if text and not number:
        parts = number_and_unit(text)
        first = parts[0] if parts else text.partition("(")[0] if "(" in text else ""
        number = read_number(first, decimal_mark)
    return number.value if number else None


def size_in(text: str, unit: Unit | None) -> tuple[float, float, float] | None:
    """Bore, outside diameter and width in mm, from a cell such as `25x52x15`."""
    size = read_size(f"{text} {unit.name if unit else ''}") or read_size(text)
    return (size[0], size[1], size[2]) if size and len(size) == 3 else None


def share_of(results: Iterable[bool]) -> float:
    """The share that are true, or 0 of none."""
    listed = list(results)
    return sum(listed) / len(listed) if listed else 0.0
