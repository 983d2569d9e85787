"""The trend along a series: each figure against its neighbours', scaled to its own size."""

from collections.abc import Iterator

import numpy as np

from bearingbook.normalize.fields import FIELDS
from bearingbook.validate.misprints import families
from bearingbook.validate.misprints.checks import Check, Formula, Near, column
from bearingbook.validate.misprints.physics import SPEEDS, dynamic_from_static, fatigue_from_static
from bearingbook.validate.misprints.sheet import (
    BORE,
    DYNAMIC,
    FATIGUE,
    MASS,
    OUTSIDE,
    STATIC,
    WIDTH,
    Floats,
    Indices,
    Sheet,
    View,
)

_WINDOW = 11
_LEAST_NEIGHBOURS = 4
_LEAST_SERIES_ROWS = 8
# A bearing outside the standard series may be this much further out, and only get a warning.
_SPECIAL_LATITUDE = 1.35
_WORDS = "its neighbours, scaled to its size, give about {expected}"
_FITTINGS = [
    name
    for name, field in FIELDS.items()
    if field.kind == "length" and field.group in ("Mounting", "Housing", "Snap ring")
]


def series_trend(sheet: Sheet) -> Iterator[Check]:
    """A figure is in line with the nearest sizes of its series, however those may scatter."""
    series = _series(sheet)
    laws: list[tuple[str, Formula, float, str]] = [
        (DYNAMIC, families.dynamic_rating(sheet), 1.55, _WORDS),
        (STATIC, families.static_rating(sheet), 1.6, _WORDS),
        (MASS, families.mass(sheet), 1.45, _WORDS),
        (DYNAMIC, dynamic_from_static(sheet), 1.5, _beside("static_rating_kn")),
        (FATIGUE, fatigue_from_static(sheet), 1.5, _beside("static_rating_kn")),
        *((name, lambda view: 1 / view.mean_mm, 2.2, _WORDS) for name in SPEEDS),
        *((name, column(WIDTH), 2.5, _WORDS) for name in _FITTINGS),
        ("load_centre_mm", column(OUTSIDE), 2.5, _WORDS),
        ("free_space_cm3", families.mass(sheet), 3.0, _WORDS),
    ]
    is_standard = np.array([bool(d.series or d.outside_mm) for d in sheet.decoded], dtype=bool)
    latitude = np.where(is_standard, 1.0, _SPECIAL_LATITUDE)
    for field, law, least_factor, words in laws:
        if field in sheet.columns:
            yield _trend(sheet, series, field, law, least_factor, latitude, words)


def _beside(field: str) -> str:
    return f"beside a static rating of {{{field}}} its neighbours give about {{expected}}"


def _series(sheet: Sheet) -> Indices:
    """A number for each series of one source. Short series of one kind count as one."""
    kinds = sheet.groups("source_id", "family", "heading", "row_count")
    names = np.array([decoded.series or "" for decoded in sheet.decoded], dtype=object)
    series = sheet.groups(kinds, names)
    names[np.bincount(series)[series] < _LEAST_SERIES_ROWS] = ""
    return sheet.groups(kinds, names)


def _trend(
    sheet: Sheet,
    series: Indices,
    field: str,
    law: Formula,
    least_factor: float,
    latitude: Floats,
    words: str,
) -> Check:
    view = View(sheet)
    size = np.log(np.where(np.isnan(sheet[OUTSIDE]), sheet[BORE], view.mean_mm))
    residual = np.log(sheet[field] / law(view))
    offset, scatter = _neighbours(sheet, series, size, residual)
    # The sizes of a bearing of no known family may be those of its housing or its pulley.
    mixed = np.where(sheet.text("family") == "other", _SPECIAL_LATITUDE, 1.0)
    scale, factor = np.exp(offset), least_factor * mixed * np.exp(scatter)
    return Near(
        field=field,
        expected=lambda view: law(view) * view.of(scale),
        factor=lambda view: view.of(factor),
        firm=np.abs(residual - offset) > np.log(factor * latitude),
        words=words,
    )


def _neighbours(
    sheet: Sheet, series: Indices, size: Floats, residual: Floats
) -> tuple[Floats, Floats]:
    """The median residual of each row's neighbours, and how far the second farthest is from it.

    The row itself is left out, and so are its variants that repeat its figure: they would vouch
    for a misprint that was copied.
    """
    offset, scatter = np.full((2, sheet.size), np.nan)
    rows = np.flatnonzero(np.isfinite(residual + size))
    # Complex numbers sort by their real part, then their imaginary one.
    points = (series[rows] * 100 + size[rows].clip(0, 50)) + 1j * residual[rows].round(9)
    known = np.unique(points[sheet.trusted[rows]])
    if not len(known):
        return offset, scatter
    start, end = (np.searchsorted(known.real, (series[rows] + n) * 100) for n in (0, 1))
    first = np.maximum(
        start, np.minimum(np.searchsorted(known, points) - _WINDOW // 2, end - _WINDOW)
    )
    places = first[:, None] + np.arange(_WINDOW)
    window = known[places.clip(max=len(known) - 1)]
    usable = (places < end[:, None]) & (window != points[:, None])
    near, count = np.sort(np.where(usable, window.imag, np.nan)), usable.sum(axis=1)
    each = np.arange(len(rows))
    middle = (near[each, (count - 1) // 2] + near[each, count // 2]) / 2
    enough = count >= _LEAST_NEIGHBOURS
    offset[rows] = np.where(enough, middle, np.nan)
    scatter[rows] = np.sort(np.abs(near - middle[:, None]))[each, count - 2]
    return offset, scatter
