"""Write each table as Parquet and as CSV."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import duckdb

from bearingbook.build.database import literal
from bearingbook.build.tables import ALL_TABLES, VIEWS
from bearingbook.extract.files import utf8_path
from bearingbook.validate.definitions import Column, Table

# A view of pairs grows with the square of the makers. Past this it stays in the database only.
MAX_VIEW_ROWS = 1_000_000

# What a spreadsheet would run: all that starts like a formula, unless it is a number or a dash.
_FORMULA = r"^[\t\r]|^\s*[=@]|^\s*[-+].*[^-+\d.,\s]"


def write_exports(connection: duckdb.DuckDBPyConnection, folder: Path) -> list[str]:
    """Write the files. Returns the views that were too long to write."""
    folder.mkdir()

    def export(table: Table) -> bool:
        with connection.cursor() as cursor:
            return _export(cursor, table, folder)

    # Most tables are too small for DuckDB to share one between cores.
    with ThreadPoolExecutor(max_workers=2) as pool:
        written = list(pool.map(export, ALL_TABLES))
    return [table.name for table, done in zip(ALL_TABLES, written, strict=True) if not done]


def _export(cursor: duckdb.DuckDBPyConnection, table: Table, folder: Path) -> bool:
    rows = "exported_view" if table in VIEWS else table.name
    if table in VIEWS and not _store_view(cursor, table.name, rows):
        return False
    stem = utf8_path(folder.resolve() / table.name)
    parquet, csv = literal(f"{stem}.parquet"), literal(f"{stem}.csv")
    cursor.execute(f"COPY {rows} TO {parquet} (FORMAT parquet, COMPRESSION zstd)")
    columns = ", ".join(map(_as_text, table.columns))
    cursor.execute(f"COPY (SELECT {columns} FROM {rows}) TO {csv} (FORMAT csv, HEADER)")
    return True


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
