# pyenv obeys .python-version, which is for hosts and may name a missing version. So it is asked from outside.
WHERE_IF_RECENT := -c 'import sys; assert sys.version_info >= (3, 11); print(sys.executable)' 2>/dev/null
PYTHON ?= "$(shell (cd .. && python3 $(WHERE_IF_RECENT)) || python3 $(WHERE_IF_RECENT) || echo python3)"
BIN := .venv/bin
ON_EVERY_CORE := -n auto --maxprocesses 8 --dist worksteal
# Or each test process would compile the project and the tests afresh.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test test-slow test-postgres test-deploy check bench screenshots

run: .venv/run-ready  ## The bot, or the demo when no token is set
	@$(BIN)/senatus run --or-demo

test: .venv/dev-ready
	$(BIN)/pytest -q $(ON_EVERY_CORE)

test-slow: .venv/dev-ready  ## The exhaustive and slow tests, of which `make test` runs a sample
	$(BIN)/pytest -q $(ON_EVERY_CORE) -m "slow and not postgres"

test-postgres: .venv/dev-ready  ## Needs a server at TEST_POSTGRES_URL
	$(BIN)/pytest -q -m postgres

test-deploy: .venv/dev-ready  ## Installs from the deployment files alone; DEPLOY_PYTHONS may list several Pythons
	DEPLOY_PYTHONS="$${DEPLOY_PYTHONS:-$(BIN)/python}" $(BIN)/pytest -q -m slow tests/wire/test_deployment.py

check: .venv/dev-ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

bench: .venv/bench-ready
	$(BIN)/python -m benchmarks.engines
	$(BIN)/python -m benchmarks.strength
	$(BIN)/python -m benchmarks.pictures
	$(BIN)/python -m benchmarks.pace
	$(BIN)/python -m benchmarks.taps
	$(BIN)/python -m benchmarks.replay
	$(BIN)/python -m benchmarks.stats

screenshots: .venv/dev-ready  ## The README's picture; needs Chromium
	$(BIN)/python -m tests.bot.readme_picture

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Senatus needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/run-ready: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e ".[demo]"
	@touch $@

.venv/bench-ready: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e ".[bench]"
	@touch $@

.venv/dev-ready: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e ".[dev]"
	@touch $@ .venv/run-ready
