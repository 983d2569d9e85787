"""The bundled catalogues' product rows. Expected values are read from the printed lines."""

import re
import shutil

import duckdb
import pytest

import bearingbook
from bearingbook.build.tables import ALL_TABLES
from bearingbook.extract.source import BUNDLED

# Product rows by a count made apart from this project, which left out a few tables.
COUNTED = {
    ("NBC", "deep_groove_ball"): 355,
    ("NBC", "angular_contact_ball"): 52,
    ("NBC", "self_aligning_ball"): 52,
    ("NBC", "insert_ball"): 21,
    ("NBC", "housed_unit"): 52,
    ("NBC", "hub_unit"): 11,
    ("NBC", "needle_roller"): 374,
    ("NBC", "cylindrical_roller"): 255,
    ("NBC", "tapered_roller"): 595,
    ("NBC", "spherical_roller"): 440,
    ("TPI", "deep_groove_ball"): 183,
    ("TPI", "needle_roller"): 10,
}


def test_every_family_has_at_least_its_counted_rows(db):
    rows = db.rows("SELECT vendor, family, count(*) AS n FROM bearings GROUP BY ALL")
    found = {(row.vendor, row.family): row.n for row in rows}
    assert {key: n for key, n in COUNTED.items() if found[key] < n} == {}
    assert found["NBC", "thrust_ball"] + found["NBC", "thrust_roller"] == 60
    assert found["TPI", "angular_contact_ball"] + found["TPI", "thrust_ball"] == 47


@pytest.mark.parametrize(
    ("bearing_id", "expected"),
    [
        (
            "tpi-6207",
            dict(
                bore_mm=35,
                outside_mm=72,
                width_mm=17,
                dynamic_rating_kn=25.7,
                static_rating_kn=15.3,
                mass_kg=0.288,
                source_line=1110,
            ),
        ),
        ("tpi-608", dict(bore_mm=8, outside_mm=22, width_mm=7, mass_kg=0.012, source_line=1545)),
        ("tpi-60-28", dict(mass_kg=0.098, shaft_abutment_max_mm=34, snap_ring_outside_mm=57.9)),
        ("tpi-sx6a54zz", dict(bore_mm=6, width_mm=6.6, outer_width_mm=6, mass_kg=0.01)),
        (
            "tpi-7208c",
            dict(
                dynamic_rating_kn=36.5,
                static_axial_limit_kn=14.4,
                load_centre_mm=17,
                oil_speed_rpm=19000,
            ),
        ),
        ("tpi-k28x32x17", dict(dynamic_rating_kn=15.3, static_rating_kn=27.5, mass_kg=0.017)),
        ("tpi-bs2047", dict(family="thrust_ball", contact_angle_deg=60)),
        ("tpi-16004", dict(footnote="on request")),
        ("nbc-cmj20x28x17", dict(static_rating_kn=24.6, family="needle_roller")),
        (
            "nbc-ls5",
            dict(
                bore_mm=12.7,
                outside_mm=33.33,
                shaft_abutment_min_mm=17.5,
                housing_abutment_max_mm=29.5,
            ),
        ),
        (
            "nbc-3206",
            dict(chamfer_mm=1, dynamic_rating_kn=29.4, fatigue_limit_kn=0.93, row_count=2),
        ),
        (
            "nbc-32217",
            dict(
                width_mm=38.5,
                inner_width_mm=36,
                outer_width_mm=30,
                e_factor=0.42,
                y1_factor=None,
                y2_factor=1.43,
                y0_factor=0.79,
            ),
        ),
        (
            "nbc-771-500",
            dict(
                row_count=4,
                e_factor=0.33,
                y1_factor=2.05,
                y2_factor=3.05,
                design="TQO",
                static_rating_kn=18910,
            ),
        ),
        ("nbc-22205-cc-w33", dict(y1_factor=1.9, y2_factor=2.9, y0_factor=1.9, row_count=2)),
        ("nbc-n1105", dict(row_count=4)),
        ("nbc-51322", dict(family="thrust_ball", width_mm=63)),
        ("nbc-uc205", dict(width_mm=34, outer_width_mm=17, set_screw="2-M6 X 1")),
        (
            "nbc-ucp204",
            dict(bore_mm=20, centre_height_mm=33.3, bolt_spacing_mm=95, insert_designation="UC204"),
        ),
        ("nbc-n1422", dict(chamfer_mm=1.5, chamfer_2_mm=1)),
        ("nbc-rb5080d", dict(special_use="railway", application="WAG9, WAP7", drawing="X-181")),
        ("nbc-n1379", dict(family="hub_unit", bore_mm=26, width_mm=None, mass_kg=3.5)),
    ],
)
def test_a_row_has_its_printed_values(db, bearing_id, expected):
    [row] = db.rows("FROM bearings WHERE bearing_id = ?", [bearing_id])
    assert {name: row[name] for name in expected} == expected


def test_each_variant_has_the_speed_that_is_printed_for_it(db):
    rows = db.rows("FROM variants WHERE bearing_id = 'tpi-6205'")
    assert {row.designation: (row.grease_speed_rpm, row.oil_speed_rpm) for row in rows} == {
        "6205": (13000, 15000),
        "6205ZZ": (13000, None),
        "6205LLB": (13000, None),
        "6205LLH": (11000, None),
        "6205LLU": (8900, None),
        "6205N": (13000, 15000),
        "6205NR": (13000, 15000),
    }


def test_every_printed_value_stands_on_its_line(db):
    rows = db.rows(
        "SELECT printed, text FROM printed_values LEFT JOIN source_lines "
        "USING (source_id, source_line)"
    )
    assert len(rows) > 30_000
    assert [row for row in rows if not all(part in row.text for part in row.printed.split())] == []


def test_every_figure_of_a_product_table_is_kept_or_has_a_finding(db):
    kept = {
        (row.source_id, row.source_line): row.cells
        for row in db.rows(
            "SELECT source_id, source_line, list(printed) AS cells FROM printed_values GROUP BY ALL"
        )
    }
    lines = db.rows(
        """FROM source_lines WHERE NOT is_header AND (source_id, first_line) IN
        (SELECT source_id, first_line FROM source_lines WHERE is_header)"""
    )
    lost = {
        (line.source_id, line.source_line)
        for line in lines
        for cell in line.text.split("\t")
        if re.search(r"\d", cell)
        and not any(cell in each for each in kept.get((line.source_id, line.source_line), ()))
    }
    explained = db.rows("FROM findings WHERE rule IN ('spurious_row', 'row_not_read')")
    assert lost == {("tpi-2202", 1153), ("nbc-tc106", 12853)}
    assert lost == {(row.source_id, row.source_line) for row in explained}


def test_all_blocks_are_accounted_for(db):
    rows = db.rows("FROM source_tables")
    assert len(rows) == 521
    assert all(row.reason for row in rows)


def test_stock_duckdb_opens_it_and_finds_a_comment_on_everything(built, tmp_path):
    copy = shutil.copy(built / "catalogue.duckdb", tmp_path / "renamed.duckdb")
    with duckdb.connect(copy, read_only=True) as stock:
        query = (
            "select vendor, designation from bearings where bore_mm = 25 and dynamic_rating_kn > 14"
        )
        assert ("TPI", "6305") in stock.sql(query).fetchall()
        columns = stock.sql(
            "SELECT table_name, column_name, comment FROM duckdb_columns() WHERE NOT internal"
        ).fetchall()
        assert [column for column in columns if not column[2]] == []
        assert {column[0] for column in columns} == {table.name for table in ALL_TABLES}
        for table in ALL_TABLES:
            count = stock.table(table.name).count("*").fetchall()
            for kind in ("parquet", "csv"):
                export = str(built / "data" / f"{table.name}.{kind}")
                assert (
                    stock.execute(f"SELECT count(*) FROM read_{kind}(?)", [export]).fetchall()
                    == count
                )


def test_the_full_texts_give_the_same_tables(shared, built, tmp_path):
    for folder in BUNDLED.glob("[!_]*"):
        copy = shutil.copytree(folder, tmp_path / "full" / folder.name)
        shutil.copyfile(shared / "catalogues" / f"{folder.name}.txt", copy / "tables.txt")
    bearingbook.build(tmp_path / "full", only=True, out=tmp_path / "out", site=False)
    exports = sorted((built / "data").glob("*.csv"))
    different = [
        path.name
        for path in exports
        if path.read_bytes() != (tmp_path / "out/data" / path.name).read_bytes()
    ]
    assert exports
    assert different == []
