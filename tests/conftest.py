"""Fixtures for every test: one build of the bundled sources, and ways to run the program."""

import json
import os
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import settings

import bearingbook
from bearingbook.cli.main import main

ROOT = Path(__file__).parent.parent

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=100
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """The output folder of a build of the bundled sources, less the site. Do not change it."""
    out = tmp_path_factory.mktemp("built") / "out"
    bearingbook.build(out=out, site=False)
    return out


@pytest.fixture(scope="session")
def db(built):
    """That build's database, open."""
    with bearingbook.open_catalogue(built / "catalogue.duckdb") as catalogue:
        yield catalogue


@pytest.fixture(scope="session")
def shared():
    """The folder beside the checkout that holds the full texts and outside samples."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("needs the full texts and samples in ../shared, which are not in the project")
    return folder


@pytest.fixture(scope="session", autouse=True)
def _private_cache(tmp_path_factory):
    os.environ["BEARINGBOOK_CACHE"] = str(tmp_path_factory.mktemp("cache"))
    os.environ.pop("BEARINGBOOK_DB", None)


class Run(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        assert self.code == 0, self.err
        return json.loads(self.out)


@pytest.fixture
def run(capsys):
    """Run a command line in this process: `run("limits", "25", "k5")`."""

    def run_command(*arguments):
        capsys.readouterr()
        code = main([str(argument) for argument in arguments])
        return Run(code, *capsys.readouterr())

    return run_command


@pytest.fixture
def cli(run, built, monkeypatch):
    """As `run`, on the database of `built`."""
    monkeypatch.setenv("BEARINGBOOK_DB", str(built / "catalogue.duckdb"))
    return run


SMALL_TABLE = """Deep groove ball bearings

Designation|d (mm)|D (mm)|B (mm)|C (kN)|C0 (kN)|Mass (kg)
6204|20|47|14|12.8|6.65|0.106
6205|25|52|15|14|7.85|0.128
6206|30|62|16|19.5|11.3|0.199
"""


@pytest.fixture
def make_source(tmp_path):
    """Write a source folder. In `text`, a bar stands for a tab."""

    def make(text=SMALL_TABLE, rules="", name="acme", vendor="Acme"):
        folder = tmp_path / "sources" / name
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "tables.txt").write_text(text.replace("|", "\t"), encoding="utf-8")
        settings = f'format_version = 1\nvendor = "{vendor}"\n{rules}'
        (folder / "source.toml").write_text(settings, encoding="utf-8")
        return folder

    return make
