PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
PYTEST := $(BIN)/pytest -q --no-header -n auto --maxprocesses 4 -o console_output_style=classic
# Shows what a command printed only if it fails.
quietly = said=$$($(1) 2>&1) || { printf '%s\n' "$$said" >&2; exit 1; }

.PHONY: run test test-postgres install lint messages benchmarks

run: install
	@$(BIN)/etabli demo --port $(PORT)

test: .venv/.dev install
	@tools/system-packages chromium
	@echo "Running the tests (a few minutes)..."
	@$(PYTEST)

# What uses the database, again on a PostgreSQL started for it; and several processes with Redis.
test-postgres: .venv/.dev install
	@tools/system-packages services
	@$(BIN)/python -m tools.services sh -c 'DATABASE_URL=$$TEST_POSTGRES_URL \
		$(PYTEST) -m "(database or services) and not browser"'

# A few tests, with every requirement at its lower bound.
.PHONY: test-oldest
test-oldest: install
	$(BIN)/python -m tools.oldest

# Adds new public names, calculators and revisions to tests/data/released.
.PHONY: record
record: .venv/.dev
	$(BIN)/python -m tests.released.record $(ARGS)

install: .venv/.installed
	@PYTHON=$(BIN)/python tools/system-packages pango

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	DJANGO_SETTINGS_MODULE=tests.settings $(BIN)/python manage.py makemigrations --check --dry-run
	$(BIN)/python -m tools.messages --check

messages: .venv/.dev
	$(BIN)/python -m tools.messages

benchmarks: .venv/.dev
	$(BIN)/python -m tests.benchmarks

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=…")'
	@$(call quietly,$(PYTHON) -m venv .venv)

.venv/.installed: pyproject.toml requirements.txt | $(BIN)/python
	@echo "Installing Établi into .venv (a minute or so)..."
	@$(call quietly,$(BIN)/python -m pip install --quiet --editable .)
	@touch $@

.venv/.dev: requirements-dev.txt .venv/.installed
	@echo "Installing the tools for tests into .venv (a minute or so)..."
	@$(call quietly,$(BIN)/python -m pip install --quiet --requirement requirements-dev.txt)
	@touch $@
