"""Every table and view of the database, in the order of the data dictionary."""

from bearingbook.build.interchange_views import INTERCHANGE_TABLES
from bearingbook.build.life_views import LIFE_TABLES
from bearingbook.validate.engineering.tables import ENGINEERING_TABLES
from bearingbook.validate.tables import CORE_TABLES

DERIVED_TABLES = (*LIFE_TABLES, *INTERCHANGE_TABLES)
ALL_TABLES = (*CORE_TABLES, *DERIVED_TABLES, *ENGINEERING_TABLES)
