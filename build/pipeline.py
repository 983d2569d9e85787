"""The build, from source folders to the database, the exports and the site."""

import errno
import gc
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import duckdb

from bearingbook.build.assemble import Frames, assemble
from bearingbook.build.database import fill_database, new_database
from bearingbook.build.engineering import compile_engineering
from bearingbook.build.exports import MAX_VIEW_ROWS, write_exports
from bearingbook.build.products import check_products, read_all_products
from bearingbook.build.publish import DATA, DATABASE, SITE, staged
from bearingbook.build.summary import BuildSummary, summarise
from bearingbook.errors import BearingbookError, InputError
from bearingbook.extract.source import BUNDLED, Source, find_source_folders, load_source

Folder = Path | str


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


def build(
    folders: Folder | Sequence[Folder] = (),
    *,
    only: bool = False,
    out: Folder = "out",
    site: bool = True,
    base_url: str | None = None,
    progress: Callable[[str], None] | None = None,
) -> BuildSummary:
    """Compile the bundled sources and those in `folders` into `out`.

    Each folder is one source or a folder of them, and `only` leaves the bundled ones out.
    `base_url` is where the site will be published. `progress` is told the name of each stage.
    """
    out = Path(out)
    stage = _Stages(progress)
    with _without_cycle_collection():
        with stage("reading the sources"):
            sources = [load_source(folder) for folder in _source_folders(folders, only)]
        frames = _compile(sources, stage)
        parts = [DATABASE, DATA, SITE] if site else [DATABASE, DATA]
        with (
            _write_errors(out),
            staged(out, parts, lambda: stage.announce("waiting for another build")) as staging,
        ):
            notes = _write(frames, staging, site, base_url, stage)
    if not site and (out / SITE).is_dir():
        notes.append(f"{out / SITE} is from an earlier build.")
    return summarise(out, frames, notes, stage.seconds)


def _compile(sources: list[Source], stage: _Stages) -> Frames:
    with stage("reading the product tables"):
        products = read_all_products(sources)
    with stage("looking for misprints"):
        check_products(products, sources)
    with stage("reading the engineering tables"):
        taken = {(report.source_id, report.first_line) for report in products.reports}
        engineering = compile_engineering(sources, taken)
    with stage("checking the schemas"):
        return assemble(sources, products, engineering)


def _write(
    frames: Frames, staging: Path, site: bool, base_url: str | None, stage: _Stages
) -> list[str]:
    with new_database(staging / DATABASE) as connection:
        with stage("writing the database"):
            fill_database(connection, frames)
        with stage("writing Parquet and CSV"):
            too_long = write_exports(connection, staging / DATA)
    if site:
        from bearingbook.build.site.render import write_site

        with stage("writing the site"):
            write_site(staging / DATABASE, staging / DATA, staging / SITE, base_url)
    return [
        f"{view} has over {MAX_VIEW_ROWS:,} rows, and is in the database only." for view in too_long
    ]


def _source_folders(folders: Folder | Sequence[Folder], only: bool) -> list[Path]:
    given = [Path(folders)] if isinstance(folders, str | Path) else [Path(f) for f in folders]
    if only and not given:
        raise InputError("--only leaves the bundled sources out, so it needs a source folder.")
    return find_source_folders(given if only else [BUNDLED, *given])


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


@contextmanager
def _without_cycle_collection() -> Iterator[None]:
    """A build makes millions of small objects and no cycles, so searching for them only costs."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
