"""Write the site."""

import shutil
from pathlib import Path

import duckdb

from bearingbook.build.site.bearing_pages import BearingPages
from bearingbook.build.site.browse import Listed, listed, write_lists
from bearingbook.build.site.browser_data import Design, design_of, write_browser_data
from bearingbook.build.site.folder import HERE, Folder
from bearingbook.build.site.neighbours import Neighbours
from bearingbook.build.site.reference import write_reference
from bearingbook.build.site.rows import seat_groups, select
from bearingbook.build.site.seats import SeatTables
from bearingbook.calc.rating.modified import CLEANLINESS, RELIABILITY_FACTORS
from bearingbook.calc.rings import RingFacts
from bearingbook.extract.files import utf8_path

_CALCULATORS = ("life", "select", "fits", "compare")


def write_site(database: Path, data: Path, site: Path, base_url: str | None) -> None:
    """Make the folder `site` from a finished database, and from its exports in `data`."""
    folder = Folder(site, base_url)
    for asset in sorted((HERE / "static").iterdir()):
        folder.write(f"assets/{asset.name}", asset.read_text("utf-8"))
    with duckdb.connect(utf8_path(database), read_only=True) as connection:
        sources = select(connection, "FROM sources ORDER BY vendor, source_id")
        folder.templates.globals["makers"] = list(dict.fromkeys(row["vendor"] for row in sources))
        tables = SeatTables(connection)
        bearings, designs = _write_bearings(connection, folder, tables)
        write_lists(folder, bearings)
        write_browser_data(connection, folder, tables, designs)
        write_reference(connection, folder, _copy_downloads(database, data, site / "downloads"))
    for name in _CALCULATORS:
        folder.page(
            f"{name}.html", f"{name}.html", levels=CLEANLINESS, reliabilities=RELIABILITY_FACTORS
        )
    folder.page("404.html", "404.html")
    folder.write_sitemap()


def _write_bearings(
    connection: duckdb.DuckDBPyConnection, folder: Folder, tables: SeatTables
) -> tuple[list[Listed], list[Design]]:
    pages = BearingPages(connection, folder, tables)
    bearings, designs = [], []
    for group in seat_groups(connection):
        neighbours = Neighbours(group)
        for entry in group:
            row, decoded = entry.row, entry.profile.decoded
            facts = RingFacts.of(row["family"], row["bore_mm"], row["outside_mm"], decoded)
            pages.write(entry, facts, neighbours)
            bearings.append(listed(entry))
            designs.append(design_of(entry, facts, tables))
    return sorted(bearings), sorted(designs)


def _copy_downloads(database: Path, data: Path, downloads: Path) -> dict[str, int]:
    """Each file's size in bytes, by name."""
    downloads.mkdir()
    files = [database, *sorted(data.iterdir())]
    for path in files:
        shutil.copyfile(path, downloads / path.name)
    return {path.name: path.stat().st_size for path in files}
