"""Write each table as Parquet and as CSV."""

from pathlib import Path

import duckdb

from bearingbook.build.database import literal, view_names
from bearingbook.build.tables import ALL_TABLES
from bearingbook.extract.files import utf8_path
from bearingbook.validate.definitions import Column

# A view of pairs grows with the square of the makers. Past this it stays in the database only.
MAX_VIEW_ROWS = 1_000_000

# What a spreadsheet would run: all that starts like a formula, unless it is a number or a dash.
_FORMULA = r"^[\t\r]|^\s*[=@]|^\s*[-+].*[^-+\d.,\s]"


def write_exports(connection: duckdb.DuckDBPyConnection, folder: Path) -> list[str]:
    """Write the files. Returns the views that were too long to write."""
    folder.mkdir()
    views = view_names(connection)
    too_long = []
    for table in ALL_TABLES:
        rows = table.name
        if table.name in views:
            rows = "exported_view"
            if not _store_view(connection, table.name, rows):
                too_long.append(table.name)
                continue
        parquet, csv = (
            literal(f"{utf8_path(folder.resolve() / table.name)}.{kind}")
            for kind in ("parquet", "csv")
        )
        connection.execute(f"COPY {rows} TO {parquet} (FORMAT parquet, COMPRESSION zstd)")
        columns = ", ".join(map(_as_text, table.columns))
        connection.execute(f"COPY (SELECT {columns} FROM {rows}) TO {csv} (FORMAT csv, HEADER)")
    return too_long


def _store_view(connection: duckdb.DuckDBPyConnection, view: str, name: str) -> bool:
    """Keep the view's rows in a fixed order for both exports, unless they are too many."""
    connection.execute(
        f"CREATE OR REPLACE TEMP TABLE {name} AS FROM {view} LIMIT {MAX_VIEW_ROWS + 1}"
    )
    [(count,)] = connection.execute(f"SELECT count(*) FROM {name}").fetchall()
    if count > MAX_VIEW_ROWS:
        return False
    connection.execute(f"CREATE OR REPLACE TEMP TABLE {name} AS FROM {name} ORDER BY ALL")
    return True


def _as_text(column: Column) -> str:
    """The column, with an apostrophe before text that a spreadsheet would take for a formula."""
    name = f'"{column.name}"'
    if column.type != "VARCHAR" or column.choices:
        return name
    return f"IF(regexp_matches({name}, {literal(_FORMULA)}), '''' || {name}, {name}) AS {name}"
