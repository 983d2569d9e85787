"""How a stored table is defined, once, for its schema, its comments and the data dictionary."""

from dataclasses import dataclass
from typing import Literal

DATABASE_FORMAT_VERSION = 1

SqlType = Literal["VARCHAR", "DOUBLE", "INTEGER", "BOOLEAN"]


@dataclass(frozen=True, slots=True)
class Column:
    """A column, and the values that it may hold. The bounds are inclusive, except `above`."""

    name: str
    type: SqlType
    comment: str
    required: bool = False
    choices: tuple[str, ...] = ()
    above: float | None = None
    least: float | None = None
    most: float | None = None


@dataclass(frozen=True, slots=True)
class Table:
    """A table or view. `key` lists the columns that together are unique."""

    name: str
    comment: str
    columns: tuple[Column, ...]
    key: tuple[str, ...] = ()

    @property
    def column_names(self) -> list[str]:
        return [column.name for column in self.columns]


SOURCE_ID = Column("source_id", "VARCHAR", "The catalogue that printed it.", required=True)
SOURCE_LINE = Column(
    "source_line", "INTEGER", "Its line in the source's tables.txt.", required=True, least=1
)
