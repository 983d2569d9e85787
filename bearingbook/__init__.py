"""bearingbook: checked catalogue data and engineering calculations for rolling bearings.

The names in `__all__` are the public API. Each is loaded on first use, so that a lookup does not
pay for pandas, Pandera or pdfplumber.
"""

from importlib import import_module
from typing import Any

__version__ = "0.1.0"

_HOMES = {
    "BearingbookError": "errors",
    "InputError": "errors",
    "NoAnswerError": "errors",
    "Catalogue": "catalogue",
    "open_catalogue": "catalogue",
    "show": "jobs.lookup",
    "search": "jobs.search",
    "findings": "jobs.findings",
    "decode": "jobs.decode",
    "interchange": "jobs.interchange",
    "match": "jobs.match",
    "life": "jobs.life",
    "select": "jobs.select",
    "report": "jobs.report",
    "limits": "jobs.limits",
    "fit": "jobs.fit",
    "clearance": "jobs.clearance",
    "lubrication": "jobs.lubrication",
    "import_source": "jobs.import_source",
}


def __getattr__(name: str) -> Any:
    if name == "build":
        return import_module("bearingbook.build")
    if name in _HOMES:
        return getattr(import_module(f"bearingbook.{_HOMES[name]}"), name)
    raise AttributeError(f"module 'bearingbook' has no attribute {name!r}")
