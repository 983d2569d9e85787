"""`build`, as users call it. Light to import, so that reading can begin before pandas loads."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from bearingbook.build.memory import without_cycle_collection
from bearingbook.build.reading import reading_ahead
from bearingbook.build.site.base_url import checked_base_url
from bearingbook.errors import InputError
from bearingbook.extract.source import BUNDLED, find_source_folders

if TYPE_CHECKING:
    from bearingbook.build.summary import BuildSummary

Folder = Path | str


def build(
    folders: Folder | Sequence[Folder] = (),
    *,
    only: bool = False,
    out: Folder = "out",
    site: bool = True,
    base_url: str | None = None,
    progress: Callable[[str], None] | None = None,
) -> "BuildSummary":
    """Compile the bundled sources and those in `folders` into `out`.

    Each folder is one source or a folder of them, and `only` leaves the bundled ones out.
    `base_url` is where the site will be published. `progress` is told the name of each stage.
    """
    given = [Path(folders)] if isinstance(folders, str | Path) else [Path(f) for f in folders]
    if only and not given:
        raise InputError("--only leaves the bundled sources out, so it needs a source folder.")
    checked_base_url(base_url)
    sources = find_source_folders(given if only else [BUNDLED, *given])
    with without_cycle_collection(), reading_ahead(sources) as read_tables:
        from bearingbook.build.pipeline import run

        return run(sources, read_tables, Path(out), site, base_url, progress)
