"""What is left of a bearing's radial clearance once it is mounted and warm.

Clearances are in µm. A span is (least, greatest); a negative clearance is a radial preload.
"""

import math
from collections.abc import Sequence

from bearingbook.errors import NoAnswerError

Span = tuple[float, float]

# NMB's design figure, and the middle of NBC's 70 to 90 %.
LOSS_SHARE = 0.8
STEEL_EXPANSION_PER_K = 12.5e-6


def fit_loss_um(tightest_um: float, loosest_um: float, share: float = LOSS_SHARE) -> Span:
    """Clearance taken up by one fit: a share of its interference, and none where it is loose.

    >>> fit_loss_um(20, -5)
    (0.0, 16.0)
    """
    return share * max(loosest_um, 0), share * max(tightest_um, 0)


def outer_raceway_mm(bore_mm: float, outside_mm: float, family: str) -> float:
    """NBC's estimate: (d + 4D)/5 for ball and spherical roller bearings, else (d + 3D)/4.

    >>> outer_raceway_mm(25, 52, "deep_groove_ball"), outer_raceway_mm(25, 52, "needle_roller")
    (46.6, 45.25)
    """
    weight = 4 if family.endswith("ball") or family == "spherical_roller" else 3
    return (bore_mm + weight * outside_mm) / (weight + 1)


def thermal_loss_um(raceway_mm: float, difference_k: float) -> float:
    """Clearance lost when the inner ring is `difference_k` warmer than the outer: α ΔT Do.

    >>> round(thermal_loss_um(46.6, 10), 3)
    5.825
    """
    return 1000 * STEEL_EXPANSION_PER_K * difference_k * raceway_mm


def remaining_um(initial: Span, losses: Sequence[Span]) -> Span:
    """The extremes, with every part at its worst limit at once.

    >>> remaining_um((13, 28), [(2, 17), (5, 5)])
    (-9, 21)
    """
    return initial[0] - sum(s[1] for s in losses), initial[1] - sum(s[0] for s in losses)


def probable_um(initial: Span, losses: Sequence[Span]) -> Span:
    """The span of 99.7 % of assemblies, if each span is ±3σ of an independent normal scatter.

    >>> probable_um((10, 18), [(0, 6)])
    (6.0, 16.0)
    """
    middle = sum(remaining_um(initial, losses)) / 2
    half = math.hypot(*(high - low for low, high in (initial, *losses))) / 2
    return middle - half, middle + half


def usual_curvature(ball_mm: float) -> float:
    """Raceway radius over ball diameter: the values that reproduce NMB's contact angles.

    >>> usual_curvature(1.5875), usual_curvature(3.175)
    (0.57, 0.53)
    """
    return 0.57 if ball_mm < 3 else 0.53


def contact_angle_deg(play_um: float, ball_mm: float, curvature: float) -> float:
    """A radial ball bearing's free contact angle: cos α = 1 - play / (2 (2f - 1) Dw).

    Holds up to 45°; a real raceway's shoulder ends before that.

    >>> round(contact_angle_deg(8.89, 3.175, 0.53), 1)
    12.4
    """
    share = play_um / (2 * _centres_um(ball_mm, curvature))
    most = 1 - math.cos(math.radians(45))
    if not 0 <= share <= most:
        raise NoAnswerError(
            f"With {ball_mm:g} mm balls the contact angle formula holds for a radial play from 0 "
            f"to {2 * most * _centres_um(ball_mm, curvature):.3g} µm (45°), and {play_um:g} µm is "
            "outside that."
        )
    return math.degrees(math.acos(1 - share))


def end_play_um(play_um: float, ball_mm: float, curvature: float) -> float:
    """The whole axial play that a radial play allows: 2 (2f - 1) Dw sin α.

    >>> round(end_play_um(8.89, 3.175, 0.53))
    82
    """
    angle = math.radians(contact_angle_deg(play_um, ball_mm, curvature))
    return 2 * _centres_um(ball_mm, curvature) * math.sin(angle)


def _centres_um(ball_mm: float, curvature: float) -> float:
    """The distance between the centres of the two raceways' arcs."""
    return 1000 * (2 * curvature - 1) * ball_mm
