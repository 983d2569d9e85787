"""The docs cannot drift: examples run, links lead somewhere, the reference is fresh."""

import doctest
import re
import runpy
import shlex
import shutil
from pathlib import Path

import duckdb
import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLE = re.compile(r"^```(console|pycon|sql)\n(.*?)^```", re.MULTILINE | re.DOTALL)
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def check_console(block, cli):
    for example in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
        command, _, expected = example.partition("\n")
        program, *arguments = shlex.split(command, comments=True)
        if program == "cat":
            printed = Path(arguments[0]).read_text("utf-8")
        else:
            assert program == "bearingbook", f"only bearingbook and cat can be run: {command}"
            result = cli(*arguments)
            assert expected or result.code == 0, result.err
            printed = result.out + result.err
        matches = doctest.OutputChecker().check_output(expected or "...", printed, FLAGS)
        assert matches, f"$ {command}\n{printed}"


@pytest.mark.parametrize(
    "page", [p for p in PAGES if EXAMPLE.search(p.read_text("utf-8"))], ids=lambda p: p.name
)
def test_the_examples_print_what_the_page_says(page, cli, built, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    names = {}
    for kind, block in EXAMPLE.findall(page.read_text("utf-8")):
        if kind == "console":
            check_console(block, cli)
        elif kind == "sql":
            with duckdb.connect(built / "catalogue.duckdb", read_only=True) as stock:
                assert stock.execute(block).fetchall(), block
        else:
            test = doctest.DocTestParser().get_doctest(block, names, page.name, None, 0)
            report = []
            result = doctest.DocTestRunner(optionflags=FLAGS).run(
                test, out=report.append, clear_globs=False
            )
            assert result.failed == 0, "".join(report)
            names = test.globs


@pytest.mark.parametrize("page", PAGES, ids=lambda p: p.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []


def test_the_generated_pages_are_fresh():
    pages = runpy.run_path(str(ROOT / "docs/generate.py"))["PAGES"]
    stale = [n for n, page in pages.items() if (ROOT / "docs" / n).read_text("utf-8") != page()]
    assert stale == [], "run `make docs`"
