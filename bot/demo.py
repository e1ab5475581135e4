"""The real bot behind simcord's Discord-like page, for playing in a browser."""

import asyncio
import webbrowser
from collections.abc import AsyncIterator, Callable, Mapping
from contextlib import AbstractContextManager, AsyncExitStack, asynccontextmanager
from io import BytesIO
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from unittest.mock import patch

import simcord
from discord import ComponentType
from PIL import Image
from simcord import components
from simcord.preview import Preview
from simcord.preview._assets import _Asset

from bot.client import SenatusBot
from games.core import AnyGame, new_seed
from games.registry import GAMES

_WELCOME = (
    "Welcome! Type **/newgame** below, pick a game and click the send arrow. Tap **Add computer** until "
    "there are enough players, then **Start**, then **Take my turn**.\n"
    "-# This page stands in for Discord. It shows one channel and no DMs, and its games end when it does."
)
_FIRST_MENU_NUMBER = 1000
"""Above any that simcord gives to the other parts of a message."""


class DemoError(Exception):
    pass


def _pictures_sized_up_front(page: Preview) -> AbstractContextManager[object]:
    """simcord's page learns a picture's size only after loading it. Opening a menu redraws the message, so
    the picture collapses for a moment and the jump closes the menu again."""
    describe = _Asset.to_wire

    def describe_with_size(asset: _Asset) -> dict[str, Any]:
        wire = describe(asset)
        if asset.contentType == "image/png" and (blob := page._blobs.get(asset.digest or "")):
            wire["displayWidth"], wire["displayHeight"] = Image.open(BytesIO(blob.data)).size
        return wire

    return patch.object(_Asset, "to_wire", describe_with_size)


def _menus_made_afresh() -> AbstractContextManager[object]:
    """simcord's page remembers a menu's last pick by the menu's number in its message, through every edit,
    and ignores the same pick again. A number that is never reused makes it forget."""
    assign_ids, numbers = components._assign_ids, count(_FIRST_MENU_NUMBER)

    def number_menus_first(parts: list[dict[str, Any]], taken: set[int]) -> None:
        for part in components.walk_components(parts):
            if part["type"] == ComponentType.string_select.value:
                part["id"] = next(numbers)
        assign_ids(parts, taken)

    return patch.object(components, "_assign_ids", number_menus_first)


@asynccontextmanager
async def open_demo(
    port: int = 0, games: Mapping[str, AnyGame] = GAMES, new_seed: Callable[[], str] = new_seed
) -> AsyncIterator[Preview]:
    """The page shows each click's result once the bot is idle again, computers' moves included."""
    async with AsyncExitStack() as stack:
        stack.enter_context(_menus_made_afresh())
        folder = stack.enter_context(TemporaryDirectory(prefix="senatus-demo-"))
        bot = SenatusBot(
            f"sqlite:///{Path(folder, 'demo.db')}", games=games, new_seed=new_seed, shard_count=1
        )
        stack.push_async_callback(bot.services.stop)
        env = await stack.enter_async_context(simcord.run(bot, settle_timeout=60))
        env.backend.bot_user.name = "Senatus"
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
        stack.enter_context(_pictures_sized_up_front(page))
        yield page


async def serve_demo(port: int, browser: bool, games: Mapping[str, AnyGame]) -> None:
    async with open_demo(port, games) as page:
        print(f"The demo is at {page.url}\nPress Ctrl-C to stop it.", flush=True)
        if browser:
            await asyncio.to_thread(webbrowser.open, page.url)
        await page.wait_closed()
