"""The files from which hosts install and start the bot. No container is built: its steps run on folders."""

import asyncio
import json
import os
import shlex
import shutil
import subprocess
import sys
import tomllib
from importlib.metadata import PackageNotFoundError, requires
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.persistence.test_postgres import free_port
from tests.wire.process import REDIRECT

PROJECT = Path(__file__).parents[2]
PYTHONS = [os.path.abspath(each) for each in os.environ.get("DEPLOY_PYTHONS", "").split()]  # noqa: PTH100


def lines_of(name):
    return [line for line in (PROJECT / name).read_text().splitlines() if line and line[0] != "#"]


def pins_in(name, python):
    pins, host = map(Requirement, lines_of(name)), {"python_version": python, "platform_machine": "x86_64"}
    wanted = (pin for pin in pins if not pin.marker or pin.marker.evaluate(host))
    return {canonicalize_name(pin.name): str(pin.specifier) for pin in wanted}


def needed(texts, python, extras=()):
    """On Linux, with all that they need in turn."""
    host = {"python_version": python, "platform_machine": "x86_64", "platform_system": "Linux"}
    for each in map(Requirement, texts):
        if not each.marker or any(each.marker.evaluate(host | {"extra": extra}) for extra in ["", *extras]):
            yield canonicalize_name(each.name)
            try:
                yield from needed(requires(each.name) or (), python, each.extras)
            except PackageNotFoundError:
                assert each.marker, "Only what is for another Python or system can be missing"


def docker_steps():
    return [line.split(" ", 1) for line in lines_of("Dockerfile")]


@pytest.mark.parametrize("python", ["3.11", "3.14"])
def test_hosts_install_just_what_the_bot_and_its_driver_need_at_the_tested_versions(python):
    """It also holds that the file has no `.` and no `-c`, which Railway's builder cannot follow."""
    project = tomllib.loads((PROJECT / "pyproject.toml").read_text())["project"]
    names = set(needed(project["dependencies"] + project["optional-dependencies"]["postgres"], python))
    tested = pins_in("constraints.txt", python)
    assert pins_in("requirements.txt", python) == {name: tested.get(name) for name in names}


def test_the_image_has_the_hosts_python_and_command_and_is_not_root():
    (version,), (process,), last = lines_of(".python-version"), lines_of("Procfile"), dict(docker_steps())
    assert last["FROM"] == f"python:{version}-slim"
    assert process == f"worker: {' '.join(json.loads(last['CMD']))}"
    assert last["USER"] != "root" and f"games:{last['WORKDIR']}" in (PROJECT / "compose.yaml").read_text()
    copied = {rest.split()[0] for step, rest in docker_steps() if step == "COPY"}
    assert copied == {line[1:] for line in lines_of(".dockerignore") if line[0] == "!"}


@pytest.mark.skipif(not shutil.which("make"), reason="needs make")
def test_make_finds_a_python_where_pyenv_lacks_the_one_that_hosts_get(tmp_path):
    clone, shim = tmp_path / "a clone", tmp_path / "python3"
    clone.mkdir()
    for name in ("Makefile", ".python-version"):
        shutil.copy(PROJECT / name, clone)
    shim.write_text(f'#!/bin/sh\n[ -e .python-version ] && exit 127\nexec "{sys.executable}" "$@"\n')
    shim.chmod(0o755)
    path = {"PATH": f"{tmp_path}{os.pathsep}{os.environ['PATH']}"}
    plan = subprocess.run(
        ["make", "-n", ".venv/bin/python"], cwd=clone, env=path, capture_output=True, text=True
    )
    assert f'"{sys.executable}" -m venv .venv' in plan.stdout


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("systemd-analyze"), reason="needs systemd")
def test_systemd_accepts_the_manuals_unit(tmp_path):
    unit = (PROJECT / "docs/hosting.md").read_text("utf-8").partition("```ini")[2].partition("```")[0]
    assert "python -m bot" in unit and "Restart=always" in unit
    file = tmp_path / "senatus.service"
    file.write_text(unit.replace("/home/livia/senatus/.venv/bin/python", sys.executable))
    verdict = subprocess.run(["systemd-analyze", "verify", file], capture_output=True, text=True)
    assert verdict.returncode == 0 and file.name not in verdict.stderr, verdict.stderr


def build_image(python, root):
    """In their order, so that pip sees only the file that has been copied so far, as on Railway."""
    app, scripts = root / "app", root / "venv" / "bin"
    app.mkdir()
    subprocess.run([python, "-m", "venv", scripts.parent], check=True)
    # A host has no compiler to fall back on.
    settings = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    settings |= {"PATH": f"{scripts}{os.pathsep}{os.environ['PATH']}", "PIP_ONLY_BINARY": ":all:"}
    for step, rest in docker_steps():
        if step == "COPY":
            source, target = rest.split()
            (shutil.copytree if (PROJECT / source).is_dir() else shutil.copy)(PROJECT / source, app / target)
        elif step == "RUN" and rest.startswith("python"):
            subprocess.run(shlex.split(rest), cwd=app, env=settings, check=True)
    subprocess.run([scripts / "python", "-c", "import asyncpg, prometheus_client"], check=True)
    return app, scripts


@pytest.mark.slow
@pytest.mark.skipif(not PYTHONS, reason="downloads every dependency: `make test-deploy` runs it")
@pytest.mark.parametrize("python", PYTHONS or [None])
async def test_an_install_from_these_files_alone_runs_the_procfiles_command(rig, tmp_path_factory, python):
    app, scripts = await asyncio.to_thread(build_image, python, tmp_path_factory.mktemp("image"))
    program, *arguments = (app / "Procfile").read_text().removeprefix("worker:").split()
    rig.command = (scripts / program, *arguments)
    port = str(free_port())
    bot = await rig.start(PYTHONPATH=f"{REDIRECT}{os.pathsep}{app}", PORT=port, HEALTH_HOST="127.0.0.1")
    for game in ("senatus", "senators", "senator", "duel"):
        party = rig.party(game)
        await party.begin()
        await party.take_turn()
        assert party.board.attachments and await rig.wrong_moves(party) == []
    assert bot.workers() and "ERROR" not in bot.log and "own process" not in bot.log, bot.log

    check = next(line for line in lines_of("compose.yaml") if "test:" in line).partition("test:")[2]
    _, program, *arguments = json.loads(check.replace("8080", port))
    checking = await asyncio.create_subprocess_exec(scripts / program, *arguments, env={})
    assert await checking.wait() == 0
