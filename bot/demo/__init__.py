"""The real bot behind a Discord-like page, for playing in a browser."""

import asyncio
import webbrowser
from collections.abc import AsyncIterator, Callable, Mapping
from contextlib import AsyncExitStack, asynccontextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.client import SenatusBot
from bot.demo.stand_in import DemoError, Page, open_stand_in
from bot.screens.practice import practice_shelf
from bot.screens.screen import Screen
from games.core import AnyGame, new_seed
from games.registry import GAMES

__all__ = ["DemoError", "open_demo", "serve_demo"]

_ABOUT = "*This page stands in for Discord, and its games end when it does.*"
_IN_A_SERVER = (
    "This is how a game with friends begins. Type **/newgame** below and pick a game. Tap **Add computer** "
    "until there are enough players, and then **Start**. "
    "The board stays here, and your turns come under **DMs**."
)


@asynccontextmanager
async def open_demo(
    port: int = 0, games: Mapping[str, AnyGame] = GAMES, new_seed: Callable[[], str] = new_seed
) -> AsyncIterator[Page]:
    """The page shows each click's result once the bot is idle again, computers' moves included."""
    async with AsyncExitStack() as stack:
        folder = stack.enter_context(TemporaryDirectory(prefix="senatus-demo-"))
        bot = SenatusBot(
            f"sqlite:///{Path(folder, 'demo.db')}", games=games, new_seed=new_seed, shard_count=1
        )
        stack.push_async_callback(bot.services.stop)
        in_dms, in_the_server = practice_shelf(games.values()).text(_ABOUT), Screen().text(_IN_A_SERVER)
        yield await stack.enter_async_context(open_stand_in(bot, port, in_dms.view(), in_the_server.view()))


async def serve_demo(port: int, browser: bool, games: Mapping[str, AnyGame]) -> None:
    async with open_demo(port, games) as page:
        print(f"The demo is at {page.url}\nPress Ctrl-C to stop it.", flush=True)
        if browser:
            await asyncio.to_thread(webbrowser.open, page.url)
        await page.wait_closed()
