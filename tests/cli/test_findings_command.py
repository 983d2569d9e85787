import re

import pytest

import bearingbook
from bearingbook.validate.misprints.rules import RULE_DESCRIPTIONS

KEYS = "rule severity source_id source_line bearing_id field printed expected resolution evidence"


def test_json_is_the_findings_table(cli, db):
    found = cli("findings", "--json").json
    assert found == db.rows("SELECT * FROM findings")
    assert list(found[0]) == KEYS.split()


@pytest.mark.parametrize(
    ("option", "given", "test"),
    [
        ("--rule", "wrong-unit", "rule = 'wrong_unit'"),
        ("--severity", "Error", "severity = 'error'"),
        ("--resolution", "corrected", "resolution = 'corrected'"),
        ("--source", "tpi", "source_id = 'tpi-2202'"),
        ("--vendor", "general bearing", "source_id LIKE 'general-bearing-%'"),
        ("--field", "mass", "field = 'mass_kg'"),
        ("--field", "dynamic_rating_kgf", "field = 'dynamic_rating_kgf'"),
        ("--bearing", "6300", "bearing_id = 'nbc-6300'"),
    ],
)
def test_each_filter(cli, db, option, given, test):
    wanted = db.rows(f"SELECT * FROM findings WHERE {test}")
    assert wanted
    assert cli("findings", option, given, "--json").json == wanted


def test_people_see_the_place_the_figures_and_the_evidence(cli):
    out = " ".join(cli("findings", "--bearing", "6300", "--vendor", "NBC").out.split())
    assert out.startswith(
        "nbc-tc106:5845 error nbc-6300 bore_mm [designation_size] Printed 12; corrected to 10."
    )
    assert "TPI 6300 (tpi-2202:987) has 10 mm" in out
    assert out.endswith("1 error")


def test_nothing_found_is_an_answer(cli):
    assert cli("findings", "--rule", "snap_ring") == (0, "No findings.\n", "")
    assert cli("findings", "--bearing", "6207", "--json").json == []


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        (("--severity", "eror"), 2, "Did you mean error?"),
        (("--rule", "' OR 1=1"), 2, "Unknown rule"),
        (("--source", "skf"), 2, "nbc-tc106"),
        (("--bearing", "ZZZ999"), 1, "ZZZ999"),
    ],
)
def test_an_unknown_name_is_refused(cli, arguments, code, words):
    result = cli("findings", *arguments)
    assert (result.code, result.out) == (code, "")
    assert words in result.err


def test_filters_combine_in_python(db):
    [finding] = bearingbook.findings(vendor="NBC", bearing="7203", severity="error", db=db)
    assert (finding.printed, finding.resolution) == ("1.00", "withheld")


def test_every_documented_rule_is_a_fair_question(pytestconfig, db):
    pages = [
        pytestconfig.rootpath / "docs" / name for name in ("trust.md", "engineering-tables.md")
    ]
    text = "".join(page.read_text(encoding="utf-8") for page in pages)
    tables = "".join(re.findall(r"(?m)^\| rule \|.*\n((?:\|.*\n)+)", text))
    rules = re.findall(r"`(\w+)`", "".join(re.findall(r"(?m)^\|[^|]*", tables)))
    assert len(rules) > 30
    assert set(rules) <= set(RULE_DESCRIPTIONS)
    assert list(bearingbook.findings(rule="missing_value", db=db)) == []
