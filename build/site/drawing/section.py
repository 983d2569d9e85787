"""The space that one side of a cross-section fills, and its two rings."""

import math
from dataclasses import dataclass

from bearingbook.build.site.drawing.shapes import Point, Shape, polygon
from bearingbook.build.site.rows import Row

_BORE_TAPER = 1 / 12


@dataclass(frozen=True, slots=True)
class Section:
    """`row` is from `drawn_from`. Lengths are in pixels, `scale` to the millimetre."""

    row: Row
    scale: float
    width: float
    bore: float
    outside: float

    @property
    def height(self) -> float:
        return self.outside - self.bore

    @property
    def pitch(self) -> float:
        return (self.outside + self.bore) / 2

    def rows(self, usual: int = 1) -> int:
        return min(int(self.row["row_count"] or usual), 8)

    def centres(self, count: int) -> list[float]:
        return [self.width * (index + 0.5) / count for index in range(count)]

    def ring_width(self, field: str) -> float | None:
        """A ring's own width, if it is printed and fits within the whole."""
        pixels = (self.row[field] or 0) * self.scale
        return pixels if 0.2 * self.width <= pixels <= self.width + 0.01 else None

    def span(self, field: str) -> tuple[float, float]:
        """Where a ring of that printed width lies, centred."""
        margin = (self.width - (self.ring_width(field) or self.width)) / 2
        return margin, self.width - margin

    def contact_angle(self, usual_deg: float) -> float:
        return math.radians(self.row["contact_angle_deg"] or usual_deg)

    def outer_ring(self, raceway: list[Point]) -> Shape:
        """The ring outside a raceway, which is given from one face to the other."""
        return polygon("outer", [*raceway, *self._seat(raceway, self.outside, -1, 0)])

    def inner_ring(self, raceway: list[Point]) -> Shape:
        taper = _BORE_TAPER / 2 if self.row["tapered_bore"] else 0
        return polygon("inner", [*raceway, *self._seat(raceway, self.bore, 1, taper)])

    def _seat(self, raceway: list[Point], radius: float, inward: int, taper: float) -> list[Point]:
        start, end = raceway[-1][0], raceway[0][0]
        thinnest = min(abs(raceway[0][1] - radius), abs(raceway[-1][1] - radius))
        size = min((self.row["chamfer_mm"] or 0) * self.scale, thinnest / 2, abs(end - start) / 6)
        step = math.copysign(size, end - start)
        first, last = (radius + min(x * taper, self.height / 8) for x in (start, end))
        return [
            (start, first + inward * size),
            (start + step, first),
            (end - step, last),
            (end, last + inward * size),
        ]
