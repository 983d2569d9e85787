import pytest

import bearingbook


def names(rows):
    return [(row["vendor"], row["designation"]) for row in rows]


@pytest.mark.parametrize(
    "typed", ["6205", " 6205 ", "62 05", "6205-zz", "6205 2RS", "6205-2RS1/C3"]
)
def test_show_forgives_spelling_and_lists_each_maker(cli, typed):
    assert sorted(names(cli("show", typed, "--json").json)) == [("NBC", "6205"), ("TPI", "6205")]


def test_show_names_the_makers_own_variant(db):
    [bearing] = bearingbook.show("6205-2RS1", vendor="tpi", db=db)
    assert (bearing.variant.designation, bearing.variant.grease_speed_rpm) == ("6205LLU", 8900)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("61808", [("TPI", "6808")]),
        ("k28x32x17", [("TPI", "K28×32×17")]),
        ("lm11749/lm11710", [("NBC", "LM11749/LM11710")]),
        ("nbc-bb1103--2", [("NBC", "BB1103")]),
        ("BB1103", [("NBC", "BB1103"), ("NBC", "BB1103")]),
    ],
)
def test_show_finds(db, typed, expected):
    assert names(bearingbook.show(typed, db=db)) == expected


def test_a_taper_bore_never_answers_for_a_cylindrical_one(db):
    assert all("K" not in row.designation for row in bearingbook.show("22208", db=db))
    assert all("K" in row.designation for row in bearingbook.show("22208K", db=db))


def test_show_prints_units_unknowns_and_the_source_line(cli):
    metric = cli("show", "6207", "--vendor", "TPI").out
    assert "25.7 kN" in metric
    assert "tpi-2202:1110" in metric
    assert "1.378 in" in cli("show", "6207", "--units", "imperial").out
    assert "unknown" in cli("show", "FCR44-36").out


@pytest.mark.parametrize("command", ["show", "search"])
def test_no_match_suggests_near_designations(cli, command):
    result = cli(command, "62o5")
    assert (result.code, result.out) == (1, "")
    assert "Did you mean" in result.err
    assert "6205" in result.err


@pytest.mark.parametrize("typed", [["25x52x15"], ["25 × 52 × 15"], ["25", "x", "52", "x", "15mm"]])
def test_search_by_size(cli, typed):
    rows = cli("search", *typed, "--json").json
    assert {("TPI", "6205"), ("NBC", "NU205E")} <= set(names(rows))
    assert {(r["bore_mm"], r["outside_mm"], r["width_mm"]) for r in rows} == {(25, 52, 15)}


def test_search_puts_the_exact_designation_first(db):
    found = bearingbook.search("608", db=db)
    assert {row.designation for row in found[:2]} == {"608"}
    assert "EC-608" in found.to_frame()["designation"].tolist()


def test_search_filters_combine(db):
    found = bearingbook.search(
        bore="24..26",
        family="Deep groove",
        vendor="tpi",
        closure="light_contact_seal_both",
        min_dynamic_rating="12000N",
        db=db,
    )
    assert names(found) == [("TPI", "6205"), ("TPI", "6305")]


@pytest.mark.parametrize(
    ("arguments", "code", "cause"),
    [
        (["--family", "thrust"], 2, "Did you mean thrust_ball or thrust_roller"),
        (["--bore", "25kg"], 2, "unknown unit"),
        (["--bore", "30..20"], 2, "runs backwards"),
        (["--vendor", "Nobody"], 1, "It has General Bearing, NBC, NMB, TPI"),
        (["--bore", "1234"], 1, "No bearing matches"),
        (["'; DROP TABLE bearings; --"], 1, "No bearing matches"),
        (["%"], 1, "No bearing matches"),
        (["6" * 500], 2, "limit is 200"),
    ],
)
def test_search_says_what_is_wrong(cli, arguments, code, cause):
    result = cli("search", *arguments)
    assert result.code == code
    assert cause in result.err


@pytest.mark.parametrize("bore", ["1..1½in", "1..1.5″", "1-1.5 in.", "25.4 to 38.1", "1in..38.1"])
def test_a_range_of_bores_takes_its_unit_at_either_end(db, bore):
    bores = [row.bore_mm for row in bearingbook.search(bore=bore, family="insert", db=db)]
    assert min(bores) == 25.4
    assert 35 <= max(bores) <= 38.1


def test_a_range_may_start_at_zero(db):
    assert {row.bore_mm for row in bearingbook.search(bore="0..5", db=db)} == {4, 5}


def test_a_makers_name_before_part_of_a_designation_is_passed_over(db):
    assert ("TPI", "6200") in names(bearingbook.search("SKF 620", db=db))


def test_search_takes_sealed_for_any_kind_of_seal(db):
    kinds = ("noncontact_seal_both", "light_contact_seal_both", "contact_seal_both")
    each = {row.bearing_id for kind in kinds for row in bearingbook.search(closure=kind, db=db)}
    assert {row.bearing_id for row in bearingbook.search(closure="sealed", db=db)} == each
