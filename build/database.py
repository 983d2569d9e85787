"""Write the DuckDB file: the tables, the views derived from them, and a comment on each column."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from bearingbook.build.assemble import Frames
from bearingbook.build.interchange_views import create_interchange_views
from bearingbook.build.life_views import create_life_views
from bearingbook.build.tables import ALL_TABLES, DERIVED_TABLES
from bearingbook.extract.files import utf8_path
from bearingbook.validate.definitions import Table
from bearingbook.validate.schemas import enforce, frame_of_columns

# The oldest DuckDB that can open the file.
STORAGE_VERSION = "v1.0.0"


def literal(text: str) -> str:
    """Text as an SQL string, for the statements that take no parameters."""
    return "'" + text.replace("'", "''") + "'"


@contextmanager
def new_database(path: Path) -> Iterator[duckdb.DuckDBPyConnection]:
    """A connection to a new file, which is whole on disk once the block ends."""
    connection = duckdb.connect(
        utf8_path(path.resolve()),
        config={
            "autoinstall_known_extensions": False,
            "storage_compatibility_version": STORAGE_VERSION,
            # Nobody reads the file before it is whole, so a commit need not go through the log.
            "checkpoint_threshold": "1B",
        },
    )
    try:
        yield connection
        connection.execute("CHECKPOINT")
    finally:
        connection.close()


def fill_database(connection: duckdb.DuckDBPyConnection, frames: Frames) -> None:
    """Store the frames, then derive and comment."""
    connection.execute("BEGIN")
    for table, frame in frames.items():
        columns = ", ".join(f'"{c.name}"::{c.type} AS "{c.name}"' for c in table.columns)
        connection.register("incoming", frame)
        connection.execute(f"CREATE TABLE {table.name} AS SELECT {columns} FROM incoming")
        connection.unregister("incoming")
    create_life_views(connection)
    create_interchange_views(connection)
    views = view_names(connection)
    for table in DERIVED_TABLES:
        if table.name not in views:
            _check_stored(connection, table)
    connection.execute(";".join(_comments(table, table.name in views) for table in ALL_TABLES))
    connection.execute("COMMIT")


def view_names(connection: duckdb.DuckDBPyConnection) -> set[str]:
    query = "SELECT view_name FROM duckdb_views() WHERE NOT internal"
    return {name for (name,) in connection.execute(query).fetchall()}


def _check_stored(connection: duckdb.DuckDBPyConnection, table: Table) -> None:
    rows = connection.execute(f"FROM {table.name}").fetchall()
    names = [column[0] for column in connection.description]
    columns = dict(zip(names, zip(*rows, strict=True), strict=False))
    if faults := enforce(table, frame_of_columns(table, columns)):
        raise ValueError(f"a derived table breaks its schema: {faults[0]}")


def _comments(table: Table, is_view: bool) -> str:
    kind = "VIEW" if is_view else "TABLE"
    statements = [f"COMMENT ON {kind} {table.name} IS {literal(table.comment)}"]
    statements += [
        f'COMMENT ON COLUMN {table.name}."{column.name}" IS {literal(column.comment)}'
        for column in table.columns
    ]
    return ";".join(statements)
