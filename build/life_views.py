"""Rating life inside the database: `life_table`."""

from importlib.resources import files

import duckdb

from bearingbook.validate.definitions import Column, Table

LIFE_TABLE = Table(
    "life_table",
    "Basic rating life (ISO 281) at five speeds and the 1-2-5 loads between C/40 and C/2.",
    (
        Column("bearing_id", "VARCHAR", "The bearing.", required=True),
        Column("speed_rpm", "DOUBLE", "Speed.", required=True, above=0),
        Column("load_kn", "DOUBLE", "Equivalent dynamic load P.", required=True, above=0),
        Column("l10_h", "DOUBLE", "Basic rating life in hours.", required=True, above=0),
        Column("l10_mrev", "DOUBLE", "The same in million revolutions.", required=True, above=0),
        Column("within_speed_limit", "BOOLEAN", "With grease. NULL where no limit is printed."),
    ),
    key=("bearing_id", "speed_rpm", "load_kn"),
)
LIFE_TABLES: tuple[Table, ...] = (LIFE_TABLE,)


def create_life_views(connection: duckdb.DuckDBPyConnection) -> None:
    """Create everything in LIFE_TABLES. The stored tables must be loaded."""
    connection.execute((files("bearingbook.build") / "sql/life_table.sql").read_text("utf-8"))
