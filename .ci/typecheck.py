"""Run mypy (strict) on the source, laid out as it installs.

mypy cannot follow the editable install's folder mapping, so this links the stage folders into one
package under .cache/. With --self-test it plants a type error there and checks that mypy sees it.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
STAGES = ("sources", "extract", "normalize", "validate", "calc", "build")
PLANTED = "from bearingbook.extract.files import read_text\n\nsize: int = read_text(1)\n"


def main() -> int:
    cache = ROOT / ".cache"
    cache.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=cache) as tree:
        package = Path(tree) / "bearingbook"
        package.mkdir()
        for path in [*(ROOT / "bearingbook").iterdir(), *(ROOT / stage for stage in STAGES)]:
            (package / path.name).symlink_to(path)
        command = [sys.executable, "-m", "mypy", "--config-file", str(ROOT / "pyproject.toml")]
        command += ["--cache-dir", str(cache / "mypy"), "-p", "bearingbook"]
        if "--self-test" not in sys.argv:
            return subprocess.run(command, cwd=tree).returncode
        (package / "planted.py").write_text(PLANTED)
        report = subprocess.run(command, cwd=tree, capture_output=True, text=True).stdout
        caught = "planted.py:3: error" in report
        print("mypy caught the planted error" if caught else "mypy missed the planted error")
        return 0 if caught else 1


if __name__ == "__main__":
    sys.exit(main())
