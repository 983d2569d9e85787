"""Join a table's facing page to it, row by row.

Only position joins the two, so each pair is checked: a shoulder on the right-hand page must lie
between the bore and the outside diameter on the left.
"""

from bearingbook.normalize.products.rows import ProductRow
from bearingbook.normalize.products.tables import ProductTable

# How many rows either page may have that the other lacks.
MAX_SPARE_ROWS = 3

_NEAR_BORE = ("shaft_abutment_min_mm", "inner_shoulder_mm", "inner_shoulder_2_mm")
_NEAR_OUTSIDE = ("housing_abutment_max_mm", "outer_shoulder_mm", "snap_groove_diameter_mm")
_SPARE_ROW = 1.0

Pairs = list[tuple[ProductRow, ProductRow]]


def may_face(table: ProductTable) -> bool:
    """Whether the table lacks what it would need to stand alone. Some makers repeat the bore."""
    if not table.rule.aligned:
        return not table.has_sizes
    return "size" not in table.fields and not {"bore_mm", "outside_mm"} <= table.fields


def pair_rows(left: list[ProductRow], right: list[ProductRow]) -> Pairs | None:
    """The rows that belong together, or None if these are not two pages of one table."""
    if not left or not right or abs(len(left) - len(right)) > MAX_SPARE_ROWS:
        return None
    if not _complement(left[0].table, right[0].table):
        return None
    named = all(row.names for row in (*left, *right)) and "designation" in right[0].table.fields
    if named:
        by_name = {row.names[0].text: row for row in right}
        if len(by_name) == len(right):
            pairs = [
                (row, by_name[row.names[0].text]) for row in left if row.names[0].text in by_name
            ]
            return pairs if len(pairs) * 2 > len(left) else None
    pairs = (
        list(zip(left, right, strict=True)) if len(left) == len(right) else _aligned(left, right)
    )
    misfits = [misfit for pair in pairs if (misfit := _misfit(*pair)) is not None]
    if not misfits:
        # A table of load factors may have as many rows by chance.
        is_factors = all(name.endswith("_factor") for name in right[0].table.fields)
        return pairs if len(left) == len(right) and not is_factors else None
    if sum(misfit >= 1 for misfit in misfits) > len(misfits) / 4:
        return None
    return [pair for pair in pairs if not _bores_differ(*pair)]


def _bores_differ(left: ProductRow, right: ProductRow) -> bool:
    bores = left.number("bore_mm"), right.number("bore_mm")
    return None not in bores and bores[0] != bores[1]


def _complement(left: ProductTable, right: ProductTable) -> bool:
    repeated = left.fields & right.fields - {"designation"}
    if not right.rule.aligned:
        return not repeated
    is_next = (right.block.page or 0) - (left.block.page or 0) <= 1
    return is_next and 2 * len(repeated - {"bore_mm"}) < len(right.fields - {"designation"})


def _misfit(left: ProductRow, right: ProductRow) -> float | None:
    """Near 0 where the diameters suit the bearing, 1 where none fits it; None without any."""
    bore, outside = left.number("bore_mm"), left.number("outside_mm")
    if not bore or not outside or outside <= bore:
        return None
    if _bores_differ(left, right):
        return 1.0
    gaps = [(value - bore) for name in _NEAR_BORE if (value := right.number(name))]
    gaps += [(outside - value) for name in _NEAR_OUTSIDE if (value := right.number(name))]
    shares = [gap / (outside - bore) for gap in gaps]
    misfits = [share / 2 if 0 <= share <= 0.6 else 1.0 for share in shares]
    return sum(misfits) / len(misfits) if misfits else None


def _aligned(left: list[ProductRow], right: list[ProductRow]) -> Pairs:
    """The best pairing that keeps both pages' order and leaves out the longer page's spare rows."""
    short, long = sorted((left, right), key=len)
    spare = len(long) - len(short)
    # best[skipped] is the cheapest way to pair the rows so far, having passed over that many.
    best: list[tuple[float, tuple[int, ...]]] = [(_SPARE_ROW * n, ()) for n in range(spare + 1)]
    for index, row in enumerate(short):
        reached = []
        for skipped in range(spare + 1):
            other = long[index + skipped]
            misfit = _misfit(row, other) if short is left else _misfit(other, row)
            cost, path = min(
                (cost + _SPARE_ROW * (skipped - before), path)
                for before, (cost, path) in enumerate(best[: skipped + 1])
            )
            reached.append((cost + (misfit or 0), (*path, index + skipped)))
        best = reached
    _, path = min((cost + _SPARE_ROW * (spare - n), path) for n, (cost, path) in enumerate(best))
    pairs = [(row, long[index]) for row, index in zip(short, path, strict=True)]
    return pairs if short is left else [(b, a) for a, b in pairs]
