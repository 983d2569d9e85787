"""Read the sources' tables, which needs no pandas, while the build is still loading pandas.

Run as a program, this module is that second process: it reads the folders that it is sent, and
sends back what it read.
"""

import gc
import os
import pickle
import subprocess
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import IO, Any

from bearingbook.extract.source import Source, load_source

Reader = Callable[[Sequence[Source]], Iterator[Any]]


def read_tables(sources: Sequence[Source]) -> Iterator[Any]:
    """Each source's `Bearings`, in order, and last the `EngineeringData` of them all."""
    from bearingbook.normalize.products.bearings import make_bearings
    from bearingbook.normalize.products.reader import read_products

    ids: Counter[str] = Counter()
    taken: set[tuple[str, int]] = set()
    for source in sources:
        made = make_bearings(read_products(source), ids)
        taken |= {(report.source_id, report.first_line) for report in made.reports}
        yield made
    from bearingbook.build.engineering import compile_engineering

    yield compile_engineering(sources, taken)


@contextmanager
def reading_ahead(folders: list[Path]) -> Iterator[Reader]:
    """`read_tables`, begun at once in a second process if that can save time."""
    process = _start(folders) if "pandas" not in sys.modules and os.cpu_count() != 1 else None
    if process is None:
        yield read_tables
        return
    with process:
        try:
            yield lambda sources: _received(process.stdout, sources)
        finally:
            process.kill()


def _start(folders: list[Path]) -> "subprocess.Popen[bytes] | None":
    try:
        return subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, *folders],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        )
    except OSError:
        return None


def _received(stream: IO[bytes] | None, sources: Sequence[Source]) -> Iterator[Any]:
    """What the process sends. If it stops short, the work is done here, and so raises its error."""
    count = 0
    with suppress(EOFError, pickle.UnpicklingError):
        while stream:
            yield pickle.load(stream)
            count += 1
    yield from islice(read_tables(sources), count, None)


if __name__ == "__main__":
    gc.disable()
    for part in read_tables([load_source(Path(folder)) for folder in sys.argv[1:]]):
        sys.stdout.buffer.write(pickle.dumps(part, pickle.HIGHEST_PROTOCOL))
        sys.stdout.buffer.flush()
