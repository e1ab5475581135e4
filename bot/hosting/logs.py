"""The log. Secrets are taken out at the handler, so it does not matter who logs what."""

import logging
import re
import sys
import threading
from collections.abc import Collection, Iterator
from copy import copy
from traceback import format_tb
from typing import Any

import aiohttp
import discord

from bot.text_files import UnreadableFile
from games.core import BadCards, UnreadableSave
from persistence import StorageError

logger = logging.getLogger(__name__)

_HIDDEN = "[hidden]"
_SECRET_SHAPES = re.compile(
    r"""(?P<before> /(?:webhooks|interactions)/\d+/ | \bpassword= ) [^\s/&'"]+
    | (?P<user> \w://[^\s:/@]*: ) \S+ (?=@)
    | aW50ZXJhY3Rpb246 [\w-]*                      # An interaction's token: "interaction:" in base 64.
    | \b [\w-]{23,28} \. [\w-]{6,7} \. [\w-]{27,}  # A bot's token.
    | \b [0-9a-f]{32} \b                           # A seed.
    """,
    re.VERBOSE,
)

# Any other error may quote a hand or a bid: a KeyError its key, a validation error the whole state, a broken
# constraint its row. So its message is left out, and its type and its traceback have to do.
_QUOTABLE = (
    AttributeError, ImportError, NameError, OSError, RecursionError, ZeroDivisionError,
    BadCards, StorageError, UnreadableFile, UnreadableSave,
    aiohttp.ClientError, discord.ClientException, discord.GatewayNotFound, discord.HTTPException,
    discord.RateLimited,
)  # fmt: skip


class Redactor(logging.Formatter):
    def __init__(self, secrets: Collection[str]) -> None:
        super().__init__("%(asctime)s %(levelname)s %(name)s: %(message)s")
        # A short password is hidden only as a whole word, or it would riddle the log.
        patterns = [
            re.escape(secret) if len(secret) >= 8 else rf"(?<!\w){re.escape(secret)}(?!\w)"
            for secret in sorted(secrets, key=len, reverse=True)
        ]
        self._secrets = re.compile("|".join(patterns) or "(?!)")

    def format(self, record: logging.LogRecord) -> str:
        record = copy(record)
        record.msg, record.args, record.exc_text = _message_of(record), None, None
        text = self._secrets.sub(_HIDDEN, super().format(record))
        return _SECRET_SHAPES.sub(lambda found: (found["before"] or found["user"] or "") + _HIDDEN, text)

    def formatException(self, ei: Any) -> str:
        return "\n".join(_traceback_of(ei[1], set()))


def start_logging(level: int, secrets: Collection[str]) -> None:
    """Also takes over all that Python would print by itself."""
    handler = logging.StreamHandler()
    handler.setFormatter(Redactor(secrets))
    logging.basicConfig(level=level, handlers=[handler])
    logging.getLogger("alembic").setLevel(logging.WARNING)
    logging.captureWarnings(True)
    sys.excepthook = lambda _kind, error, _trace: logger.critical("The bot has crashed", exc_info=error)
    threading.excepthook = lambda event: logger.error("A thread has crashed", exc_info=event.exc_value)
    sys.unraisablehook = lambda event: logger.error("A clean-up has failed", exc_info=event.exc_value)


def _message_of(record: logging.LogRecord) -> str:
    if isinstance(record.args, tuple):
        record.args = tuple(_in_words(each) for each in record.args)
    record.msg = _in_words(record.msg)
    try:
        message = record.getMessage()
    except (TypeError, ValueError, KeyError):
        # The library would print the arguments, around this formatter.
        return f"{record.msg} (its arguments do not fit)"
    # asyncio goes on to quote a task's result or a callback's arguments.
    return re.split(r"[\n(<]", message)[0] if record.name == "asyncio" else message


def _in_words(value: object) -> object:
    if not isinstance(value, BaseException):
        return value
    return (str(value) if isinstance(value, _QUOTABLE) else "") or type(value).__name__


def _traceback_of(error: BaseException | None, seen: set[int]) -> Iterator[str]:
    if error is None or id(error) in seen:
        return
    seen.add(id(error))
    if earlier := error.__cause__ or (None if error.__suppress_context__ else error.__context__):
        yield from _traceback_of(earlier, seen)
        yield "\nThat led to:\n"
    for part in error.exceptions if isinstance(error, BaseExceptionGroup) else ():
        yield from _traceback_of(part, seen)
    yield f"Traceback (most recent call last):\n{''.join(format_tb(error.__traceback__))}".rstrip()
    if isinstance(error, _QUOTABLE):
        yield f"{type(error).__name__}: {error}"
    else:
        # A worker process's traceback arrives as an error's message.
        yield from re.findall(r'^  File ".*", line \d+, in \S+$', str(error), re.MULTILINE)
        yield f"{type(error).__name__}: {_HIDDEN}"
