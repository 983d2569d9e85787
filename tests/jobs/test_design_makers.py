"""`fit`, `clearance` and `lubrication` where many makers list a bearing and print tables."""

import shutil

import duckdb
import pytest

import bearingbook
from bearingbook import catalogue

MAKERS = 12
TABLES = ("fit_recommendations", "ring_tolerances", "clearances", "design_values")


@pytest.fixture(scope="module")
def crowded(built, tmp_path_factory):
    """Twelve more makers copy NBC's tables and its 6205. Maker 07 has twice the friction."""
    path = shutil.copy(built / "catalogue.duckdb", tmp_path_factory.mktemp("crowded"))
    copies = f"(SELECT printf('%02d', range) AS n FROM range({MAKERS}))"
    source, maker = "'m' || n AS source_id", "'Maker ' || n AS vendor"
    bearing = "'m' || n || '-6205' AS bearing_id"
    with duckdb.connect(path) as connection:

        def copy(table, changes, where):
            rows = f"SELECT t.* REPLACE ({changes}) FROM {table} t, {copies} WHERE {where}"
            connection.execute(f"INSERT INTO {table} {rows}")

        copy("sources", f"{source}, {maker}", "vendor = 'NBC'")
        for table in TABLES:
            copy(table, source, "source_id = 'nbc-tc106'")
        copy("bearings", f"{bearing}, {source}, {maker}", "bearing_id = 'nbc-6205'")
        copy("variants", bearing, "bearing_id = 'nbc-6205'")
        connection.execute(
            "UPDATE design_values SET max_value = 2 * max_value "
            "WHERE source_id = 'm07' AND topic = 'friction_coefficient'"
        )
    return path


@pytest.mark.parametrize(
    ("job", "arguments"),
    [
        (bearingbook.fit, {"radial": 1.5, "axial": 0.5}),
        (bearingbook.clearance, {"shaft": "k5"}),
        (bearingbook.lubrication, {"radial": 1, "axial": 0.2, "speed": 3000, "temperature": 80}),
    ],
)
def test_more_makers_take_no_more_queries(job, arguments, built, crowded, monkeypatch):
    queries, run = [], catalogue.tuples
    monkeypatch.setattr(catalogue, "tuples", lambda *given: queries.append(1) or run(*given))
    few = job("6205", **arguments, db=built / "catalogue.duckdb")
    asked = len(queries)
    many = job("6205", **arguments, db=crowded)
    assert len(many.alternatives) == len(few.alternatives) + MAKERS
    assert len(queries) == 2 * asked > 0


def test_a_bearing_follows_its_own_makers_figures_once(crowded):
    own = bearingbook.lubrication("6205", vendor="Maker 07", radial=2, db=crowded)
    assert own.friction_torque_nm == pytest.approx(0.003 * 2 * 25 / 2)
    assert [step.source for step in own.steps if "weekly" in step.name] == ["m07:3812"]


def test_the_comparison_keeps_the_maker_that_is_followed(crowded):
    seats = bearingbook.fit("6205", vendor="Maker 10", radial=1.5, method="tpi", db=crowded)
    names = [advice.method for advice in seats.methods]
    assert (seats.method, len(names), names[-2:]) == ("tpi", 12, ["maker-10", "tpi"])
    assert seats.shaft.ring_source.startswith("m10:")
