"""A bearing's three dimensions as one text."""

from bearingbook.normalize.display import Units, convert
from bearingbook.normalize.text import figure


def size_text(
    bore_mm: float | None, outside_mm: float | None, width_mm: float | None, units: Units
) -> str:
    """Bore x outside x width.

    >>> size_text(25, 52, None, Units.metric)
    '25 x 52 x ? mm'
    """
    sizes = (bore_mm, outside_mm, width_mm)
    figures = [figure(convert(size, "mm", units)[0]) if size else "?" for size in sizes]
    return f"{' x '.join(figures)} {convert(1, 'mm', units)[1]}"
