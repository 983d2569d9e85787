"""Interchange inside the database: `standard_sizes`, `interchange_keys` and `interchanges`."""

from collections.abc import Iterable, Iterator
from importlib.resources import files
from string import Template
from typing import Any

import duckdb
import pandas as pd

from bearingbook.calc.replacement import GRADES, PROFILE_FIELDS, SAME_SIZE_MM, Profile, profile_of
from bearingbook.normalize.designations.standard_sizes import standard_sizes
from bearingbook.normalize.fields import FAMILIES
from bearingbook.validate.definitions import Column, Table

STANDARD_SIZES = Table(
    "standard_sizes",
    "Boundary dimensions of common standard bearings, listed in a catalogue or not. No ratings.",
    (
        Column("basic_number", "VARCHAR", "As in `bearings`.", required=True),
        Column("family", "VARCHAR", "The type of bearing.", required=True, choices=FAMILIES),
        Column("bore_mm", "DOUBLE", "Bore d.", required=True, above=0),
        Column("outside_mm", "DOUBLE", "Outside diameter D.", required=True, above=0),
        Column("width_mm", "DOUBLE", "Width when open, or height. NULL: unconfirmed.", above=0),
        Column("closed_width_mm", "DOUBLE", "Width with shields or seals.", above=0),
        Column("confirmed_by", "VARCHAR", "A catalogue line, or public sources.", required=True),
    ),
    key=("basic_number",),
)
INTERCHANGE_KEYS = Table(
    "interchange_keys",
    "What the `interchanges` view compares, for each bearing whose size is known. Internal.",
    (
        Column("bearing_id", "VARCHAR", "The bearing.", required=True),
        Column("seat_group", "INTEGER", "Shared by all that might fit its seats.", required=True),
        Column("size_1_mm", "DOUBLE", "The bore.", required=True),
        Column("size_2_mm", "DOUBLE", "The outside diameter, or the bolt spacing.", required=True),
        Column("size_3_mm", "DOUBLE", "The width, or the centre height.", required=True),
        Column("traits", "VARCHAR", "What an exact replacement has the same.", required=True),
        Column("extras", "VARCHAR", "What an exact replacement has at least.", required=True),
        Column("dynamic_rating_kn", "DOUBLE", "Dynamic rating C."),
    ),
    key=("bearing_id",),
)
INTERCHANGES = Table(
    "interchanges",
    "Ordered pairs of bearings that fit the same seats, each under its printed designation.",
    (
        Column("bearing_id", "VARCHAR", "The bearing to replace.", required=True),
        Column("other_id", "VARCHAR", "The bearing that can replace it.", required=True),
        Column(
            "grade",
            "VARCHAR",
            "exact: the same type, size and stated features. dimensional: it fits but differs.",
            required=True,
            choices=GRADES[:2],
        ),
        Column("dynamic_rating_ratio", "DOUBLE", "The other's C over this one's.", above=0),
    ),
    key=("bearing_id", "other_id"),
)
INTERCHANGE_TABLES = (STANDARD_SIZES, INTERCHANGE_KEYS, INTERCHANGES)


def create_interchange_views(connection: duckdb.DuckDBPyConnection) -> None:
    """Create and fill INTERCHANGE_TABLES, once `bearings` is loaded."""
    _store(connection, STANDARD_SIZES, standard_sizes().values())
    _store(connection, INTERCHANGE_KEYS, _keys(connection))
    view = files(__package__).joinpath("sql/interchanges.sql").read_text(encoding="utf-8")
    connection.execute(Template(view).substitute(same_size_mm=SAME_SIZE_MM))


def _keys(connection: duckdb.DuckDBPyConnection) -> Iterator[tuple[Any, ...]]:
    names = ("bearing_id", "dynamic_rating_kn", *PROFILE_FIELDS)
    rows = connection.execute(f"SELECT {', '.join(names)} FROM bearings ORDER BY 1").fetchall()
    keys: list[tuple[Any, ...]] = []
    for row in rows:
        profile = profile_of(dict(zip(names, row, strict=True)))
        if None not in profile.sizes.values():
            keys.append((row[0], profile.seat, *profile.sizes.values(), *_texts(profile), row[1]))
    groups = _seat_groups({key[1:3] for key in keys})
    return ((key[0], groups[key[1:3]], *key[2:]) for key in keys)


def _texts(profile: Profile) -> list[str]:
    return [
        " ".join(f"{name}={value}" for name, value in sorted(features.items()))
        for features in (profile.traits, profile.extras)
    ]


def _seat_groups(seats: set[tuple[str, float]]) -> dict[tuple[str, float], int]:
    """One number for each kind of seat and run of nearly equal bores, so that a join can hash."""
    groups: dict[tuple[str, float], int] = {}
    last_kind, last_bore, group = "", 0.0, 0
    for kind, bore in sorted(seats):
        group += kind != last_kind or bore - last_bore > SAME_SIZE_MM
        groups[kind, bore] = group
        last_kind, last_bore = kind, bore
    return groups


def _store(
    connection: duckdb.DuckDBPyConnection, table: Table, rows: Iterable[tuple[Any, ...]]
) -> None:
    frame = pd.DataFrame(list(rows), columns=table.column_names)
    casts = ", ".join(f"{column.name}::{column.type} AS {column.name}" for column in table.columns)
    connection.from_df(frame).project(casts).create(table.name)
