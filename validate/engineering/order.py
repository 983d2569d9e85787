"""Check that a table agrees with itself: its ranges, its limits and the run of its columns."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from bearingbook.normalize.engineering.entries import SIZES, Entry, shown
from bearingbook.normalize.records import Finding
from bearingbook.validate.engineering.shapes import SHAPES, describe, series_of

# Fewer figures than this do not show which way a column runs.
_SHORTEST_RUN = 4


def group_series(entries: Sequence[Entry]) -> list[list[Entry]]:
    """The entries that one printed table gives for one subject, in their printed order."""
    series: dict[Any, list[Entry]] = defaultdict(list)
    for entry in entries:
        if SHAPES[entry.table].steady or entry.table in ("seat_deviations", "chamfer_limits"):
            # Chamfers run through the sizes anew for each smallest chamfer.
            subject = series_of(entry), entry.values.get("min_mm")
            series[entry.source_id, entry.section, subject].append(entry)
    return list(series.values())


def swapped_limits(entries: Sequence[Entry]) -> Iterator[Finding]:
    """Put right a table in which nearly every high figure stands under `low`."""
    sections: dict[Any, list[Entry]] = defaultdict(list)
    for entry in entries:
        if entry.table == "seat_deviations":
            sections[entry.source_id, entry.section].append(entry)
    low, high = "lower_um", "upper_um"
    for section in sections.values():
        crossed = [entry for entry in section if _crossed(entry, low, high)]
        if len(crossed) < max(_SHORTEST_RUN, 0.9 * len(section)):
            continue
        evidence = (
            f"The headings high and low are swapped: in {len(crossed)} of {len(section)} pairs the "
            "figure under low is the higher. They are read the other way round, as in ISO 286."
        )
        first = crossed[0]
        yield first.finding(
            low, "high_low_swapped", "error", "corrected", evidence, first.values[high]
        )
        for entry in section:
            entry.values[low], entry.values[high] = entry.values.get(high), entry.values.get(low)
            entry.printed[low], entry.printed[high] = entry.cell(high), entry.cell(low)


def broken_ranges(series: list[Entry]) -> Iterator[Finding]:
    """Withhold the sizes of rows whose range is empty or missing, or overlaps the next row's."""
    sized = []
    has_sizes = any(entry.values.get("over_mm") is not None for entry in series)
    for entry in series:
        over, incl = map(entry.values.get, SIZES)
        if over is not None and incl is not None and over >= incl:
            yield entry.withhold("incl_mm", "size_range", f"{describe(entry)}: the range is empty.")
        elif over is not None:
            sized.append(entry)
        elif has_sizes:
            yield entry.withhold("incl_mm", "size_range", f"{describe(entry)}: it has no sizes.")
    overlapping: dict[Entry, Entry] = {}
    for first, second in pairwise(sorted(sized, key=lambda entry: entry.values["over_mm"])):
        end = first.values.get("incl_mm")
        if (end is None or end > second.values["over_mm"]) and first.values != second.values:
            overlapping |= {first: second, second: first}
    evidences = [
        f"{describe(entry)}: the range overlaps that of line {other.line}."
        for entry, other in overlapping.items()
    ]
    for entry, evidence in zip(overlapping, evidences, strict=True):
        yield entry.withhold("incl_mm", "size_range", evidence)


def out_of_order(series: list[Entry]) -> Iterator[Finding]:
    """Withhold a figure that breaks a column which otherwise only rises, or only falls."""
    for name in SHAPES[series[0].table].steady if len(series) >= _SHORTEST_RUN else ():
        known = [entry for entry in series if entry.values.get(name) is not None]
        for index in _breaks([abs(entry.values[name]) for entry in known]):
            around = known[max(index - 1, 0) : index] + known[index + 1 : index + 2]
            figures = " and ".join(f'"{entry.cell(name).text}"' for entry in around)
            evidence = f"{describe(known[index])}: out of order beside {figures} in its column."
            yield known[index].withhold(name, "out_of_order", evidence)


def _breaks(figures: list[float]) -> list[int]:
    """The positions whose removal alone would mend a step in the wrong direction."""
    rises = sum(a < b for a, b in pairwise(figures))
    falls = sum(a > b for a, b in pairwise(figures))
    if len(figures) < _SHORTEST_RUN or not (rises and falls):
        return []
    run = figures if rises >= falls else [-figure for figure in figures]
    padded = [float("-inf"), *run, float("inf")]
    return [
        index
        for index, figure in enumerate(run)
        if padded[index] <= padded[index + 2] and not padded[index] <= figure <= padded[index + 2]
    ]


def crossed_limits(entry: Entry) -> Iterator[Finding]:
    """Withhold a lower and an upper limit that cross: nothing tells which is wrong."""
    for low, high in SHAPES[entry.table].limits:
        if _crossed(entry, low, high):
            figures = f"{low} is {shown(entry.values[low])} and {high} {shown(entry.values[high])}"
            for name in (low, high):
                yield entry.withhold(name, "limits_crossed", f"{describe(entry)}: {figures}.")


def _crossed(entry: Entry, low: str, high: str) -> bool:
    lower, upper = entry.values.get(low), entry.values.get(high)
    return lower is not None and upper is not None and bool(lower > upper)
