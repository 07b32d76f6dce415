PYTHON ?= python3
BIN := .venv/bin

.PHONY: install demo test lint bench

install: .venv/.installed

demo: install
	$(BIN)/d3learn demo $(if $(PORT),--port $(PORT))

test: .venv/.installed-dev
	$(BIN)/python -m tests.kit.installing chromium
	$(BIN)/python -m compileall -q d3learn
	$(BIN)/pytest -n auto --dist worksteal $(TESTS)

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/d3learn content check

bench: .venv/.installed-dev
	$(BIN)/python -m compileall -q d3learn
	$(BIN)/python -m benchmarks $(PARTS) $(if $(AGAINST),--against $(AGAINST))

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	touch $@ .venv/.installed
