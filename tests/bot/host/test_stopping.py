import os
import signal
import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(os.name == "nt", reason="Windows cannot send these signals")

BOT = """
import asyncio, sqlite3, threading
from bot.hosting import stopping

stopping.GRACE = {grace}
ENDLESS = "WITH RECURSIVE n AS (SELECT 1 UNION ALL SELECT 1 FROM n) SELECT count(*) FROM n"

def ready():
    print("ready", flush=True)

async def serve():
    try:
        {serving}
    finally:
        {closing}

stopping.until_stopped(serve())
"""
IDLE = "ready(); await asyncio.Event().wait()"


def stopped(request, number, **parts):
    command = [sys.executable, "-c", BOT.format(**parts)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, cwd=request.config.rootpath, **pipes) as bot:
        try:
            assert bot.stdout.readline() == "ready\n"
            bot.send_signal(number)
            return *bot.communicate(timeout=30), bot.returncode
        finally:
            bot.kill()


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT])
def test_a_signal_lets_the_bot_wind_up(request, number):
    closing = "await asyncio.sleep(0.01); print('closed')"
    assert stopped(request, number, grace=30, serving=IDLE, closing=closing) == ("closed\n", "", 0)


@pytest.mark.parametrize(
    ("serving", "closing"),
    [
        (IDLE, "await asyncio.Event().wait()"),
        (IDLE, "threading.Thread(target=threading.Event().wait, daemon=False).start()"),
        ("db = sqlite3.connect(':memory:'); ready(); db.execute(ENDLESS)", "pass"),
    ],
    ids=["a clean-up", "a thread", "the event loop, inside C"],
)
def test_the_process_ends_whatever_is_stuck_and_says_where(request, serving, closing):
    _, errors, code = stopped(request, signal.SIGTERM, grace=0.2, serving=serving, closing=closing)
    assert code == 1 and "Timeout" in errors and "File" in errors
