"""The stored tables that follow from the checked ones, each held to its schema."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd

from bearingbook.build import interchange_keys, life_inputs
from bearingbook.build.assemble import Frames
from bearingbook.build.interchange_tables import INTERCHANGE_KEYS, STANDARD_SIZES
from bearingbook.build.life_tables import LIFE_INPUTS
from bearingbook.normalize.designations.grammar import Decoded
from bearingbook.normalize.designations.standard_sizes import standard_sizes
from bearingbook.validate.definitions import Table
from bearingbook.validate.engineering.duty_tables import LOAD_FACTORS
from bearingbook.validate.schemas import enforce, frame_of_rows
from bearingbook.validate.tables import BEARINGS, FINDINGS, SOURCES

_NULL = np.array(None)


def derive(frames: Frames, decoded: Sequence[Decoded]) -> Frames:
    """What the life macros and the view `interchanges` read, and the standard sizes.

    `decoded` has the designation of each row of `bearings`.
    """
    bearings = frames[BEARINGS].sort_values("bearing_id")
    lives = life_inputs.life_input_rows(
        list(_rows(bearings, life_inputs.BEARING_COLUMNS)),
        _rows(frames[LOAD_FACTORS].merge(frames[SOURCES][["source_id", "vendor"]])),
        _rows(frames[FINDINGS]),
    )
    designations = (decoded[place] for place in bearings.index)
    keys = interchange_keys.interchange_key_rows(
        zip(_rows(bearings, interchange_keys.BEARING_COLUMNS), designations, strict=True)
    )
    rows = {LIFE_INPUTS: lives, STANDARD_SIZES: standard_sizes().values(), INTERCHANGE_KEYS: keys}
    return {table: _checked_frame(table, each) for table, each in rows.items()}


def _rows(frame: pd.DataFrame, names: Sequence[str] = ()) -> Iterator[dict[str, Any]]:
    """The rows as plain values, with None for NULL."""
    names = names or list(frame.columns)
    columns = [np.where(frame[name].isna(), _NULL, frame[name].astype(object)) for name in names]
    return (dict(zip(names, row, strict=True)) for row in zip(*columns, strict=True))


def _checked_frame(table: Table, rows: Iterable[tuple[Any, ...]]) -> pd.DataFrame:
    frame = frame_of_rows(table, rows)
    # These tables have no printed lines, so a fault is ours, and is raised.
    enforce(table, frame)
    return frame
