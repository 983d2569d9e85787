import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearingbook.extract.figures import figures_only
from bearingbook.extract.files import read_text
from bearingbook.extract.source import BUNDLED

TEXTS = sorted(BUNDLED.glob("*/tables.txt"))


@pytest.mark.parametrize(
    "cell",
    [
        "Suits cold and damp installations.",
        "A tighter class is needed here on hollow shafts",
        "Rubber lip of the rubbing kind on one side of the ring with no groove cut in it",
        "<ul><li>quiet</li><li>long lasting</li></ul>",
    ],
)
def test_a_cell_of_prose_is_blanked_and_keeps_its_tabs(cell):
    assert figures_only(f"2A\t{cell}\t120") == "2A\t\t120"


@pytest.mark.parametrize(
    "cell",
    [
        "Mass of the complete unit in kg, approx.",
        "Distance between the pressure cone apexes (mm)",
        "Номинальная частота вращения подшипника, об/мин",
        "N2XX, N3XX, NJ2XX, NJ3XX, NU2XX, NU3XX, NUP3XX, NUP4XX, NN30XX, NNU49XX, NJ4XX, NU4XX",
    ],
)
def test_headings_and_designations_stay(cell):
    assert figures_only(f"{cell}\t1") == f"{cell}\t1"


def test_only_headings_and_labels_stay_between_tables():
    text = "Needle Roller Bearings\nThey are made in two widths.\nFor shafts of up to 75 mm.\nd\tD"
    assert figures_only(text) == "Needle Roller Bearings\n\n\nd\tD"


@given(
    st.lists(st.sampled_from(["Table 1", "is", "ring", "Bore", "of", ".", "\t", "\n", "12", "#"]))
)
def test_it_keeps_every_line_and_tab_and_is_idempotent(words):
    text = " ".join(words)
    once = figures_only(text)
    assert figures_only(once) == once
    assert re.sub("[^\t\n]", "", once) == re.sub("[^\t\n]", "", text)


@pytest.mark.parametrize("path", TEXTS, ids=lambda path: path.parent.name)
def test_a_bundled_text_holds_no_prose(path):
    text = read_text(path)
    assert figures_only(text) == text


@pytest.mark.parametrize("path", TEXTS, ids=lambda path: path.parent.name)
def test_a_bundled_text_is_the_full_text_less_its_prose(path, shared):
    full = read_text(shared / "catalogues" / f"{path.parent.name}.txt")
    assert figures_only(full) == read_text(path)
