"""The core tables of the database: every column's type, meaning and allowed values."""

from typing import get_args

from bearingbook.normalize.fields import CLOSURES, FAMILIES, FIELDS, Field
from bearingbook.normalize.records import Outcome, Resolution, Severity
from bearingbook.normalize.units import units_of
from bearingbook.validate.definitions import SOURCE_ID, SOURCE_LINE, Column, Table

# Beyond any bearing that has been made, so a figure past them is a fault and not a design.
_MOST = {"length": 30_000, "force": 2_000_000, "speed": 2_000_000, "mass": 500_000, "angle": 90}
_BEARING_ID = Column("bearing_id", "VARCHAR", "The bearing, in `bearings`.", required=True)
_FOOTNOTE = Column("footnote", "VARCHAR", "What the mark on its designation means, or the mark.")


def _field_column(field: Field) -> Column:
    unit = "".join(f", in {unit.name}" for unit in units_of(field.kind)[:1])
    comment = f"{field.label}{unit}. {field.note}".strip()
    if field.kind == "text":
        return Column(field.name, "VARCHAR", comment)
    # A load centre may lie outside the bearing, on either side.
    above = None if field.name in ("load_centre_mm", "contact_angle_deg") else 0
    return Column(field.name, "DOUBLE", comment, above=above, most=_MOST.get(field.kind))


BUILD_INFO = Table(
    "build_info",
    "One row, which says what wrote this file.",
    (
        Column("format_version", "INTEGER", "The version of the database's format.", required=True),
        Column("bearingbook_version", "VARCHAR", "The release that built it.", required=True),
    ),
)
SOURCES = Table(
    "sources",
    "One row per catalogue.",
    (
        Column("source_id", "VARCHAR", "The name of its source folder.", required=True),
        Column("vendor", "VARCHAR", "The maker.", required=True),
        Column("title", "VARCHAR", "The catalogue's title."),
        Column("edition", "VARCHAR", "Its edition or number."),
        Column("sha256", "VARCHAR", "The checksum of the file that it was imported from."),
    ),
    key=("source_id",),
)
SOURCE_TABLES = Table(
    "source_tables",
    "One row per block of tab-separated lines, with what became of it.",
    (
        SOURCE_ID,
        Column("first_line", "INTEGER", "The block's first line.", required=True, least=1),
        Column("last_line", "INTEGER", "The block's last line.", required=True, least=1),
        Column("title", "VARCHAR", "Its heading."),
        Column(
            "outcome",
            "VARCHAR",
            "unread: no reader recognised it; unreadable: scrambled; not_data: prose or a legend.",
            required=True,
            choices=get_args(Outcome),
        ),
        Column("reason", "VARCHAR", "What it was read as, or why not.", required=True),
        Column("rows_read", "INTEGER", "How many rows it gave.", required=True, least=0),
    ),
    key=("source_id", "first_line"),
)
SOURCE_LINES = Table(
    "source_lines",
    "One row per line of every block, as printed.",
    (
        SOURCE_ID,
        SOURCE_LINE,
        Column("first_line", "INTEGER", "Its block, in `source_tables`.", required=True, least=1),
        Column("source_page", "INTEGER", "Its page, where the source has pages.", least=0),
        Column(
            "is_header", "BOOLEAN", "Whether it names a product table's columns.", required=True
        ),
        Column("text", "VARCHAR", "Its cells, separated by tabs.", required=True),
    ),
    key=("source_id", "source_line"),
)
BEARINGS = Table(
    "bearings",
    "One row per printed product row. NULL is unknown: not printed, or withheld.",
    (
        Column(
            "bearing_id",
            "VARCHAR",
            "A slug of maker and designation, with --2 for its second printing; its page's name.",
            required=True,
        ),
        Column("vendor", "VARCHAR", "The maker.", required=True),
        Column("designation", "VARCHAR", "As printed, less footnote marks.", required=True),
        Column("basic_number", "VARCHAR", "The designation less its prefixes and suffixes."),
        Column("family", "VARCHAR", "The kind of bearing.", required=True, choices=FAMILIES),
        Column("rolling_element", "VARCHAR", "Ball or roller.", choices=("ball", "roller")),
        Column("row_count", "INTEGER", "The number of rows of rolling elements.", least=1),
        Column(
            "special_use",
            "VARCHAR",
            "Set outside the general range.",
            choices=("railway", "special"),
        ),
        *map(_field_column, FIELDS.values()),
        Column("other_columns", "VARCHAR", "Cells with no column here, as JSON by printed label."),
        _FOOTNOTE,
        Column("heading", "VARCHAR", "The heading of its table."),
        Column(
            "status",
            "VARCHAR",
            "That of its worst value: corrected by two witnesses, or suspect and withheld.",
            required=True,
            choices=("ok", "corrected", "suspect"),
        ),
        SOURCE_ID,
        Column("source_line", "INTEGER", "The line that holds its dimensions.", required=True),
        Column("source_page", "INTEGER", "The page of that line, where the source has pages."),
    ),
    key=("bearing_id",),
)
VARIANTS = Table(
    "variants",
    "One row per designation that one can order.",
    (
        _BEARING_ID,
        Column("designation", "VARCHAR", "In the maker's own spelling.", required=True),
        Column("closure", "VARCHAR", "Its shields or seals; NULL if not known.", choices=CLOSURES),
        Column(
            "snap_ring", "VARCHAR", "A groove, or one with its ring.", choices=("groove", "ring")
        ),
        Column("grease_speed_rpm", "DOUBLE", "Its speed limit in grease, in r/min.", above=0),
        Column("oil_speed_rpm", "DOUBLE", "Its speed limit in oil, in r/min.", above=0),
        _FOOTNOTE,
        Column(
            "is_listed_form", "BOOLEAN", "Whether it is the row's own designation.", required=True
        ),
        Column("search_key", "VARCHAR", "In capitals, less spaces and hyphens.", required=True),
    ),
    key=("bearing_id", "search_key"),
)
PRINTED_VALUES = Table(
    "printed_values",
    "One row per cell behind a bearing's values, before any correction.",
    (
        _BEARING_ID,
        Column(
            "field",
            "VARCHAR",
            "Its column of `bearings`. A second printing ends in its own unit (bore_inch), and "
            "a cell with no column is `other: ` and its label.",
            required=True,
        ),
        SOURCE_ID,
        SOURCE_LINE,
        Column("printed", "VARCHAR", "The cell's text.", required=True),
        Column("unit", "VARCHAR", "The unit in which it was printed."),
        Column("source_column", "INTEGER", "Its column in the table, from 1.", least=1),
        Column("value", "DOUBLE", "The printed number, in the unit of its column of `bearings`."),
        Column("step", "DOUBLE", "The worth of its last printed digit, in that unit.", least=0),
        Column("witness_of", "VARCHAR", "For a second printing, the field that it repeats."),
    ),
)
FINDINGS = Table(
    "findings",
    "One row per thing found wrong in a source.",
    (
        Column("rule", "VARCHAR", "The rule that found it.", required=True),
        Column(
            "severity", "VARCHAR", "How much it matters.", required=True, choices=get_args(Severity)
        ),
        SOURCE_ID,
        SOURCE_LINE,
        Column("bearing_id", "VARCHAR", "The bearing, if it concerns one."),
        Column("field", "VARCHAR", "The value that it concerns."),
        Column("printed", "VARCHAR", "What the catalogue prints."),
        Column("expected", "VARCHAR", "The right value, or the candidates joined by ' or '."),
        Column(
            "resolution",
            "VARCHAR",
            "What was done with the value.",
            required=True,
            choices=get_args(Resolution),
        ),
        Column("evidence", "VARCHAR", "Why it is thought wrong.", required=True),
    ),
)
FIT_LIMITS = Table(
    "fit_limits",
    "One row per ISO 286 tolerance class and size range.",
    (
        Column(
            "tolerance_class", "VARCHAR", "Lower case for shafts, upper for holes.", required=True
        ),
        Column("over_mm", "DOUBLE", "Sizes above this, in mm.", required=True, least=0),
        Column(
            "incl_mm", "DOUBLE", "Sizes up to and including this, in mm.", required=True, above=0
        ),
        Column("upper_um", "DOUBLE", "The upper deviation, in µm.", required=True),
        Column("lower_um", "DOUBLE", "The lower deviation, in µm.", required=True),
    ),
    key=("tolerance_class", "over_mm"),
)

CORE_TABLES = (
    BEARINGS,
    VARIANTS,
    PRINTED_VALUES,
    FINDINGS,
    SOURCES,
    SOURCE_TABLES,
    SOURCE_LINES,
    FIT_LIMITS,
    BUILD_INFO,
)
