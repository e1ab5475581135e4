"""Posts and edits screens with the bot's own token, which unlike an interaction's never expires."""

from collections.abc import Collection, Iterator
from hashlib import blake2b
from typing import Any

import discord

from bot.delivery import failures
from bot.screens.screen import Screen
from persistence import Post


class Messenger:
    def __init__(self, client: discord.Client) -> None:
        self._client = client

    async def send(
        self, channel_id: int, screen: Screen, occasion: str, ping: Collection[int] = (), silent: bool = False
    ) -> int:
        """Post once for an occasion: asked again soon after, Discord hands back the first message."""
        message = await self._client.get_partial_messageable(channel_id).send(
            view=screen.view(),
            files=await screen.files(),
            nonce=blake2b(occasion.encode(), digest_size=12).hexdigest(),
            allowed_mentions=discord.AllowedMentions(users=[discord.Object(user_id) for user_id in ping]),
            silent=silent,
        )
        if list(_texts(message.components)) != screen.texts:
            await self.edit(Post("", channel_id, message.id), screen)
        return message.id

    async def edit(self, post: Post, screen: Screen) -> bool:
        """False if there is no message that can be edited."""
        if post.channel_id is None or post.message_id is None:
            return False
        message = self._client.get_partial_messageable(post.channel_id).get_partial_message(post.message_id)
        try:
            # Unlike a send, this edit would not take the client's default, and Discord would parse it anew.
            nobody = discord.AllowedMentions.none()
            await message.edit(view=screen.view(), attachments=await screen.files(), allowed_mentions=nobody)
        except discord.HTTPException as error:
            if error.code in (failures.UNKNOWN_MESSAGE, failures.UNKNOWN_CHANNEL, failures.THREAD_ARCHIVED):
                return False
            raise
        return True

    async def open_dm(self, user_id: int) -> int:
        return (await self._client.create_dm(discord.Object(user_id))).id

    def is_last(self, post: Post, guild_id: int) -> bool:
        if self._client.get_guild(guild_id) is None:
            return True  # Another process hears that server. An edit is the cheaper guess.
        channel = self._client.get_channel(post.channel_id or 0)
        last_id: int | None = getattr(channel, "last_message_id", None)
        # Ids grow with time, and the gateway may not have told us of our own message yet.
        return channel is not None and (last_id or 0) <= (post.message_id or 0)


def _texts(components: list[Any]) -> Iterator[str]:
    for component in components:
        if isinstance(component, discord.TextDisplay):
            yield component.content
        elif isinstance(component, discord.Container):
            yield from _texts(component.children)
