"""A small catalogue of a made-up maker, to plant misprints in."""

from typing import NamedTuple

import pytest

from bearingbook.build.products import check_products, read_all_products
from bearingbook.extract.source import load_source

HEADERS = {
    "designation": "Designation",
    "bore_mm": "d (mm)",
    "outside_mm": "D (mm)",
    "width_mm": "B (mm)",
    "dynamic_rating_kn": "C (kN)",
    "static_rating_kn": "C0 (kN)",
    "mass_kg": "Mass (kg)",
}
# The sizes of ISO 15, with ratings and masses such as any maker prints for them.
BALL_BEARINGS = """
6200 10 30 9 5.1 2.39 0.032
6201 12 32 10 6.1 2.75 0.037
6202 15 35 11 7.75 3.6 0.045
6203 17 40 12 9.6 4.6 0.066
6204 20 47 14 12.8 6.65 0.106
6205 25 52 15 14.7 7.85 0.128
6206 30 62 16 19.5 11.3 0.199
6207 35 72 17 25.7 15.3 0.288
6208 40 80 18 29.1 17.8 0.366
6209 45 85 19 32.5 20.4 0.398
"""
HEADER_LINE = 3


class Checked(NamedTuple):
    bearings: object
    findings: list

    def row(self, designation):
        return self.bearings[self.bearings["designation"] == designation].iloc[0]

    @property
    def verdicts(self):
        return {(f.source_line - HEADER_LINE, f.field): f.resolution for f in self.findings}


class Catalogue:
    """Rows of cells by field. A finding's place is given as the row's number, from 1."""

    def __init__(self, folder):
        self.folder = folder
        self.headers = dict(HEADERS)
        self.load(BALL_BEARINGS, "Deep groove ball bearings")

    def load(self, text, heading):
        self.heading = heading
        self.rows = [
            dict(zip(HEADERS, line.split(), strict=True)) for line in text.strip().splitlines()
        ]

    def add_column(self, field, header, cell):
        self.headers[field] = header
        for row in self.rows:
            row[field] = str(cell(row))

    def add_kgf(self):
        for name, symbol in (("dynamic_rating", "C"), ("static_rating", "C0")):
            self.add_column(
                f"{name}_kgf",
                f"{symbol} (kgf)",
                lambda row, name=name: round(float(row[f"{name}_kn"]) / 0.00980665),
            )

    def edit(self, number, **cells):
        self.rows[number - 1].update(cells)

    def write(self, vendor="Acme"):
        folder = self.folder / vendor.lower()
        folder.mkdir(exist_ok=True)
        (folder / "source.toml").write_text(f'format_version = 1\nvendor = "{vendor}"\n')
        lines = [
            "\t".join(row[field] for field in self.headers) for row in [self.headers, *self.rows]
        ]
        (folder / "tables.txt").write_text("\n".join([self.heading, "", *lines, ""]))
        return folder

    def check(self, *others):
        sources = [load_source(folder) for folder in (self.write(), *others)]
        data = read_all_products(sources)
        assert (data.bearings["vendor"] == "Acme").sum() == len(self.rows)
        check_products(data, sources)
        return Checked(data.bearings, [f for f in data.findings if f.source_id == "acme"])


@pytest.fixture
def acme(tmp_path):
    return Catalogue(tmp_path)
