"""A row's status is that of its worst value."""

from collections.abc import Iterable

import pandas as pd

from bearingbook.normalize.fields import FIELDS
from bearingbook.normalize.records import Finding


def statuses(bearing_ids: "pd.Series[str]", findings: Iterable[Finding]) -> "pd.Series[str]":
    """`suspect` where a value is withheld, else `corrected` where one is, else `ok`."""
    worst: dict[str | None, str] = {}
    for finding in findings:
        if finding.field in FIELDS and finding.resolution == "withheld":
            worst[finding.bearing_id] = "suspect"
        elif finding.field in FIELDS and finding.resolution == "corrected":
            worst.setdefault(finding.bearing_id, "corrected")
    values = [worst.get(bearing_id, "ok") for bearing_id in bearing_ids]
    return pd.Series(values, index=bearing_ids.index, dtype=object)
