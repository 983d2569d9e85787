import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearingbook.normalize.engineering.cells import read_figures, read_label


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("0.8 to 0.6", (0.6, 0.8)),
        ("50 000 to 200 000", (50000, 200000)),
        ("<50 000", (None, 50000)),
        ("Higher than 13", (13, None)),
        ("140~", (140, None)),
        ("60-80", (60, 80)),
        ("2 -9", (-9, 2)),
        ("-1~-- 3", (-3, -1)),
        ("+ .0000 - .0003", (-0.0003, 0)),
        ("-100 to +400 (-73 to +204)", (-100, 400)),
        (r"24 $\frac{1}{2}$", (24.5, 24.5)),
        ("0.002 ^{a,b}", (0.002, 0.002)),
        ("—", ()),
        ("9 3 10", None),
        ("nan", None),
    ],
)
def test_ranges(cell, expected):
    assert read_figures(cell, "~") == expected


def test_a_footnote_mark_is_not_a_digit():
    assert [read_figures(cell, "") for cell in ("10^1", "0.6 <sup>4)</sup>")] == [(10,), (0.6,)]
    assert read_label("Ball Bearings ⁽¹⁾") == "Ball Bearings"


def test_only_codes_are_made_latin():
    assert [read_label(cell) for cell in ("Н8", "Смазка")] == ["H8", "Смазка"]


@given(st.text("0123456789 .,-+~()/<>^eto") | st.text(), st.sampled_from(["", "~", "("]))
def test_any_cell_gives_figures_or_nothing(cell, form):
    assert all(
        value is None or isinstance(value, float) for value in read_figures(cell, form) or ()
    )
