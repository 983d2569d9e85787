import hashlib
import tomllib

import pytest

from bearingbook.extract.source import BUNDLED

CATALOGUE = """\
Designation,d,D,B,C,C0,Limiting speed
6204,20,47,14,12800,6650,15000
6205,25,52,15,14000,7850,13000
6206,30,62,16,19500,=1+1,11000
"""


@pytest.fixture
def catalogue(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "Price List é.csv").write_text(CATALOGUE)
    return ("import", "Price List é.csv", "--vendor", "Acme", "--into", "my sources")


def test_import_says_what_it_understood(run, catalogue):
    code, out, _ = run(*catalogue)
    assert code == 0
    lines = [" ".join(line.split()) for line in out.splitlines()]
    assert "C dynamic_rating_kn N unit not stated: inferred from the sizes" in lines
    assert "6205 25 52 15 14 7.85 - ok" in lines
    assert any(line.startswith("line 4 static_rating_kn =1+1 withheld") for line in lines)
    assert lines[-1] == "bearingbook build 'my sources'"


def test_imported_bearings_can_be_looked_up_rated_and_selected(run, catalogue):
    assert run(*catalogue, "--json").json["source_id"] == "price-list-e"
    assert run("build", "my sources", "--only", "--no-site").code == 0
    (row,) = run("show", "6205", "--json").json
    assert (row["vendor"], row["dynamic_rating_kn"], row["source_line"]) == ("Acme", 14, 3)
    life = run("life", "6205", "--radial", "1.4", "--speed", "1000", "--json").json
    assert life["l10_mrev"] == pytest.approx(1000)
    chosen = run("select", "--radial", "0.3", "--speed", "14000", "--life", "100", "--json").json
    assert [bearing["designation"] for bearing in chosen] == ["6204"]


def test_only_force_replaces_a_source_and_its_other_files_stay(run, catalogue, tmp_path):
    run(*catalogue)
    folder = tmp_path / "my sources" / "price-list-e"
    (folder / "source.toml").write_text("# mine")
    (folder / "errata.toml").write_text("# mine")
    code, _, err = run(*catalogue)
    assert (code, "--force" in err, (folder / "source.toml").read_text()) == (2, True, "# mine")
    assert run(*catalogue, "--force").code == 0
    assert "Acme" in (folder / "source.toml").read_text()
    assert (folder / "errata.toml").read_text() == "# mine"
    assert [path.name for path in folder.parent.iterdir()] == [folder.name]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (("--id", "../up"), "--id"),
        (("--vendor", " "), "--vendor"),
        (("--family", "square"), "family"),
        (("--load-unit", "mm"), "not a unit of force"),
        (("--decimal-mark", ";"), "--decimal-mark"),
        (("--column", "C"), "a label and a field"),
        (("--column", "C=rating"), "unknown field"),
        (("--pages", "2"), "for PDF files"),
        (("--encoding", "klingon"), "not a known encoding"),
        (("--into", "Price List é.csv"), "a folder is needed"),
    ],
)
def test_bad_options_write_nothing(run, catalogue, tmp_path, options, message):
    code, _, err = run(*catalogue, *options)
    assert (code, message in err) == (2, True), err
    assert len(list(tmp_path.iterdir())) == 1


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("page.pdf", "<html>Not found</html>", "not a PDF"),
        ("empty.txt", "", "is empty"),
        ("letter.txt", "Dear customer\nThank you\n", "no table"),
        ("header.csv", "Designation,d,D,B\n", "no table"),
        ("absent.csv", None, "no such file"),
    ],
)
def test_files_without_a_catalogue_write_nothing(run, tmp_path, name, text, message):
    if text is not None:
        (tmp_path / name).write_text(text)
    code, _, err = run("import", tmp_path / name, "--vendor", "A", "--into", tmp_path / "mine")
    assert (code, name in err, message in err) == (2, True, True), err
    assert not (tmp_path / "mine").exists()


def test_a_text_loses_its_prose_and_keeps_its_line_numbers(run, tmp_path):
    prose = "These bearings are made of the finest steel, and they will last for many years."
    table = ["Bearing No.\td (mm)\tD\tB\tCr (kN)", "6205\t25\t52\t15\t14"]
    path = tmp_path / "book.txt"
    path.write_text("\n".join([prose, "Deep Groove Ball Bearings", *table]))
    result = run("import", path, "--vendor", "A", "--into", tmp_path, "--json").json
    assert result["first_rows"][0]["source_line"] == 4
    written = (tmp_path / "book" / "tables.txt").read_text()
    assert written.split("\n") == ["", "Deep Groove Ball Bearings", *table]
    settings = tomllib.loads((tmp_path / "book" / "source.toml").read_text())
    assert settings["sha256"] == hashlib.sha256(path.read_bytes()).hexdigest()


@pytest.mark.parametrize(
    "source", sorted(path.parent.name for path in BUNDLED.glob("*/tables.txt"))
)
def test_the_full_texts_give_the_bundled_tables(run, shared, tmp_path, source):
    text = shared / "catalogues" / f"{source}.txt"
    assert run("import", text, "--vendor", "A", "--into", tmp_path).code == 0
    written, bundled = (folder / source / "tables.txt" for folder in (tmp_path, BUNDLED))
    assert written.read_bytes() == bundled.read_bytes()
