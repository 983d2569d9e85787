"""The build, from source folders to the database, the exports and the site."""

import errno
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import duckdb

from bearingbook.build.assemble import Frames, assemble, standard_tables
from bearingbook.build.database import fill_database, new_database
from bearingbook.build.derive import derive
from bearingbook.build.exports import MAX_VIEW_ROWS, write_exports
from bearingbook.build.products import check_products, product_data
from bearingbook.build.publish import DATA, DATABASE, SITE, staged
from bearingbook.build.reading import Reader
from bearingbook.build.summary import BuildSummary, summarise
from bearingbook.errors import BearingbookError
from bearingbook.extract.source import load_source


class _Stages:
    """Announces each stage, and times it."""

    def __init__(self, progress: Callable[[str], None] | None) -> None:
        self.announce = progress or (lambda _: None)
        self.seconds: dict[str, float] = {}

    @contextmanager
    def __call__(self, name: str) -> Iterator[None]:
        self.announce(name)
        start = time.perf_counter()
        yield
        self.seconds[name] = round(time.perf_counter() - start, 3)


def run(
    folders: list[Path],
    read_tables: Reader,
    out: Path,
    site: bool,
    base_url: str | None,
    progress: Callable[[str], None] | None,
) -> BuildSummary:
    """Compile the source folders, and put the result in place."""
    stage = _Stages(progress)
    frames = _compile(folders, read_tables, stage)
    summary = summarise(out, frames)
    parts = [DATABASE, DATA, SITE] if site else [DATABASE, DATA]
    with (
        _write_errors(out),
        staged(out, parts, lambda: stage.announce("waiting for another build")) as staging,
    ):
        too_long = _write_data(frames, staging, stage)
        if site:
            _write_site(staging, base_url, stage)
    notes = [f"{v} has over {MAX_VIEW_ROWS:,} rows, and is in the database only." for v in too_long]
    if not site and (out / SITE).is_dir():
        notes.append(f"{out / SITE} is from an earlier build.")
    return replace(summary, notes=[*notes, *summary.notes], seconds=stage.seconds)


def _compile(folders: list[Path], read_tables: Reader, stage: _Stages) -> Frames:
    with stage("reading the sources"):
        sources = [load_source(folder) for folder in folders]
    # This comes early because the product tables may still be on their way.
    with stage("working out the ISO limits"):
        standard = standard_tables()
    tables = read_tables(sources)
    with stage("reading the product tables"):
        products = product_data(next(tables) for _ in sources)
    with stage("looking for misprints"):
        check_products(products, sources)
    with stage("reading the engineering tables"):
        engineering = next(tables)
    with stage("checking the schemas"):
        frames = assemble(sources, products, engineering) | standard
    with stage("deriving lives and interchanges"):
        return frames | derive(frames, products.decoded)


def _write_data(frames: Frames, staging: Path, stage: _Stages) -> list[str]:
    with new_database(staging / DATABASE) as connection:
        with stage("writing the database"):
            fill_database(connection, frames)
        with stage("writing Parquet and CSV"):
            return write_exports(connection, staging / DATA)


def _write_site(staging: Path, base_url: str | None, stage: _Stages) -> None:
    from bearingbook.build.site.render import write_site

    with stage("writing the site"):
        write_site(staging / DATABASE, staging / DATA, staging / SITE, base_url)


@contextmanager
def _write_errors(out: Path) -> Iterator[None]:
    try:
        yield
    except (
        OSError,
        duckdb.IOException,
        duckdb.TransactionException,
        duckdb.FatalException,
    ) as error:
        is_full = getattr(error, "errno", None) == errno.ENOSPC or "No space left" in str(error)
        cause = "the disk is full" if is_full else getattr(error, "strerror", None) or str(error)
        raise BearingbookError(
            f"{out}: cannot write the build: {cause.splitlines()[0].rstrip('.')}. "
            "The last good output is untouched."
        ) from None
