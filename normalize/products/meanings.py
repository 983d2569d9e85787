"""Settle the meanings that depend on a table's other columns."""

from bearingbook.normalize.fields import Y_FACTORS
from bearingbook.normalize.products.columns import Column, Profile

# What a second column with a field's name holds, when it is not the same figure in another unit.
_SECOND = {"chamfer_mm": "chamfer_2_mm", "designation": "variants"}


def settle_meanings(columns: list[Column], profiles: list[Profile], family: str | None) -> None:
    """Rename columns in place."""
    _settle_widths(columns)
    _settle_y_factors(columns, profiles)
    if not with_field(columns, "bore_mm"):
        for column in with_field(columns, "shaft_mm"):
            column.field = "bore_mm"
    if family == "housed_unit":
        for column in with_field(columns, "designation")[1:]:
            column.field = "insert_designation"
    for name, second in _SECOND.items():
        same = with_field(columns, name)
        for column in same[1:]:
            if name == "designation" or column.label != same[0].label:
                column.field = second


def with_field(columns: list[Column], *fields: str) -> list[Column]:
    return [column for column in columns if column.field in fields]


def _settle_widths(columns: list[Column]) -> None:
    """`B` is the overall width only when alone: beside `T` or `C` it is the inner ring's."""
    widths = with_field(columns, "width_mm")
    outers = with_field(columns, "outer_width_mm")
    if outers or any(column.symbol != "B" for column in widths):
        for column in widths:
            if column.symbol == "B":
                column.field = "inner_width_mm"
    # Beside the outer rings' total width, `C` is that of one of them.
    if len({column.symbol for column in outers}) > 1:
        for column in outers:
            if column.symbol == "C":
                column.field = "other"


def _settle_y_factors(columns: list[Column], profiles: list[Profile]) -> None:
    """Where a Y lost its label, the numbers tell: Y2 is the largest, after Y1 and before Y0."""
    factors = with_field(columns, *Y_FACTORS)
    if len(factors) < 2 or not any(column.slot and column.slot.implied for column in factors):
        return
    largest = max(factors, key=lambda column: profiles[column.index].median or 0)
    for place, column in enumerate(factors, start=1 - factors.index(largest)):
        column.field = Y_FACTORS[place] if 0 <= place < len(Y_FACTORS) else "other"
