"""Every table and view of the database, in the order of the data dictionary."""

from bearingbook.build.interchange_tables import INTERCHANGE_KEYS, INTERCHANGES, STANDARD_SIZES
from bearingbook.build.life_tables import LIFE_INPUTS, LIFE_TABLE
from bearingbook.validate.engineering.tables import ENGINEERING_TABLES
from bearingbook.validate.tables import CORE_TABLES

ALL_TABLES = (
    *CORE_TABLES,
    *(LIFE_INPUTS, LIFE_TABLE, STANDARD_SIZES, INTERCHANGE_KEYS, INTERCHANGES),
    *ENGINEERING_TABLES,
)
# Each is made by the script of its name in sql/.
VIEWS = (LIFE_TABLE, INTERCHANGES)
