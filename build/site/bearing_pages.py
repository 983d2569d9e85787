"""A page and a JSON file for each bearing."""

import json
from functools import lru_cache
from typing import NamedTuple

from duckdb import DuckDBPyConnection
from markupsafe import Markup

from bearingbook.build.site.drawing.draw import draw
from bearingbook.build.site.folder import Folder
from bearingbook.build.site.neighbours import Neighbours
from bearingbook.build.site.plots import life_figures, zones
from bearingbook.build.site.printed import PrintedLines
from bearingbook.build.site.rows import Entry, Row, select
from bearingbook.build.site.seats import SEATS, Clearance, Seat, SeatTables
from bearingbook.build.site.wording import measure
from bearingbook.calc.rings import RingFacts
from bearingbook.normalize.fields import FIELDS

API_FORMAT_VERSION = 1

_MARKS = {"corrected": "corrected", "withheld": "withheld", "kept": "in doubt"}
_HEADLINE = {
    "bore_mm": "Bore d",
    "outside_mm": "Outside D",
    "width_mm": "Width",
    "dynamic_rating_kn": "Dynamic C",
    "static_rating_kn": "Static C0",
    "mass_kg": "Mass",
}


class Value(NamedTuple):
    """`mark` is empty unless a finding concerns the value, and `finding` is then its number."""

    label: str
    metric: str
    imperial: str
    mark: str = ""
    finding: int = 0


class BearingPages:
    def __init__(self, connection: DuckDBPyConnection, folder: Folder, tables: SeatTables) -> None:
        self._folder, self._tables = folder, tables
        self._printed = PrintedLines(connection, folder)
        self._sources = {row["source_id"]: row for row in select(connection, "FROM sources")}
        self._seat = lru_cache(maxsize=4096)(self._render_seat)
        self._clearances = lru_cache(maxsize=4096)(self._render_clearances)

    def write(self, entry: Entry, facts: RingFacts, neighbours: Neighbours) -> None:
        row = entry.row
        self._folder.json(
            f"api/bearings/{row['bearing_id']}.json",
            {
                "format_version": API_FORMAT_VERSION,
                **row,
                "variants": entry.variants,
                "findings": entry.findings,
                "printed_values": entry.printed_values,
            },
        )
        values = _values(entry)
        interchanges, more = neighbours.of(entry)
        self._folder.page(
            f"bearings/{row['bearing_id']}.html",
            "bearing.html",
            entry=entry,
            b=row,
            decoded=entry.profile.decoded,
            source=self._sources[row["source_id"]],
            headline=[
                (label, values.get(name) or Value(label, "–", "not printed"))
                for name, label in _HEADLINE.items()
            ],
            size=_size(row),
            groups=_grouped(values, row),
            sheet=draw(row, entry.profile.decoded),
            life=life_figures(entry),
            seats=[self._seat(seat) for seat in self._tables.seats(entry, facts)],
            clearances=self._clearances(self._tables.clearances(entry)),
            interchanges=interchanges,
            more=more,
            excerpts=self._printed.excerpts(entry),
        )

    def _render_seat(self, seat: Seat) -> Markup:
        named = {
            option.name or f"({number})": (option.upper_um, option.lower_um)
            for number, option in enumerate(seat.options, 1)
        }
        bars = sorted(((name, *zone) for name, zone in named.items()), key=lambda bar: bar[1:])
        if seat.ring:
            bars.insert(0, ("ring", seat.ring.upper_um, seat.ring.lower_um))
        template = self._folder.templates.get_template("seat.html")
        return Markup(template.render(seat=seat, ring_name=SEATS[seat.name], zones=zones(bars)))

    def _render_clearances(self, classes: tuple[Clearance, ...]) -> Markup:
        template = self._folder.templates.get_template("clearances.html")
        return Markup(template.render(classes=classes) if classes else "")


def _values(entry: Entry) -> dict[str, Value]:
    """The fields that have a value, or had one withheld."""
    row, marks = entry.row, {}
    for number, finding in enumerate(entry.findings, 1):
        changed = finding["resolution"] != "kept"
        if changed or (finding["severity"] != "note" and finding["field"] not in marks):
            marks[finding["field"]] = (_MARKS[finding["resolution"]], number)
    values = {}
    for name, field in FIELDS.items():
        if row[name] is not None:
            metric, imperial = measure(field.kind, row[name])
            values[name] = Value(field.label, metric, imperial, *marks.get(name, ()))
        elif name in marks:
            values[name] = Value(field.label, "", "", *marks[name])
    return values


def _grouped(values: dict[str, Value], row: Row) -> dict[str, list[Value]]:
    groups: dict[str, list[Value]] = {}
    for name, value in values.items():
        groups.setdefault(FIELDS[name].group, []).append(value)
    for label, text in json.loads(row["other_columns"] or "{}").items():
        groups.setdefault("Other columns, as printed", []).append(Value(label, text, ""))
    return groups


def _size(row: Row) -> list[float]:
    sizes = [row["bore_mm"], row["outside_mm"], row["width_mm"]]
    return [] if None in sizes else sizes
