import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearingbook.errors import InputError
from bearingbook.normalize.numbers import is_blank, read_number
from bearingbook.normalize.quantities import read_positive, read_quantity, read_size

NUMBER_LIKE = st.text("0123456789 .,-+/*eE½²()xX\"'kNmF°−\u00a0", max_size=14) | st.text(
    max_size=30
)


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ("2 190", 2190),
        ("2 4600", 24600),
        ("1 234 567", 1234567),
        ("3\u00a0600", 3600),
        ("1'250", 1250),
        ("1,250", 1250),
        ("1,250.5", 1250.5),
        ("1.250,5", 1250.5),
        ("0,129", 0.129),
        ("12,5", 12.5),
        (".0045", 0.0045),
        ("1-1/4", 1.25),
        ("1 1/4", 1.25),
        ("1½", 1.5),
        ("3/4", 0.75),
        ("−8", -8),
        ("+11", 11),
        ("~90", 90),
        ("25.7*", 25.7),
        ("0.6 <sup>4)</sup>", 0.6),
        ("12²", 12),
        ("1e3", 1000),
    ],
)
def test_a_number_is_read_as_printed(cell, value):
    assert read_number(cell).value == value


@pytest.mark.parametrize("cell", ["", "-", "12 5", "1.5 200", "1.2.3", "n.11", "5/0", "nan", "inf"])
def test_what_is_not_one_number_is_none(cell):
    assert read_number(cell) is None


def test_the_decimal_mark_settles_only_the_ambiguous_form():
    assert [read_number(cell, ",").value for cell in ("1,250", "1.250", "1.25")] == [
        1.25,
        1250,
        1.25,
    ]


def test_the_step_is_the_last_printed_digit():
    assert [read_number(cell).step for cell in ("25", "25.70")] == [1, pytest.approx(0.01)]


@pytest.mark.parametrize("cell", ["", "-", "–", "—", "- -", "n/a", "…"])
def test_dashes_are_blank(cell):
    assert is_blank(cell)


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("2800N", "force", 2.8),
        ("2,8 kN", "force", 2.8),
        ("2,8 кН", "force", 2.8),
        ("2 800 N", "force", 2.8),
        ("286kgf", "force", 2.8047),
        ("250 lbf", "force", 1.11206),
        ("1in", "length", 25.4),
        ('3/4"', "length", 19.05),
        ("1-1/4 in", "length", 31.75),
        ("140F", "temperature", 60),
        ("-40 °F", "temperature", -40),
        ("1500 1/min", "speed", 1500),
        ("1500rpm", "speed", 1500),
        ("26 mm²/s", "viscosity", 26),
        ("650", "speed", 650),
    ],
)
def test_a_quantity_is_converted(text, kind, value):
    assert read_quantity(text, kind, "it") == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("given_", "cause"),
    [
        ("1,250", "could mean 1250 or 1.250"),
        ("5 stone", 'unknown unit "stone"'),
        ("5mm", "Use one of: kN"),
        ("nan", "not a number"),
        (math.nan, "not a number"),
        ("0", "above zero"),
    ],
)
def test_a_bad_quantity_names_its_cause(given_, cause):
    with pytest.raises(InputError, match=f"radial load.*{cause}"):
        read_positive(given_, "force", "radial load")


@pytest.mark.parametrize(
    "text", ["25x52x15", "25 × 52 × 15", "25*52*15 mm", "25х52х15", "25,0X52X15"]
)
def test_a_size_is_read_however_it_is_typed(text):
    assert read_size(text) == (25, 52, 15)


@given(NUMBER_LIKE)
def test_any_text_gives_a_finite_value_or_our_own_error(text):
    number = read_number(text)
    assert number is None or math.isfinite(number.value)
    assert all(math.isfinite(size) for size in read_size(text) or ())
    try:
        assert math.isfinite(read_quantity(text, "force", "load"))
    except InputError as error:
        assert str(error).startswith("load")


@given(st.integers(0, 10**9), st.sampled_from([" ", ",", "'"]))
def test_grouped_thousands_read_back(number, separator):
    assert read_number(f"{number:,}".replace(",", separator)).value == number
