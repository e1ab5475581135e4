import os
import socket
import sys
import threading

import discord
import pytest
from typer.testing import CliRunner

from bot.cli import app
from bot.hosting import disks
from bot.settings import Settings


@pytest.fixture(autouse=True)
def bare_host(tmp_path, monkeypatch):
    """An empty folder and no settings. Discord's address is a local port at which nothing listens."""
    monkeypatch.chdir(tmp_path)
    for name in list(os.environ):
        if name.lower() in Settings.model_fields or name in disks.HOSTS_BY_VARIABLE:
            monkeypatch.delenv(name)
    for module, hook in ((sys, "excepthook"), (sys, "unraisablehook"), (threading, "excepthook")):
        monkeypatch.setattr(module, hook, getattr(module, hook))
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        monkeypatch.setattr(discord.http.Route, "BASE", f"http://127.0.0.1:{deaf.getsockname()[1]}")
        yield


@pytest.fixture
def senatus():
    return lambda line, **env: CliRunner().invoke(app, line.split(), env=env, catch_exceptions=False)
