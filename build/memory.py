"""Pause Python's search for reference cycles during bulk work."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def without_cycle_collection() -> Iterator[None]:
    """For work that makes many small objects and few cycles, where the search only costs time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if not gc.get_freeze_count():
            # This makes every object old. New ones would all be searched at the next allocation.
            gc.freeze()
            gc.unfreeze()
        if was_enabled:
            gc.enable()
