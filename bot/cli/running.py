"""`senatus run` and `senatus demo`."""

import asyncio
import logging
from contextlib import AbstractAsyncContextManager, nullcontext
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Annotated

import typer

from bot.cli.exits import fail, settings_or_exit
from bot.hosting.stopping import until_stopped
from bot.hosting.tokens import REFUSED_TOKEN, token_mistake
from bot.hosting.tuning import importing, tune_interpreter

if TYPE_CHECKING:
    from bot.client import SenatusBot
    from bot.settings import Settings
    from games.core import AnyGame

logger = logging.getLogger(__name__)

_GETTING_THE_DEMO = """The demo needs its extra, senatus-bot[demo].
  In a checkout:  pip install ".[demo]"
  Anywhere else:  pip install "simcord[preview]==3.2.1" "discord.py==2.7.1\""""

_FOR_THE_HOST_TO_MEND = {
    4004: REFUSED_TOKEN,
    4010: "Discord refused this shard. Check SHARD_COUNT and SHARD_IDS, or unset both.",
    4011: "The bot is in too many servers for so few shards. Raise SHARD_COUNT, or unset it.",
}
"""By the gateway's close code."""

_RULE = "!" * 80
_LONGEST_WAIT = 300


def run(
    or_demo: Annotated[bool, typer.Option("--or-demo", help="With no token, open the demo instead.")] = False,
) -> None:
    """Run the bot."""
    with importing():
        settings = settings_or_exit()
    token = settings.discord_token.get_secret_value()
    if not token and or_demo:
        typer.echo("DISCORD_TOKEN is not set, so here is the demo.")
        _open_demo(port=0, browser=True, settings=settings)
    elif mistake := token_mistake(token):
        fail(mistake)
    else:
        with importing():
            _start_logging(logging.INFO, settings)
            import_module("bot.client")
        until_stopped(_serve_despite_bans(token, settings))


def demo(
    port: Annotated[int, typer.Option(min=0, max=65535, help="The local port; 0 takes a free one.")] = 0,
    browser: Annotated[bool, typer.Option(help="Open the page in a browser.")] = True,
) -> None:
    """Play against computers in the browser, with no token."""
    _open_demo(port, browser, settings_or_exit())


def _open_demo(port: int, browser: bool, settings: "Settings") -> None:
    if not all(map(find_spec, ("simcord", "av", "linkify_it", "regex"))):
        fail(_GETTING_THE_DEMO)
    from bot.demo import DemoError, serve_demo

    _start_logging(logging.WARNING, settings)
    try:
        until_stopped(serve_demo(port, browser, _games(settings)))
    except DemoError as error:
        fail(error)


def _games(settings: "Settings") -> "dict[str, AnyGame]":
    from bot.owners_cards import offering
    from games.registry import GAMES

    return offering(GAMES, settings.card_files)


class _Banned(Exception):
    pass


async def _serve_despite_bans(token: str, settings: "Settings") -> None:
    """A ban can outlast all the restarts that a host allows, and each of those would add to it."""
    wait = 1
    while True:
        try:
            return await _serve(token, settings)
        except _Banned as ban:
            wait = min(2 * wait, _LONGEST_WAIT)
            logger.warning("Cannot reach Discord (%s). Trying again in %d s.", str(ban), wait)
        await asyncio.sleep(wait)


async def _serve(token: str, settings: "Settings") -> None:
    import aiohttp
    import discord

    from bot.client import SenatusBot
    from bot.delivery.failures import BANNED, is_a_ban
    from bot.hosting.disks import warning_about
    from bot.hosting.identifies import pace_identifies
    from bot.hosting.sharing import marked_as_in_use
    from bot.screens.easel import drawing_in_a_process
    from bot.tables.limits import Limits
    from persistence import StorageError

    try:
        async with SenatusBot(
            settings.database_url,
            games=_games(settings),
            limits=Limits(
                settings.max_games_per_user,
                settings.max_games_per_server,
                settings.max_clicks_per_minute,
                settings.max_calls_per_second,
            ),
            shard_count=settings.shard_count,
            shard_ids=settings.shard_ids,
        ) as bot:
            database = bot.services.database
            logger.info("Games are kept in %s", database.description)
            if warning := warning_about(database.path):
                logger.critical("\n%s\n%s\n%s", _RULE, warning, _RULE)
            tune_interpreter()
            await bot.login(token)
            async with marked_as_in_use(database), _monitored(bot, settings):
                advised = await pace_identifies(
                    bot.http, len(settings.shard_ids or ()) or settings.shard_count
                )
                # Or discord.py would ask again, empty that route's small bucket, and wait for it to fill.
                if advised and not settings.shard_count:
                    bot.shard_count = advised
                with drawing_in_a_process():
                    await bot.connect()
    except StorageError as error:
        fail(error)
    except discord.LoginFailure:
        fail(REFUSED_TOKEN)
    except discord.ConnectionClosed as error:
        if error.code in _FOR_THE_HOST_TO_MEND:
            fail(_FOR_THE_HOST_TO_MEND[error.code])
        fail(f"Discord closed the connection with code {error.code}.", code=1)
    except (aiohttp.ClientError, OSError, discord.HTTPException, discord.GatewayNotFound) as error:
        if is_a_ban(error) or is_a_ban(error.__cause__):
            raise _Banned(BANNED) from None
        logger.error("Cannot reach Discord: %s", error)
        raise typer.Exit(1) from None


def _monitored(bot: "SenatusBot", settings: "Settings") -> AbstractAsyncContextManager[None]:
    if settings.health_address is None:
        return nullcontext()
    from bot.hosting.monitoring import monitored

    return monitored(bot, *settings.health_address)


def _start_logging(level: int, settings: "Settings") -> None:
    import discord

    from bot.hosting.logs import start_logging

    discord.VoiceClient.warn_nacl = discord.VoiceClient.warn_dave = False
    start_logging(level, settings.secrets)
