"""The makers' worked examples, from the commands that a user would type."""

import pytest


@pytest.mark.parametrize(
    ("size", "name", "expected"),
    [
        ("25", "k5", (11, 2, 25.011, 25.002)),
        ("52", "H7", (30, 0, 52.03, 52)),
        ("Ø52", "N7", (-9, -39, 51.991, 51.961)),
        ("1in", "Js7", (10.5, -10.5, 25.4105, 25.3895)),
    ],
)
def test_limits(run, size, name, expected):
    result = run("limits", size, name, "--json").json
    assert tuple(result[key] for key in ("upper_um", "lower_um", "max_mm", "min_mm")) == expected


@pytest.mark.parametrize(
    ("size", "name", "code"), [("4000", "h6", 1), ("1", "N9", 1), ("0", "h6", 2), ("25", "5k", 2)]
)
def test_limits_refusals(run, size, name, code):
    result = run("limits", size, name)
    assert (result.code, result.out) == (code, "")


def test_the_catalogues_printed_seats_agree_with_fit_limits(db):
    rows = db.rows(
        """SELECT p.upper_um = f.upper_um AND p.lower_um = f.lower_um AS same
        FROM seat_deviations p JOIN fit_limits f USING (tolerance_class)
        WHERE source_id = 'tpi-2202' AND p.incl_mm > f.over_mm AND p.incl_mm <= f.incl_mm"""
    )
    assert len(rows) > 200
    assert all(row.same for row in rows)


@pytest.mark.parametrize("vendor", [(), ("--vendor", "NBC"), ("--vendor", "General Bearing")])
def test_general_bearings_fit_example(cli, vendor):
    command = ("fit", "6203", *vendor, "--radial", "20lbf", "--rotating", "inner")
    command += ("--method", "general-bearing")
    result = cli(*command, "--json").json
    seats = [
        [result[seat][key] for key in ("tolerance_class", "max_in", "min_in")]
        for seat in ("shaft", "housing")
    ]
    assert seats == [["h5", 0.6693, 0.6690], ["H6", 1.5754, 1.5748]]
    assert not result["warnings"]
    assert "0.6693/0.6690 in" in cli(*command).out


@pytest.mark.parametrize("bearing", [("DDR-2",), ("--bore", "1/8in", "--outside", "3/8in")])
def test_nmbs_potentiometer_example(cli, bearing):
    out = cli("fit", *bearing, "--method", "nmb", "--application", "potentiometer").out
    assert "0.1249/0.1247 in" in out
    assert "0.3752/0.3750 in" in out


def test_nmbs_loss_of_play_example(cli):
    command = ("clearance", "--play", "0.0002in", "--interference", "0.0003in")
    assert "(-0.00004 in) tight" in cli(*command).out
    assert cli(*command, "--json").json["operating_min_um"] == pytest.approx(-0.00004 * 25400)


@pytest.mark.parametrize("units", ["metric", "imperial"])
def test_people_see_the_answer_its_sources_and_each_maker(cli, units):
    mounted = cli("clearance", "6205", "--class", "C3", "--shaft", "k5", "--units", units).out
    assert "13 to 28 µm" in mounted
    assert "nbc-tc106:3282" in mounted
    duty = ("--speed", "3000", "--radial", "1", "--temperature", "80", "--units", units)
    greased = cli("lubrication", "6205", *duty).out
    assert all(text in greased for text in ("NBC 6205", "TPI 6205", "grease life", "Mobil 28"))


@pytest.mark.parametrize("typed", ["25k5", "Ø25 k5", "25mm k5"])
def test_limits_takes_a_size_as_a_drawing_gives_it(cli, typed):
    seat = cli("limits", typed, "--json").json
    assert (seat["max_mm"], seat["min_mm"]) == (25.011, 25.002)


def test_a_designation_needs_no_quotes(cli):
    made = cli("clearance", "6205", "2RS", "C3", "--json").json
    assert (made["clearance_class"], made["min_um"], made["max_um"]) == ("C3", 13, 28)


@pytest.mark.parametrize(
    ("command", "advice"),
    [
        ("limits 25", "a size and a tolerance class"),
        ("fit 6205 --housing splitt", "Did you mean split?"),
        ("lubrication 6205 --closure sealed", "noncontact_seal_both, light_contact_seal_both"),
        ("lubrication 6205 --lubricant VG70", '"70". Choose from: 2, 3'),
    ],
)
def test_a_near_miss_says_what_to_type(cli, command, advice):
    result = cli(*command.split())
    assert result.code == 2
    assert advice in result.err


def test_lubrication_warns_of_newtons_typed_without_their_unit(cli):
    result = cli("lubrication", "6205", "--vendor", "TPI", "--radial", "1400", "--json").json
    assert "P is 100 times C" in result["warnings"][0]
