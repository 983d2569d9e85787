"""The site: the time to write it, the weight of its pages, and the time from key to results.

Needs Chromium on PATH for the last of these.
"""

import gc
import gzip
import re
import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path

from measure import measure, report
from playwright.sync_api import sync_playwright

import bearingbook
from bearingbook.build.site.render import write_site

TYPED = ("6205-2RS1/C3", "61808", "25x52x15", "NU2210", "SKF 22220 K", "LM11749/10", "UPC208")
# From the key's own time stamp until the new rows are laid out, which is all but the painting.
STOPWATCH = """() => {
  window.delays = [];
  let pressed;
  addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
  addEventListener("input", () => {
    document.getElementById("result").getBoundingClientRect();
    delays.push(performance.now() - pressed);
  });
}"""


def kilobytes(*paths: Path) -> float:
    return sum(len(gzip.compress(path.read_bytes(), 6)) for path in paths) / 1000


def with_assets(page: Path) -> list[Path]:
    links = re.findall(r'"((?:\.\./)?assets/[^"]+)"', page.read_text("utf-8"))
    return [page, *(page.parent / link for link in links)]


def print_weights(site: Path) -> None:
    report(
        "home with all that it loads, gzipped",
        kilobytes(*with_assets(site / "index.html")),
        250,
        "kB",
        1,
    )
    heaviest = max((site / "bearings").iterdir(), key=kilobytes)
    report(
        "heaviest bearing page with styles, gzipped", kilobytes(*with_assets(heaviest)), 25, "kB", 1
    )


def print_delays(site: Path, chromium: str) -> None:
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        page.goto((site / "index.html").as_uri())
        page.evaluate(STOPWATCH)
        for text in TYPED * 3:
            page.locator("#q").select_text()
            page.keyboard.type(text, delay=120)
        delays = page.evaluate("delays")
    report(f"key to results, median of {len(delays)}", statistics.median(delays), 30, "ms", 1)
    report("key to results, 95th percentile", statistics.quantiles(delays, n=20)[-1], 30, "ms", 1)


def seconds_to_write(out: Path) -> float:
    """With the cycle collector off, as it is in a build."""
    gc.disable()
    start = time.perf_counter()
    write_site(out / "catalogue.duckdb", out / "data", out / "site", None)
    seconds = time.perf_counter() - start
    gc.enable()
    return seconds


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder)
        bearingbook.build(out=out, site=False)
        seconds = seconds_to_write(out)
        imports = measure(
            [sys.executable, "-c", "import pandas, pandera.pandas, duckdb, jinja2"], 3
        )
        # The full build may take 10 times the imports, and the rest of it 4.
        report("writing the site", seconds, imports.seconds, "s", 6)
        print_weights(out / "site")
        if chromium := shutil.which("chromium"):
            print_delays(out / "site", chromium)
        else:
            print("key to results: not measured, since chromium is not on PATH")


if __name__ == "__main__":
    main()
