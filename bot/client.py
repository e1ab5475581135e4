"""The Discord client."""

import logging
from collections.abc import Callable, Mapping
from typing import Any

import discord
from discord import app_commands

from bot.commands.clicks import route
from bot.commands.permissions import ASKED_ON_INVITE
from bot.commands.slash import add_commands
from bot.services import Services
from bot.tables import Clock
from games.core import AnyGame, new_seed
from games.registry import GAMES
from persistence import Database

logger = logging.getLogger(__name__)


def _discord_time() -> float:
    return discord.utils.utcnow().timestamp()


class SenatusBot(discord.Client):
    def __init__(
        self,
        database_url: str,
        *,
        games: Mapping[str, AnyGame] = GAMES,
        clock: Clock = _discord_time,
        new_seed: Callable[[], str] = new_seed,
    ) -> None:
        super().__init__(
            # Message events, without their content, tell whether a board is still last in its channel.
            intents=discord.Intents(guilds=True, guild_messages=True),
            allowed_mentions=discord.AllowedMentions.none(),
            max_messages=None,
        )
        self.services = Services(self, Database(database_url), games, clock, new_seed)
        self.tree = app_commands.CommandTree(
            self, allowed_installs=app_commands.AppInstallationType(guild=True)
        )
        add_commands(self.tree, self.services)

    async def setup_hook(self) -> None:
        await self.services.start()
        await self.tree.sync()
        invite = discord.utils.oauth_url(self.application_id or 0, permissions=ASKED_ON_INVITE)
        logger.info("Invite the bot to a server with %s", invite)

    async def on_interaction(self, interaction: discord.Interaction[Any]) -> None:
        await route(self.services, interaction)

    async def close(self) -> None:
        await self.services.stop()
        await super().close()
