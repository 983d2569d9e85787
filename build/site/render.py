"""Write the site."""

import json
from pathlib import Path

import duckdb
from jinja2 import Environment, FileSystemLoader

PRINTED = """SELECT b.*, (SELECT string_agg(h.text, chr(10) ORDER BY h.source_line)
    FROM source_lines h WHERE h.source_id = l.source_id AND h.first_line = l.first_line
    AND (h.is_header OR h.source_line = l.source_line)) AS printed
FROM bearings b LEFT JOIN source_lines l USING (source_id, source_line) ORDER BY b.rowid"""


def write_site(database: Path, data: Path, site: Path, base_url: str | None) -> None:
    """Write the pages and the JSON into the new folder `site`."""
    loader = FileSystemLoader(Path(__file__).parent / "templates")
    page = Environment(loader=loader, autoescape=True).get_template("first.html")
    with duckdb.connect(database, read_only=True) as connection:
        cursor = connection.execute(PRINTED)
        names = [column[0] for column in cursor.description]
        bearings = [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]
    for folder in ("bearings", "api/bearings"):
        (site / folder).mkdir(parents=True)
    for row in bearings:
        name = row["bearing_id"]
        html = page.render(title=row["designation"], printed=row.pop("printed"))
        (site / f"bearings/{name}.html").write_text(html, "utf-8")
        (site / f"api/bearings/{name}.json").write_text(json.dumps(row))
    (site / "index.html").write_text(page.render(title="Bearings", bearings=bearings), "utf-8")
    (site / "api/bearings.json").write_text(json.dumps(bearings))
