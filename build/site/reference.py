"""The reference pages: engineering tables, guides, errata, sources, dictionary and downloads."""

from collections import Counter, defaultdict

from duckdb import DuckDBPyConnection

from bearingbook.build.site.folder import Folder
from bearingbook.build.site.grids import Grids, layouts
from bearingbook.build.site.rows import Row, maker_rows, select, sql
from bearingbook.build.site.wording import column_label
from bearingbook.build.tables import ALL_TABLES
from bearingbook.normalize.designations.grammar import decode_designation
from bearingbook.normalize.designations.tables import Code, tables
from bearingbook.validate.engineering.tables import ENGINEERING_TABLES
from bearingbook.validate.misprints.rules import RULE_DESCRIPTIONS

_EXAMPLES = ("6205-2RS1/C3", "NU2210ECP", "22220K/C3", "UCP205-16", "LM11749/LM11710")


def write_reference(
    connection: DuckDBPyConnection, folder: Folder, downloads: dict[str, int]
) -> None:
    def page(name: str, **context: object) -> None:
        folder.page(f"reference/{name}.html", f"reference/{name}.html", **context)

    findings = select(connection, sql("errata"))
    sources = _write_sources(connection, folder, findings)
    groups = _write_tables(connection, folder, findings)
    failures = maker_rows(connection, "guidance", "topic = 'failure_mode'")
    page("index", groups=groups)
    page("failures", advice=failures)
    page(
        "designations",
        examples=[decode_designation(text) for text in _EXAMPLES],
        suffixes=_by_feature(tables().suffixes),
        prefixes=_spellings(tables().prefixes),
        types=tables().type_meanings,
    )
    rules = Counter(finding["rule"] for finding in findings)
    page("errata", sources=sources, rules=sorted(rules.items()), descriptions=RULE_DESCRIPTIONS)
    page("sources", sources=sources)
    page("dictionary", tables=ALL_TABLES)
    page("downloads", tables=ALL_TABLES, sizes=downloads)


def _write_sources(
    connection: DuckDBPyConnection, folder: Folder, findings: list[Row]
) -> list[Row]:
    """Two pages for each source: its tables, and its errata. Returns the sources with counts."""
    found = _by_source(findings)
    blocks = _by_source(select(connection, "FROM source_tables ORDER BY source_id, first_line"))
    counts = dict(
        connection.execute("SELECT source_id, count(*) FROM bearings GROUP BY 1").fetchall()
    )
    sources: list[Row] = []
    for row in select(connection, "FROM sources ORDER BY vendor, source_id"):
        name = row["source_id"]
        source = {
            **row,
            "name": _name(row),
            "bearings": counts.get(name, 0),
            "outcomes": Counter(block["outcome"] for block in blocks[name]),
            "resolutions": Counter(f["resolution"] for f in found[name] if f["severity"] != "note"),
            "notes": sum(finding["severity"] == "note" for finding in found[name]),
        }
        page = folder.source_page(name)
        folder.page(f"sources/{page}", "reference/source.html", source=source, blocks=blocks[name])
        folder.page(
            f"errata/{page}", "reference/source_errata.html", source=source, findings=found[name]
        )
        sources.append(source)
    return sources


def _name(source: Row) -> str:
    title = source["title"] or source["source_id"]
    return str(title) if source["vendor"] in title else f"{source['vendor']}: {title}"


def _write_tables(
    connection: DuckDBPyConnection, folder: Folder, findings: list[Row]
) -> dict[str, list[Row]]:
    """A page for each engineering table that has rows. Returns them by group, for the index."""
    groups: dict[str, list[Row]] = defaultdict(list)
    for table, layout in layouts(ENGINEERING_TABLES).items():
        if rows := maker_rows(connection, table.name):
            own = [f for f in findings if (f["field"] or "").startswith(f"{table.name}.")]
            vendors = list(dict.fromkeys(row["vendor"] for row in rows))
            about = {"table": table, "title": layout.title, "vendors": vendors}
            folder.page(
                f"tables/{table.name}.html",
                "reference/table.html",
                grids=list(Grids(table, layout, own).of(rows)),
                side_by_side=bool(layout.values),
                has_findings=bool(own),
                label=column_label,
                **about,
            )
            groups[layout.group].append(about)
    return groups


def _by_source(rows: list[Row]) -> dict[str, list[Row]]:
    grouped = defaultdict(list)
    for row in rows:
        grouped[row["source_id"]].append(row)
    return grouped


def _spellings(codes: dict[str, list[Code]]) -> dict[Code, list[str]]:
    """Each meaning, with the codes that have it."""
    spellings = defaultdict(list)
    for code, meanings in codes.items():
        for meaning in meanings:
            spellings[meaning].append(code)
    return spellings


def _by_feature(codes: dict[str, list[Code]]) -> dict[str, dict[Code, list[str]]]:
    features: dict[str, dict[Code, list[str]]] = defaultdict(dict)
    for meaning, spellings in _spellings(codes).items():
        features[meaning.sets.split()[0].partition("=")[0]][meaning] = spellings
    return features
