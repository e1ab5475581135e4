"""The same bot on simcord, a local stand-in for Discord, played in the browser."""

import asyncio
import webbrowser
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import simcord
from simcord.preview import Preview

from bot.client import SenatusBot

_WELCOME = (
    "Welcome! Type **/newgame** below and pick a game. Tap **Add computer** until there are enough players, "
    "then **Start**, then **Take my turn**.\n"
    "-# This page stands in for Discord. It shows one channel and no DMs, and its games end when it does."
)


class DemoError(Exception):
    pass


@asynccontextmanager
async def open_demo(port: int = 0) -> AsyncIterator[Preview]:
    """The page shows each click's result once the bot is idle again, computers' moves included."""
    async with AsyncExitStack() as stack:
        folder = stack.enter_context(TemporaryDirectory(prefix="senatus-demo-"))
        bot = SenatusBot(f"sqlite:///{Path(folder, 'demo.db')}")
        stack.push_async_callback(bot.services.stop)
        env = await stack.enter_async_context(simcord.run(bot, settle_timeout=60))
        guild = env.create_guild("Rome")
        forum = guild.create_text_channel("forum")
        visitor = guild.add_member(env.create_user("Marcus"))
        await bot.get_partial_messageable(forum.id).send(_WELCOME)
        try:
            page = await stack.enter_async_context(
                env.preview(forum, viewers=[visitor], layout="channel", port=port or None)
            )
        except (OSError, simcord.SetupError) as error:
            raise DemoError(f"Cannot serve the demo: {error}. Try another --port.") from error
        yield page


async def serve_demo(port: int, browser: bool) -> None:
    async with open_demo(port) as page:
        print(f"The demo is at {page.url}\nPress Ctrl-C to stop it.", flush=True)
        if browser:
            await asyncio.to_thread(webbrowser.open, page.url)
        await page.wait_closed()
