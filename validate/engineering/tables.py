"""Every engineering table that is stored."""

from bearingbook.validate.definitions import Table
from bearingbook.validate.engineering import duty_tables, reference_tables, size_tables

ENGINEERING_TABLES: tuple[Table, ...] = tuple(
    definition
    for module in (size_tables, duty_tables, reference_tables)
    for definition in vars(module).values()
    if isinstance(definition, Table)
)
