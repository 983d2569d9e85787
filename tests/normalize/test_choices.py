"""Every command reads a choice the same way."""

import pytest

from bearingbook.errors import InputError
from bearingbook.normalize.choices import read_choice
from bearingbook.normalize.fields import CLOSURES, FAMILIES


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Deep-Groove ball.", "deep_groove_ball"),
        ("ＤＥＥＰ", "deep_groove_ball"),
        ("deepgr", "deep_groove_ball"),
        ("groove", "deep_groove_ball"),
        ("roll cyl", "cylindrical_roller"),
        ("contact seal b", "contact_seal_both"),
        ("light b", "light_contact_seal_both"),
    ],
)
def test_spellings_and_abbreviations(typed, meant):
    assert read_choice(typed, FAMILIES + CLOSURES, "kind") == meant


def test_a_whole_name_beats_a_longer_one_and_punctuation_can_decide():
    assert read_choice("class 0", ["Class 00", "Class 0"], "precision") == "Class 0"
    assert read_choice("l-1*", ["L-1", "L-1*"], "lubricant") == "L-1*"


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("thrust", 'a.toml: Ambiguous family "thrust". Did you mean thrust_ball or thrust_roller'),
        ("nedle_roller", "Unknown family .* Did you mean needle_roller"),
        ("", "Choose from: deep_groove_ball, angular"),
        ("--", "Unknown family"),
    ],
)
def test_refusals_name_the_choices(typed, message):
    with pytest.raises(InputError, match=message):
        read_choice(typed, FAMILIES, "family", "a.toml")


def test_life_takes_what_search_takes(cli):
    rated = ("--dynamic-rating", "20", "--radial", "2", "--speed", "1000", "--json")
    assert cli("life", "--family", "deep", *rated).json["l10_mrev"] == pytest.approx(1000)
