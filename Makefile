PYTHON ?= python3
BIN := .venv/bin
PORT ?= 8000
PACKAGES := bearingbook sources extract normalize validate calc build

# `build` is also a folder, so every target is phony.
.PHONY: build test lint serve bench docs

build: .venv/installed
	$(BIN)/bearingbook build

test: .venv/installed-dev
	$(BIN)/pytest -n auto

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/python .ci/typecheck.py

serve: build
	$(BIN)/python -m http.server $(PORT) --bind 127.0.0.1 --directory out/site

bench: .venv/installed-dev
	for script in benchmarks/bench_*.py; do $(BIN)/python $$script || exit 1; done

docs: .venv/installed
	$(BIN)/python docs/generate.py

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "bearingbook needs Python 3.11 or later. Name one: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -e .
	$(BIN)/python -m compileall -q $(PACKAGES)
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -e '.[dev]'
	$(BIN)/python -m compileall -q $(PACKAGES)
	touch $@ .venv/installed
