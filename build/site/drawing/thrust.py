"""Sections of thrust bearings: the shaft washer at the left, the housing washer at the right."""

import math

from bearingbook.build.site.drawing.balls import angular
from bearingbook.build.site.drawing.section import Section
from bearingbook.build.site.drawing.shapes import Shape, barrel, box, circle, cone, polygon, turned

_TAPERED_DESIGN = "TRB"


def ball_thrust(s: Section) -> list[Shape]:
    if (s.row["contact_angle_deg"] or 90) < 90:
        return angular(s)
    ball = min(0.28 * s.width, 0.33 * s.height)
    return [*_washers(s, 0.7 * ball, 0.7 * ball), circle("element", s.width / 2, s.pitch, ball)]


def roller_thrust(s: Section) -> list[Shape]:
    if s.row["construction"] == "spherical_rollers":
        return _spherical(s)
    radius = min(0.2 * s.width, 0.3 * s.height)
    flare = 0.25 * radius if s.row["design"] == _TAPERED_DESIGN else 0
    outline = cone(0.68 * s.height, 2 * (radius + flare), 2 * (radius - flare))
    roller = turned((s.width / 2, s.pitch), math.pi / 2, outline)
    return [*_washers(s, radius - flare / 0.68, radius + flare / 0.68), polygon("element", roller)]


def _washers(s: Section, inner_gap: float, outer_gap: float) -> list[Shape]:
    """Washers with raceways at these distances from the middle. Each clears the other's seat."""
    middle, clear = s.width / 2, 0.03 * s.height
    top, bottom = s.outside - clear, s.bore + clear
    shaft = [(0, s.bore), (middle - inner_gap, s.bore), (middle - outer_gap, top), (0, top)]
    housing = [(middle + inner_gap, bottom), (s.width, bottom), (s.width, s.outside)]
    return [
        polygon("inner", shaft),
        polygon("outer", [*housing, (middle + outer_gap, s.outside)]),
        box("cage", middle - inner_gap / 3, middle + inner_gap / 3, bottom + clear, top - clear),
    ]


def _spherical(s: Section) -> list[Shape]:
    size = min(s.width, s.height)
    centre, angle = (s.width / 2, s.pitch), math.radians(45)
    length, diameter = 0.55 * size, 0.38 * size
    top_left, top_right, low_right, low_left = turned(
        centre, angle, cone(length, 0.9 * diameter, 0.9 * diameter)
    )
    [rib] = turned(centre, angle, [(-length / 2, 0)])
    shaft = [(0, s.bore), (low_right[0], s.bore), low_right, low_left, rib, (0, rib[1])]
    housing = [(top_left[0], s.outside), top_left, top_right, (s.width, top_right[1])]
    return [
        polygon("inner", shaft),
        polygon("outer", [*housing, (s.width, s.outside)]),
        polygon("element", turned(centre, angle, barrel(length, diameter))),
    ]
