"""The build, stage by stage, and the lookups, at 1, 10 and 100 times the bundled rows.

A larger catalogue is the bundled product sources again under other makers' names.
Pass --quick to stop after the normal size.
"""

import json
import re
import shutil
import sys
import tempfile
from pathlib import Path

from measure import PROGRAM, Cost, measure, report

from bearingbook.extract.source import BUNDLED

PRODUCT_SOURCES = ("nbc-tc106", "tpi-2202")
LOOKUPS = (
    "show 6205",
    "decode 6205DDUC3",
    "life 6207 --radial 2.8kN --axial 1.6kN --speed 650",
    "limits 25 k5",
    "interchange 6205-2RS1/C3",
)


def more_makers(folder: Path, times: int) -> Path:
    """A folder of sources that brings the bundled rows up to `times` as many."""
    for number in range(1, times):
        for name in PRODUCT_SOURCES:
            copy = shutil.copytree(BUNDLED / name, folder / f"{name}-{number}")
            settings = (copy / "source.toml").read_text("utf-8")
            renamed = re.sub(r'(?m)^vendor = "(.*)"', rf'vendor = "Maker {number} \1"', settings)
            (copy / "source.toml").write_text(renamed, "utf-8")
    return folder


def build(out: Path, *arguments: object, repeats: int = 1) -> Cost:
    return measure([*PROGRAM, "build", "--json", "--out", str(out), *map(str, arguments)], repeats)


def print_stages(cost: Cost) -> None:
    summary = json.loads(cost.output)
    print(f"    {sum(summary['bearings'].values()):,} rows")
    for stage, seconds in summary["seconds"].items():
        print(f"    {stage:<40}{seconds:9.2f} s")


def lookups(out: Path, size: str) -> None:
    baseline = measure([sys.executable, "-c", "import duckdb"], repeats=9)
    for lookup in LOOKUPS:
        database = ["--db", str(out / "catalogue.duckdb")]
        cost = measure([*PROGRAM, *lookup.split(), *database], repeats=5)
        report(f"{lookup.split()[0]}, {size}", cost.seconds, baseline.seconds, "s", 3)


def main(scratch: Path) -> None:
    imports = "import pandas, pandera.pandas, duckdb, jinja2"
    baseline = measure([sys.executable, "-c", imports], repeats=5)
    bare = build(scratch / "bare", "--no-site", repeats=3)
    report("build --no-site", bare.seconds, baseline.seconds, "s", 4)
    full = build(scratch / "full", repeats=2)
    report("build", full.seconds, baseline.seconds, "s", 10)
    report("build, memory against 1 GB", full.megabytes, 1000, "MB", 1)
    print_stages(full)
    lookups(scratch / "full", "normal size")
    if "--quick" in sys.argv:
        return

    ten = more_makers(scratch / "ten", 10)
    large = build(scratch / "out-ten", ten)
    report("build, 10 times the rows", large.seconds, full.seconds, "s", 10)
    report("build, 10 times the rows, memory", large.megabytes, full.megabytes, "MB", 3)
    large_bare = build(scratch / "out-ten-bare", ten, "--no-site")
    huge = build(scratch / "out-huge", more_makers(scratch / "hundred", 100), "--no-site")
    report("--no-site, 100 times against 10 times", huge.seconds, large_bare.seconds, "s", 12)
    report("--no-site, 100 times, memory against 4 GB", huge.megabytes, 4000, "MB", 1)
    print_stages(huge)
    lookups(scratch / "out-huge", "100 times the rows")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
