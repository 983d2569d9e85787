"""Rating life inside the database: `life_inputs`, `life_table` and the macros."""

from collections import defaultdict
from collections.abc import Iterator
from importlib.resources import files
from itertools import islice
from typing import Any

import duckdb
import jinja2
import pandas as pd

from bearingbook.build.life_tables import LIFE_INPUTS, LIFE_TABLE
from bearingbook.calc.rating import modified
from bearingbook.calc.rating.describe import describe
from bearingbook.calc.rating.description import to_row
from bearingbook.calc.rating.facts import Facts, withheld_values
from bearingbook.calc.rating.maker_tables import maker_tables
from bearingbook.validate.definitions import Table

LIFE_TABLES: tuple[Table, ...] = (LIFE_INPUTS, LIFE_TABLE)

_BATCH_ROWS = 20_000


def create_life_views(connection: duckdb.DuckDBPyConnection) -> None:
    """Create everything in LIFE_TABLES, and the macros. The stored tables must be loaded."""
    _store_inputs(connection)
    connection.execute(_sql("life_table"))
    template = jinja2.Template(_sql("life_macros"), undefined=jinja2.StrictUndefined)
    connection.execute(template.render(iso=modified))


def _store_inputs(connection: duckdb.DuckDBPyConnection) -> None:
    columns = ", ".join(f"{column.name} {column.type}" for column in LIFE_INPUTS.columns)
    connection.execute(f"CREATE TABLE life_inputs ({columns})")
    tables = maker_tables(
        _rows(connection, "SELECT f.*, vendor FROM load_factors f JOIN sources USING (source_id)")
    )
    withheld: dict[str, dict[str, str]] = defaultdict(dict)
    for finding in _rows(connection, "SELECT * FROM findings WHERE resolution = 'withheld'"):
        withheld[finding["bearing_id"]] |= withheld_values([finding])
    described = (
        {"bearing_id": row["bearing_id"], "rated_id": row["rated_id"]}
        | to_row(describe(Facts(row, tables.get(row["vendor"], ()), withheld[row["rated_id"]])))
        for row in _rows(connection, _sql("life_bearings"))
    )
    while batch := list(islice(described, _BATCH_ROWS)):
        frame = pd.DataFrame(batch, columns=LIFE_INPUTS.column_names)
        connection.from_df(frame).insert_into("life_inputs")


def _rows(connection: duckdb.DuckDBPyConnection, sql: str) -> Iterator[dict[str, Any]]:
    cursor = connection.execute(sql)
    names = [column[0] for column in cursor.description]
    return (dict(zip(names, row, strict=True)) for row in cursor.fetchall())


def _sql(name: str) -> str:
    return (files("bearingbook.build") / "sql" / f"{name}.sql").read_text("utf-8")
