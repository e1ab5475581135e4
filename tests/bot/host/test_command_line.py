"""What all commands share: help, the version, warnings, progress and stopping."""

import json
import os
import signal
import subprocess
import sys
from importlib import metadata
from pathlib import Path

import pytest
from sqlalchemy import make_url

from bot.cli import app, progress
from games.computer import simulation

PROJECT = Path(__file__).parents[3]
FIXTURE = PROJECT / "tests" / "fixtures" / "format-1.db"

# The real command line, which sends itself the signal twice at a chosen stage of its work.
SIGNALLED = """
import os, signal, sys
from bot.cli import app, progress

number, when = int(sys.argv[1]), sys.argv[2]
signal.signal(number, signal.default_int_handler if number == signal.SIGINT else signal.SIG_DFL)

def report(_self, stage, _share):
    for _ in range(2 * (stage == when)):
        os.kill(os.getpid(), number)

progress._Lines.__call__ = report
app(sys.argv[3:])
"""

INTERRUPTED_IN_AN_IMPORT = """
import signal, sys
from bot.__main__ import main

module, sys.argv[1] = sys.argv[1], "list"
signal.signal(signal.SIGINT, signal.default_int_handler)

def on_event(event, arguments):
    if event == "import" and arguments[0] == module:
        # Python 3.11 turns a KeyboardInterrupt in this method into a RuntimeError.
        field = type("Field", (), {"__set_name__": lambda *_: signal.raise_signal(signal.SIGINT)})
        type("Model", (), {"field": field()})

sys.addaudithook(on_event)
main()
"""

TERMINAL = {"TTY_COMPATIBLE": "1", "TTY_INTERACTIVE": "1", "TERM": "xterm"}
needs_signals = pytest.mark.skipif(os.name == "nt", reason="Windows cannot send these signals")


@pytest.fixture
def games(tmp_path):
    (tmp_path / "senatus.db").write_bytes(FIXTURE.read_bytes())
    return tmp_path / "senatus.db"


def test_the_version_is_the_installed_packages(senatus, monkeypatch):
    monkeypatch.setattr(metadata, "version", {"senatus-bot": "7.5.3"}.get)
    result = senatus("--version")
    assert (result.exit_code, result.stdout) == (0, "senatus 7.5.3\n")


def test_a_checkout_that_is_not_installed_says_where_its_version_is(senatus, monkeypatch):
    def missing(name):
        raise metadata.PackageNotFoundError(name)

    monkeypatch.setattr(metadata, "version", missing)
    assert "pyproject.toml" in senatus("--version").stdout


def test_every_command_has_short_help(senatus):
    names = [each.name or each.callback.__name__.replace("_", "-") for each in app.registered_commands]
    for command in ("", "cards", "cards check", *names):
        result = senatus(f"{command} -h")
        assert result.exit_code == 0 and "Usage" in result.stdout, command


def test_list_names_the_database_and_keeps_json_clean(senatus, tmp_path):
    named = f"No games are stored in {tmp_path / 'senatus.db'}.\n"
    assert senatus("list").stdout == named
    result = senatus("list --json")
    assert (json.loads(result.stdout), result.stderr) == ([], named)


@pytest.mark.postgres
def test_list_names_a_server_without_its_password(senatus, postgres_url):
    url, output = make_url(postgres_url), senatus("list", DATABASE_URL=postgres_url).output
    assert url.database in output and url.host in output and url.password not in output


@pytest.mark.parametrize("command", ["run", "list", "backup b.db", "export abc", "prune --older-than 1y"])
def test_a_near_miss_in_the_file_is_warned_of_at_the_start(senatus, tmp_path, command):
    (tmp_path / ".env").write_text("DATABASE_URI=postgres://me:hunter2@db/rome\nEDITOR=vi")
    result = senatus(command)
    warning = "Warning: .env sets DATABASE_URI, which is ignored. Did you mean DATABASE_URL?\n"
    assert result.stderr.startswith(warning) and result.stderr.count("Warning") == 1
    assert "hunter2" not in result.output


def test_a_near_miss_in_the_environment_counts_only_while_the_setting_is_missing(senatus):
    assert "The environment sets DATABASE_URI" in senatus("run", DATABASE_URI="sqlite:///a.db").stderr
    assert "Did you mean DISCORD_TOKEN?" in senatus("run", DISCORD_BOT_TOKEN="a.b").stderr
    assert "Warning" not in senatus("run", DATABASE_USER="me", DATABASE_URL="sqlite:///a.db").stderr


@pytest.mark.parametrize("line", ["backup copy.db", "copy-db senatus.db copy.db"])
@pytest.mark.parametrize("seconds", [0, 1e9], ids=["long work", "quick work"])
def test_a_log_gets_lines_of_progress_only_from_long_work(senatus, games, monkeypatch, line, seconds):
    monkeypatch.setattr(progress, "SECONDS_BETWEEN_LINES", seconds)
    result = senatus(line)
    assert result.exit_code == 0 and "Copying" not in result.stdout
    assert (result.stderr == "") if seconds else ("Copying: 100%\n" in result.stderr)


def test_a_terminal_gets_a_bar(senatus, games):
    result = senatus("backup copy.db", **TERMINAL)
    assert "Copying" in result.stderr and "━" in result.stderr and "100%" in result.stderr


@needs_signals
@pytest.mark.parametrize(
    ("line", "name", "stage"),
    [
        ("copy-db senatus.db copy.db", "SIGINT", "Copying"),
        ("backup copy.db", "SIGTERM", "Copying"),
        pytest.param("copy-db senatus.db copy.db", "SIGTERM", "Checking the copy", marks=pytest.mark.slow),
        pytest.param("backup copy.db", "SIGINT", "Looking for damage", marks=pytest.mark.slow),
        pytest.param("backup copy.db", "SIGHUP", "Copying", marks=pytest.mark.slow),
    ],
)
def test_a_signal_ends_a_command_quietly_and_leaves_no_draft(games, tmp_path, line, name, stage):
    number = getattr(signal, name)
    command = [sys.executable, "-c", SIGNALLED, f"{number:d}", stage, *line.split()]
    ended = subprocess.run(command, env={"PYTHONPATH": str(PROJECT)}, capture_output=True, text=True)
    assert (ended.returncode, ended.stdout, ended.stderr) == (128 + number, "", "")
    assert list(tmp_path.iterdir()) == [games]


@needs_signals
@pytest.mark.parametrize("module", ["typer", "pydantic"])
def test_ctrl_c_during_an_import_is_quiet_too(module):
    command = [sys.executable, "-c", INTERRUPTED_IN_AN_IMPORT, module]
    ended = subprocess.run(command, env={"PYTHONPATH": str(PROJECT)}, capture_output=True, text=True)
    assert (ended.returncode, ended.stderr) == (-signal.SIGINT, "")


@needs_signals
def test_a_simulation_that_is_stopped_gives_the_cursor_back(senatus, monkeypatch):
    def stopped(*_):
        assert callable(signal.getsignal(signal.SIGTERM)), "the signal would end the tests"
        yield signal.raise_signal(signal.SIGTERM)

    monkeypatch.setattr(simulation, "simulate", stopped)
    result = senatus("simulate duel", **TERMINAL)
    assert result.exit_code == 143 and "\x1b[?25h" in result.stderr


def test_a_command_leaves_the_signals_as_it_found_them(senatus):
    before = [signal.getsignal(each) for each in (signal.SIGINT, signal.SIGTERM)]
    senatus("list")
    assert [signal.getsignal(each) for each in (signal.SIGINT, signal.SIGTERM)] == before
