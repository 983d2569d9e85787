"""Time a whole process, and read its peak memory. POSIX only."""

import os
import subprocess
import sys
import time
from typing import NamedTuple

PROGRAM = [sys.executable, "-m", "bearingbook"]


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def measure(command: list[str], repeats: int = 1) -> Cost:
    """The quickest of several runs."""
    return min(_once(command) for _ in range(repeats))


def _once(command: list[str]) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{' '.join(command)} ended with {process.returncode}")
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Cost(time.perf_counter() - start, peak_bytes / 1e6, output)


def report(work: str, value: float, baseline: float, unit: str, most: float) -> None:
    """Print a figure beside its baseline, with their ratio and its target."""
    ratio = value / baseline
    verdict = "met" if ratio <= most else "MISSED"
    print(
        f"{work:<44}{value:9.2f} {unit:<3} baseline {baseline:8.2f} {unit:<3}"
        f"{ratio:6.2f} times, at most {most:g}: {verdict}",
        flush=True,
    )
