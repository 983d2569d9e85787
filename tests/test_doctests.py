"""The worked examples in docstrings run as tests."""

import doctest
import importlib
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
MODULES = sorted(
    ".".join(("bearingbook", *path.relative_to(ROOT).with_suffix("").parts))
    .replace("bearingbook.bearingbook", "bearingbook")
    .removesuffix(".__init__")
    for folder in ("bearingbook", "extract", "normalize", "validate", "calc", "build")
    for path in (ROOT / folder).rglob("*.py")
    if ">>> " in path.read_text(encoding="utf-8")
)


@pytest.mark.parametrize("name", MODULES)
def test_docstring_examples(name):
    result = doctest.testmod(importlib.import_module(name))
    assert result.attempted > 0
    assert result.failed == 0
