import logging
import subprocess
import sys
from io import StringIO

import pytest
from pydantic import TypeAdapter

from bot.hosting.logs import Redactor
from games.core import new_seed
from persistence import StorageError

SECRET = "Imperator"

UNATTENDED = """
import asyncio, logging, sys, threading, warnings
from bot.hosting.logs import start_logging

start_logging(logging.INFO, {"hunter2"})

def fail(card):
    raise KeyError(card)

class Doomed:
    def __del__(self):
        fail(sys.argv[1])

async def main():
    async def task():
        fail(sys.argv[1])
    asyncio.create_task(task())
    asyncio.get_running_loop().call_soon(fail, sys.argv[1])
    await asyncio.sleep(0.01)

asyncio.run(main())
Doomed()
thread = threading.Thread(target=fail, args=sys.argv[1:])
thread.start()
thread.join()
warnings.warn("The password is hunter2")
fail(sys.argv[1])
"""


def logged(message, *args, **more):
    handler = logging.StreamHandler(stream := StringIO())
    handler.setFormatter(Redactor({"my.own-token", "p+w"}))
    logger = logging.Logger("some.library")
    logger.addHandler(handler)
    logger.error(message, *args, **more)
    return stream.getvalue()


def raised(fail):
    with pytest.raises(Exception) as caught:
        fail()
    return caught.value


@pytest.mark.parametrize(
    ("text", "secret"),
    [
        ("Authorization: Bot {}", "my.own-token"),
        ("the password {} failed", "p+w"),
        ("another bot's {}", f"{'M' * 26}.{'G' * 6}.{'x' * 38}"),
        ("postgres://me:{}@db/rome", "p@ss/word"),
        ("host=db password={} dbname=rome", "hunter2"),
        ("POST /api/v10/interactions/12/{}/callback", "abc_DEF-1"),
        ("url='/api/v10/webhooks/12/{}?wait=1'", "abc_DEF-1"),
        ("token {}", "aW50ZXJhY3Rpb246MTIzOmFiYw"),
        ("dealt from {}", new_seed()),
    ],
    ids=range(9),
)
def test_a_secret_is_hidden_in_a_message_and_in_a_traceback(text, secret):
    line, hidden = text.format(secret), text.format("[hidden]").replace("?wait=1", "")
    for log in (logged("%s", line), logged("Failed", exc_info=OSError(line))):
        assert secret not in log and hidden in log


def test_what_the_host_needs_is_left_alone():
    line = (
        "Game a1b2c3: https://discord.com/oauth2/authorize?client_id=123456789012345678&scope=bot stop+wait"
    )
    assert logged(line).endswith(f"ERROR some.library: {line}\n")
    assert "disk is full" in logged("%s", StorageError("disk is full"))


@pytest.mark.parametrize(
    "fail",
    [lambda: {}[SECRET], lambda: int(SECRET), lambda: TypeAdapter(int).validate_python([SECRET])],
    ids=["key", "value", "validation"],
)
def test_an_error_that_may_quote_a_hand_keeps_only_its_type_and_place(fail):
    error, wrapper = raised(fail), StorageError("Cannot save")
    wrapper.__cause__ = error
    for outer in (error, wrapper, ExceptionGroup("several", [error])):
        log = logged("Failed: %s and %r", outer, error, exc_info=outer)
        assert SECRET not in log and f"{type(error).__name__}: [hidden]" in log and "in <lambda>" in log


def test_a_line_whose_arguments_do_not_fit_is_logged_without_them(capsys):
    assert "Seat %d" in logged("Seat %d", SECRET)
    assert SECRET not in capsys.readouterr().err


def test_errors_that_nobody_catches_are_redacted_too(request):
    command = [sys.executable, "-c", UNATTENDED, SECRET]
    result = subprocess.run(command, capture_output=True, text=True, cwd=request.config.rootpath)
    assert result.returncode == 1 and result.stderr.count("KeyError: [hidden]") == 5
    assert SECRET not in result.stderr and "hunter2" not in result.stderr and "password is" in result.stderr
