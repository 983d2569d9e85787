"""The options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from bearingbook.normalize.display import Units

JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON.")]
DbOption = Annotated[
    Path | None,
    typer.Option("--db", metavar="FILE", help="The database. Default: $BEARINGBOOK_DB, then out/."),
]
UnitsOption = Annotated[
    Units, typer.Option("--units", help="The units that people read. JSON keeps its own.")
]
VendorOption = Annotated[
    str | None, typer.Option("--vendor", metavar="NAME", help="Only this maker's bearings.")
]
