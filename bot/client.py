"""The Discord client."""

import asyncio
import logging
from collections.abc import Callable, Mapping
from typing import Any

import aiohttp
import discord
from discord import app_commands

from bot.commands.clicks import route
from bot.commands.permissions import invite_link
from bot.commands.slash import add_commands
from bot.delivery.failures import DISCORD_FAILURES
from bot.services import Services, Setup
from bot.tables import Clock
from bot.tables.limits import Limits
from games.core import AnyGame, new_seed
from games.registry import GAMES
from persistence import Database

logger = logging.getLogger(__name__)

_PATIENCE = 20
"""Seconds to wait for Discord's answer. Its message's pen is held meanwhile, and aiohttp would wait 300."""
_SYNC_HEAD_START, _SYNC_PATIENCE = 0.5, 3


def _discord_time() -> float:
    return discord.utils.utcnow().timestamp()


class SenatusBot(discord.AutoShardedClient):
    def __init__(
        self,
        database_url: str,
        *,
        games: Mapping[str, AnyGame] = GAMES,
        limits: Limits = Limits(),  # noqa: B008
        shard_count: int | None = None,
        shard_ids: list[int] | None = None,
        clock: Clock = _discord_time,
        new_seed: Callable[[], str] = new_seed,
        sweep_seconds: float = 5,
    ) -> None:
        # discord.py has no setting for this. Nor can a call be cancelled from outside: one that is waiting
        # out the global rate limit would leave all others waiting for ever.
        aiohttp.client.DEFAULT_TIMEOUT = aiohttp.ClientTimeout(total=_PATIENCE)  # type: ignore[misc]
        sharding: dict[str, Any] = {"shard_count": shard_count, "shard_ids": shard_ids}
        super().__init__(
            # Message events, without their content, tell whether a board is deleted or no longer last.
            intents=discord.Intents(guilds=True, guild_messages=True),
            allowed_mentions=discord.AllowedMentions.none(),
            max_messages=None,
            **sharding,
        )
        setup = Setup(games=games, limits=limits, clock=clock, new_seed=new_seed, sweep_seconds=sweep_seconds)
        self.services = Services(self, Database(database_url), setup)
        self.tree = app_commands.CommandTree(
            self, allowed_installs=app_commands.AppInstallationType(guild=True)
        )
        add_commands(self.tree, self.services)
        self._publishing: asyncio.Task[None] | None = None

    async def setup_hook(self) -> None:
        await self.services.start()
        if self.shard_ids is None or 0 in self.shard_ids:
            self._publishing = asyncio.create_task(self._publish_commands())
            await asyncio.wait([self._publishing], timeout=_SYNC_HEAD_START)
        logger.info("Invite the bot to a server with %s", invite_link(self.application_id or 0))

    async def close(self) -> None:
        if self._publishing:
            self._publishing.cancel()
        await self.services.stop()
        await super().close()

    async def _publish_commands(self) -> None:
        """Discord keeps the last list, so neither a wait nor a failure here leaves games unserved."""
        held_up = "Discord's rate limit is holding up the slash commands. Games go on meanwhile."
        notice = self.loop.call_later(_SYNC_PATIENCE, logger.warning, held_up)
        try:
            await self.tree.sync()
        except DISCORD_FAILURES as error:
            logger.warning(
                "Could not publish the slash commands; restart the bot if any is missing: %s", error
            )
        finally:
            notice.cancel()

    async def on_interaction(self, interaction: discord.Interaction[Any]) -> None:
        self.services.interactions += 1
        await route(self.services, interaction)

    async def on_shard_connect(self, _shard_id: int) -> None:
        await self.services.beat()

    async def on_raw_message_delete(self, event: discord.RawMessageDeleteEvent) -> None:
        await self.services.watch.messages_deleted([event.message_id])

    async def on_raw_bulk_message_delete(self, event: discord.RawBulkMessageDeleteEvent) -> None:
        await self.services.watch.messages_deleted(event.message_ids)

    async def on_guild_channel_delete(self, channel: discord.abc.GuildChannel) -> None:
        await self.services.watch.channel_lost(channel.id)

    async def on_raw_thread_delete(self, event: discord.RawThreadDeleteEvent) -> None:
        await self.services.watch.channel_lost(event.thread_id)

    async def on_guild_remove(self, guild: discord.Guild) -> None:
        await self.services.watch.guild_lost(guild.id)

    async def on_guild_join(self, guild: discord.Guild) -> None:
        await self.services.watch.access_changed(guild.id)

    async def on_guild_available(self, guild: discord.Guild) -> None:
        """What changed while the bot was not connected is never reported."""
        await self.services.watch.access_changed(guild.id)

    async def on_guild_channel_update(self, _before: object, channel: discord.abc.GuildChannel) -> None:
        await self.services.watch.access_changed(channel.guild.id)

    async def on_guild_role_update(self, _before: object, role: discord.Role) -> None:
        await self.services.watch.access_changed(role.guild.id)

    async def on_guild_role_delete(self, role: discord.Role) -> None:
        await self.services.watch.access_changed(role.guild.id)

    async def on_member_update(self, _before: object, member: discord.Member) -> None:
        """Without the members intent, only the bot's own roles are reported."""
        await self.services.watch.access_changed(member.guild.id)

    async def on_raw_thread_update(self, event: discord.RawThreadUpdateEvent) -> None:
        await self.services.watch.access_changed(event.guild_id, event.thread_id)

    async def on_thread_join(self, thread: discord.Thread) -> None:
        await self.services.watch.access_changed(thread.guild.id, thread.id)
