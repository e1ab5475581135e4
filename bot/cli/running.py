"""`senatus run` and `senatus demo`."""

import asyncio
import logging
import signal
from collections.abc import Coroutine
from contextlib import suppress
from importlib.util import find_spec
from typing import TYPE_CHECKING, Annotated, Any

import typer

from bot.cli.exits import fail, settings_or_exit

if TYPE_CHECKING:
    from bot.settings import Settings
    from games.core import AnyGame

logger = logging.getLogger(__name__)

_GETTING_A_TOKEN = """
To get a token:
  1. Open https://discord.com/developers/applications and choose New Application.
  2. Under Bot, choose Reset Token and copy the token.
  3. Put DISCORD_TOKEN=your-token in a file named .env here, or in the environment.
To play without one, run: senatus demo"""

_GETTING_THE_DEMO = """The demo needs its extra, senatus-bot[demo].
  In a checkout:  pip install ".[demo]"
  Anywhere else:  pip install "simcord[preview]==3.2.1" "discord.py==2.7.1\""""


def run(
    or_demo: Annotated[bool, typer.Option("--or-demo", help="With no token, open the demo instead.")] = False,
) -> None:
    """Run the bot."""
    settings = settings_or_exit()
    token = settings.discord_token.get_secret_value()
    if not token and or_demo:
        typer.echo("DISCORD_TOKEN is not set, so here is the demo.")
        demo()
    elif not token:
        fail(f"DISCORD_TOKEN is not set.{_GETTING_A_TOKEN}")
    elif not (token.isascii() and token.isprintable()):
        fail(f"DISCORD_TOKEN holds characters that no token has.{_GETTING_A_TOKEN}")
    else:
        _start_logging(logging.INFO)
        _until_stopped(_serve(token, settings.database_url, _games(settings)))


def demo(
    port: Annotated[int, typer.Option(min=0, max=65535, help="The local port; 0 takes a free one.")] = 0,
    browser: Annotated[bool, typer.Option(help="Open the page in a browser.")] = True,
) -> None:
    """Play against computers in the browser, with no token."""
    if not all(map(find_spec, ("simcord", "av", "linkify_it", "regex"))):
        fail(_GETTING_THE_DEMO)
    from bot.demo import DemoError, serve_demo

    _start_logging(logging.WARNING)
    try:
        _until_stopped(serve_demo(port, browser, _games(settings_or_exit())))
    except DemoError as error:
        fail(error)


def _games(settings: "Settings") -> "dict[str, AnyGame]":
    from bot.owners_cards import offering
    from games.registry import GAMES

    return offering(GAMES, settings.card_files)


async def _serve(token: str, database_url: str, games: "dict[str, AnyGame]") -> None:
    import aiohttp
    import discord

    from bot.client import SenatusBot
    from persistence import StorageError

    try:
        async with SenatusBot(database_url, games=games) as bot:
            logger.info("Games are kept in %s", bot.services.database.description)
            await bot.start(token)
    except StorageError as error:
        fail(error)
    except discord.LoginFailure:
        fail(f"Discord refused DISCORD_TOKEN.{_GETTING_A_TOKEN}")
    except (aiohttp.ClientError, OSError, discord.HTTPException) as error:
        fail(f"Cannot reach Discord: {error}", code=1)


def _start_logging(level: int) -> None:
    import discord

    discord.VoiceClient.warn_nacl = discord.VoiceClient.warn_dave = False
    logging.basicConfig(level=level, format="%(asctime)s %(levelname)s %(name)s: %(message)s")
    logging.getLogger("alembic").setLevel(logging.WARNING)


def _until_stopped(work: Coroutine[Any, Any, None]) -> None:
    """A host's SIGTERM winds things up just as Ctrl-C does."""

    async def main() -> None:
        task = asyncio.ensure_future(work)
        with suppress(NotImplementedError):  # Windows has no such signal.
            asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, task.cancel)
        await task

    with suppress(KeyboardInterrupt, asyncio.CancelledError):
        asyncio.run(main())
