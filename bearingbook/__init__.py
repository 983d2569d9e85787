"""bearingbook: checked catalogue data and engineering calculations for rolling bearings.

The names in `__all__` are the public API. Each is loaded on first use, so that a lookup does not
pay for pandas, Pandera or pdfplumber.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from bearingbook.build.job import build
    from bearingbook.catalogue import Catalogue, open_catalogue
    from bearingbook.errors import BearingbookError, InputError, NoAnswerError
    from bearingbook.jobs.clearance import clearance
    from bearingbook.jobs.decode import decode
    from bearingbook.jobs.findings import findings
    from bearingbook.jobs.fit import fit
    from bearingbook.jobs.import_source import import_source
    from bearingbook.jobs.interchange import interchange
    from bearingbook.jobs.life import life
    from bearingbook.jobs.limits import limits
    from bearingbook.jobs.lubrication import lubrication
    from bearingbook.jobs.match import match
    from bearingbook.jobs.report import report
    from bearingbook.jobs.search import search
    from bearingbook.jobs.select import select
    from bearingbook.jobs.show import show

__version__ = "0.1.0"
__all__ = [
    "BearingbookError",
    "Catalogue",
    "InputError",
    "NoAnswerError",
    "build",
    "clearance",
    "decode",
    "findings",
    "fit",
    "import_source",
    "interchange",
    "life",
    "limits",
    "lubrication",
    "match",
    "open_catalogue",
    "report",
    "search",
    "select",
    "show",
]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'bearingbook' has no attribute {name!r}")
    if name == "build":
        return import_module("bearingbook.build")
    if name.endswith("Error"):
        home = "errors"
    else:
        home = "catalogue" if name in ("Catalogue", "open_catalogue") else f"jobs.{name}"
    return getattr(import_module(f"bearingbook.{home}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
