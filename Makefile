WINDOWS := $(filter Windows_NT,$(OS))
PYTHON ?= $(if $(WINDOWS),python,python3)
VENV := .venv
BIN := $(VENV)/$(if $(WINDOWS),Scripts,bin)

.PHONY: demo test lint benchmark

demo: $(VENV)/core
	$(BIN)/seismicode compare examples/office.yaml

test: $(VENV)/dev
	$(BIN)/python -m pytest --numprocesses auto

lint: $(VENV)/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

# Each runs, though one before it has missed an aim.
benchmark: $(VENV)/dev
	-$(BIN)/python benchmarks/portfolio.py
	-$(BIN)/python benchmarks/one_building.py
	-$(BIN)/python benchmarks/start_up.py

$(VENV)/core: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	@echo installed > $@

$(VENV)/dev: $(VENV)/core
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[dev]"
	@echo installed > $@
