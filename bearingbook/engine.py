"""Start DuckDB. That takes as long as several queries, so it can be done ahead, on another core."""

from collections.abc import Callable
from contextlib import suppress
from threading import Thread

import duckdb

Connection = duckdb.DuckDBPyConnection

_ahead: list[Callable[[], Connection]] = []


def new_connection() -> Connection:
    """A connection to an empty database in memory, which loads no extension."""
    return _ahead.pop()() if _ahead else _connect()


def start_ahead() -> None:
    """Begin on the next `new_connection`, for a program that has more to load before it asks."""
    made: list[Connection] = []

    def connect() -> None:
        # `finish` meets the same fault, where it can be reported.
        with suppress(duckdb.Error):
            made.append(_connect())

    def finish() -> Connection:
        thread.join()
        return made[0] if made else _connect()

    thread = Thread(target=connect)
    thread.start()
    _ahead.append(finish)


def _connect() -> Connection:
    return duckdb.connect(
        config={"autoinstall_known_extensions": False, "autoload_known_extensions": False}
    )
