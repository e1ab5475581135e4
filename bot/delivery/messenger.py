"""Posts and edits screens with the bot's own token, which unlike an interaction's never expires."""

from collections.abc import Awaitable, Collection, Iterator
from datetime import datetime, timedelta
from hashlib import blake2b
from typing import Any

import discord

from bot.delivery import failures
from bot.delivery.throttle import Throttle
from bot.screens.screen import Screen
from persistence import Post

_NEWS_FOR = timedelta(hours=1)
"""A failed call is retried within this time, or else has been given up."""


class Messenger:
    def __init__(self, client: discord.Client, calls_per_second: int = 0) -> None:
        self._client = client
        self._throttle = Throttle(calls_per_second)
        self._failed_at: datetime | None = None

    @property
    def finds_discord_down(self) -> bool:
        """The latest call got a server error or no answer. The gateway often outlasts such an outage."""
        return self._failed_at is not None and discord.utils.utcnow() - self._failed_at < _NEWS_FOR

    async def send(
        self,
        channel_id: int,
        screen: Screen,
        occasion: str,
        ping: Collection[int] = (),
        silent: bool = False,
        is_direct: bool = False,
    ) -> int:
        """Post once for an occasion: asked again soon after, Discord hands back the first message."""
        rings = is_direct or bool(ping)
        files = await screen.files(can_wait=True)
        await self._throttle.admit()
        sending = self._client.get_partial_messageable(channel_id).send(
            **screen.message(rings),
            files=files,
            nonce=blake2b(occasion.encode(), digest_size=12).hexdigest(),
            allowed_mentions=discord.AllowedMentions(users=[discord.Object(user_id) for user_id in ping]),
            silent=silent,
        )
        message = await self._noting_outage(sending)
        if not rings and list(_texts(message.components)) != screen.texts:
            await self.edit(Post("", channel_id, message.id), screen)
        return message.id

    async def edit(self, post: Post, screen: Screen) -> bool:
        """False if there is no message that can be edited."""
        if post.channel_id is None or post.message_id is None:
            return False
        message = self._client.get_partial_messageable(post.channel_id).get_partial_message(post.message_id)
        files = await screen.files(can_wait=True)
        await self._throttle.admit()
        try:
            # Unlike a send, this edit would not take the client's default, and Discord would parse it anew.
            nobody = discord.AllowedMentions.none()
            await self._noting_outage(
                message.edit(content=None, view=screen.view(), attachments=files, allowed_mentions=nobody)
            )
        except discord.HTTPException as error:
            if error.code in (failures.UNKNOWN_MESSAGE, failures.UNKNOWN_CHANNEL, failures.THREAD_ARCHIVED):
                return False
            raise
        return True

    async def open_dm(self, user_id: int) -> int:
        await self._throttle.admit()
        return (await self._client.create_dm(discord.Object(user_id))).id

    def is_last(self, post: Post, guild_id: int) -> bool:
        if self._client.get_guild(guild_id) is None:
            return True  # Another process hears that server. An edit is the cheaper guess.
        channel = self._client.get_channel(post.channel_id or 0)
        last_id: int | None = getattr(channel, "last_message_id", None)
        # Ids grow with time, and the gateway may not have told us of our own message yet.
        return channel is not None and (last_id or 0) <= (post.message_id or 0)

    async def _noting_outage(self, call: Awaitable[discord.Message]) -> discord.Message:
        try:
            message = await call
        except failures.DISCORD_FAILURES as error:
            is_a_refusal = isinstance(error, discord.HTTPException) and error.status < 500
            self._failed_at = None if is_a_refusal else discord.utils.utcnow()
            raise
        self._failed_at = None
        return message


def _texts(components: list[Any]) -> Iterator[str]:
    for component in components:
        if isinstance(component, discord.TextDisplay):
            yield component.content
        elif isinstance(component, discord.Container):
            yield from _texts(component.children)
