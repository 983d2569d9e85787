"""Rows as the jobs return them."""

from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    import pandas as pd


class Record(dict[str, Any]):
    """A row. Its columns are both keys and attributes."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(name) from None


class Bearing(Record):
    """A row of `bearings`. It has every column of that table; these are the main ones."""

    bearing_id: str
    vendor: str
    designation: str
    basic_number: str | None
    family: str
    bore_mm: float | None
    outside_mm: float | None
    width_mm: float | None
    dynamic_rating_kn: float | None
    static_rating_kn: float | None
    fatigue_limit_kn: float | None
    grease_speed_rpm: float | None
    oil_speed_rpm: float | None
    mass_kg: float | None
    status: str
    source_id: str
    source_line: int


Item = TypeVar("Item")


class Records(list[Item]):
    """A list of rows or dataclasses that can become a DataFrame."""

    def to_frame(self) -> "pd.DataFrame":
        import pandas as pd

        return pd.DataFrame(list(self))
