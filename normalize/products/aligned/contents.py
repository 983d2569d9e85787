"""Recognise the columns that labels leave open, and check the others, by what their cells hold."""

import re
from collections import Counter
from statistics import median

from bearingbook.normalize.designations.standard_sizes import standard_size_of
from bearingbook.normalize.fields import BOUNDARY_SIZES
from bearingbook.normalize.products.column_units import units_by_ratio
from bearingbook.normalize.products.columns import Column
from bearingbook.normalize.products.meanings import with_field
from bearingbook.normalize.products.sample import Sample, number_in, share_of, size_in
from bearingbook.normalize.products.vocabulary import ANY_CASE, SECOND_BEST
from bearingbook.normalize.units import MM_PER_INCH

_WIDTHS = ("width_mm", "inner_width_mm", "outer_width_mm")
_MOST = 0.75
# Diameters of the rollers stand in for the rings' only where no ring is listed.
_STAND_INS = ("Fw", "Ew")
_ABOUT_A_DIAMETER = re.compile(r"d[12iao]?", re.IGNORECASE)
_MEDIAN_RANGES = {"speed": (20, 1e6), "number": (0, 100), "angle": (0, 90)}


def recognise_contents(columns: list[Column], sample: Sample, family: str | None) -> None:
    """Rename columns in place. Those that a rule names stay as they are."""
    _find_size_cells(columns, sample)
    _tell_diameters_apart(columns, sample)
    _fill_in_any_case(columns, sample)
    _find_standard_sizes(columns, sample)
    _tell_cup_widths(columns, sample)
    # Several makers call a single-row bearing's one factor Y1.
    if not with_field(columns, "y2_factor") and family == "tapered_roller":
        for column in with_field(columns, "y1_factor"):
            _rename(column, "y2_factor", column.origin)


def _rename(column: Column, name: str, origin: str = "numbers") -> None:
    if column.origin not in ("rule", "name"):
        column.field, column.origin = name, origin
        column.unit = column.unit if column.unit and column.unit.kind == column.kind else None


def _unexplained(columns: list[Column], sample: Sample) -> list[Column]:
    return [
        column
        for column in with_field(columns, "other")
        if column.origin != "rule"
        and sample.share(column.index, lambda text: number_in(text) is not None) >= _MOST
    ]


def _values(column: Column, sample: Sample) -> list[float | None]:
    return sample.numbers(column.index, column.decimal_mark)


def _ratios(top: Column, bottom: Column, sample: Sample) -> list[float]:
    pairs = zip(_values(top, sample), _values(bottom, sample), strict=True)
    return [a / b for a, b in pairs if a and b and a > 0 < b]


def drop_unlikely(columns: list[Column], sample: Sample) -> None:
    """Take their meaning from the columns whose figures contradict it."""
    for column in [column for column in columns if _is_unlikely(column, columns, sample)]:
        _rename(column, "other")


def _is_unlikely(column: Column, columns: list[Column], sample: Sample) -> bool:
    if column.symbol in _STAND_INS:
        return not with_field(columns, *_WIDTHS) and all(c.symbol != "C" for c in columns)
    if column.field == "bore_mm" and column.label.lower().endswith("id"):
        # `ID` is a bore only beside an outside diameter that suits it.
        outsides = with_field(columns, "outside_mm")
        ratios = _ratios(outsides[0], column, sample) if outsides else []
        return share_of(1 < ratio < 6 for ratio in ratios) < _MOST
    if column.kind not in _MEDIAN_RANGES:
        return False
    low, high = _MEDIAN_RANGES[column.kind]
    # Either mark in `14.000` groups a speed's thousands, and neither does a factor's.
    readings = zip(*(sample.numbers(column.index, mark) for mark in ".,"), strict=True)
    pick = max if column.kind == "speed" else min
    values = [pick(one, other) for one, other in readings if one and other]
    return bool(values) and not low <= median(values) <= high


def _find_size_cells(columns: list[Column], sample: Sample) -> None:
    if len(with_field(columns, *BOUNDARY_SIZES)) >= 2:
        return
    for column in with_field(columns, "other"):
        if sample.share(column.index, lambda text: size_in(text, None)) >= 0.5:
            _rename(column, "size")
            return


def _tell_diameters_apart(columns: list[Column], sample: Sample) -> None:
    """Where case is lost, or they are `d1` and `d2`, the smaller of two diameters is the bore."""
    if with_field(columns, "bore_mm") and with_field(columns, "outside_mm"):
        return
    named = [c for c in columns if _ABOUT_A_DIAMETER.fullmatch(c.symbol) and c.origin != "rule"]
    plain = [column for column in named if len(column.symbol) == 1]
    pair = plain or (named if with_field(columns, "designation") else [])
    has_width = any(ANY_CASE["width_mm"].fullmatch(column.symbol) for column in columns)
    if len(pair) != 2 or not (plain or has_width or with_field(columns, "width_mm")):
        return
    for bore, outside in (pair, pair[::-1]):
        if share_of(1 < ratio < 8 for ratio in _ratios(outside, bore, sample)) >= _MOST:
            _rename(bore, "bore_mm")
            _rename(outside, "outside_mm")


def _fill_in_any_case(columns: list[Column], sample: Sample) -> None:
    has_sizes = bool(with_field(columns, "outside_mm", "size"))
    for name, symbols in ANY_CASE.items():
        found = [
            column
            for column in with_field(columns, "other")
            if (has_sizes or name == "mass_kg") and symbols.fullmatch(column.symbol or column.label)
        ]
        found = _unexplained(found, sample)
        if name == "width_mm":
            found.sort(key=lambda column: column.symbol != "t")
        if found and not with_field(columns, name, *(["size"] if name == "width_mm" else [])):
            _rename(found[0 if name == "width_mm" else -1], name, "header")


def _find_standard_sizes(columns: list[Column], sample: Sample) -> None:
    """A column that holds the sizes that the designations stand for is that size."""
    names = with_field(columns, "designation")
    missing = [name for name in BOUNDARY_SIZES if not with_field(columns, name, "size")]
    if not names or not missing:
        return
    standard = [standard_size_of(decoded) for decoded in sample.decoded(names[0].index)]
    for name in missing:
        expected = [size and getattr(size, name) for size in standard]
        for column in _unexplained(columns, sample):
            pairs = [
                (a, b) for a, b in zip(_values(column, sample), expected, strict=True) if a and b
            ]
            shares = (
                share_of(abs(a * scale / b - 1) < 0.002 for a, b in pairs)
                for scale in (1, MM_PER_INCH)
            )
            if len(pairs) >= 2 and max(shares) >= _MOST:
                _rename(column, name)
                break


def _tell_cup_widths(columns: list[Column], sample: Sample) -> None:
    """A bare `C` is an outer ring's width if it fits the bearing's, and no `C0` follows it."""
    ratings = with_field(columns, "dynamic_rating_kn")
    widths = with_field(columns, "width_mm")
    for column in ratings:
        following = columns[column.index + 1 : column.index + 2]
        if column.symbol != "C" or column.unit or with_field(following, "static_rating_kn"):
            continue
        ratios = _ratios(column, widths[0], sample) if widths else []
        fits = share_of(0.4 <= ratio <= 1 for ratio in ratios) >= 0.9
        is_tapered = any(width.symbol == "T" for width in widths)
        if (fits and is_tapered) or (column is not ratings[-1] and (fits or not widths)):
            _rename(column, "outer_width_mm")


def drop_repeats(columns: list[Column], sample: Sample) -> None:
    """Of several columns for one field, keep the first and its twin in another unit."""
    counts = Counter(column.field for column in columns)
    for name in (name for name in counts if name not in ("other", "variants", "skip")):
        first, *rest = sorted(with_field(columns, name), key=_rank)
        twins = [column for column in rest if _is_twin(first, column, sample)]
        for column in rest:
            if column not in twins[:1]:
                column.field, column.unit = "other", None


def _rank(column: Column) -> tuple[bool, ...]:
    is_second_best = column.symbol in _STAND_INS or bool(SECOND_BEST.search(column.label))
    return column.origin != "rule", is_second_best, column.origin == "hint"


def _is_twin(first: Column, second: Column, sample: Sample) -> bool:
    if first.unit and second.unit and first.unit != second.unit and first.symbol == second.symbol:
        return True
    # Only a ratio that holds row after row shows a unit that the header does not.
    ratios = _ratios(second, first, sample)
    if len(ratios) < 2 or not units_by_ratio(first.kind, middle := median(ratios)):
        return False
    return share_of(abs(ratio / middle - 1) < 0.03 for ratio in ratios) >= _MOST
