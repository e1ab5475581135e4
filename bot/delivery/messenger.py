"""Posts and edits screens with the bot's own token, which unlike an interaction's never expires."""

from collections.abc import AsyncIterator, Collection, Iterator
from contextlib import asynccontextmanager
from hashlib import blake2b
from typing import Any

import discord

from bot.delivery import failures
from bot.delivery.outages import Outages
from bot.delivery.throttle import Throttle
from bot.delivery.uploads import Uploads
from bot.screens.screen import Screen
from persistence import Post


class Messenger:
    def __init__(self, client: discord.Client, calls_per_second: int = 0) -> None:
        self._client = client
        self._throttle = Throttle(calls_per_second)
        self.outages = Outages(client, self._throttle)
        self.uploads = Uploads()

    @property
    def finds_discord_down(self) -> bool:
        return self.outages.is_down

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
        rings, channel = is_direct or bool(ping), self._client.get_partial_messageable(channel_id)

        async def write(screen: Screen) -> tuple[int, bool]:
            files = await screen.files(can_wait=True)
            async with self._calling(channel_id):
                message = await channel.send(
                    **screen.message(rings),
                    files=files,
                    nonce=blake2b(occasion.encode(), digest_size=12).hexdigest(),
                    allowed_mentions=discord.AllowedMentions(users=[*map(discord.Object, ping)]),
                    silent=silent,
                )
            return message.id, rings or list(_texts(message.components)) == screen.texts

        message_id, is_current = await self.uploads.showing(channel_id, screen, write)
        if not is_current:
            await self.edit(Post("", channel_id, message_id), screen)
        return message_id

    async def edit(self, post: Post, screen: Screen) -> bool:
        """False if there is no message that can be edited."""
        if post.channel_id is None or post.message_id is None:
            return False
        message = self._client.get_partial_messageable(post.channel_id).get_partial_message(post.message_id)

        async def write(screen: Screen) -> None:
            files = await screen.files(can_wait=True)
            # Unlike a send, this edit would not take the client's default, and Discord would parse it anew.
            nobody = discord.AllowedMentions.none()
            async with self._calling(post.channel_id):
                await message.edit(
                    content=None, view=screen.view(), attachments=files, allowed_mentions=nobody
                )

        try:
            await self.uploads.showing(post.channel_id, screen, write)
        except discord.HTTPException as error:
            if error.code in failures.CANNOT_BE_EDITED:
                return False
            raise
        return True

    async def open_dm(self, user_id: int) -> int:
        async with self._calling():
            return (await self._client.create_dm(discord.Object(user_id))).id

    async def nickname(self, guild_id: int, user_id: int) -> str:
        """Of one who has left the server, their account's name."""
        try:
            async with self._calling():
                member = await self._client.http.get_member(guild_id, user_id)
        except discord.NotFound as error:
            if error.code != failures.UNKNOWN_MEMBER:
                raise
            async with self._calling():
                return (await self._client.fetch_user(user_id)).display_name
        return member.get("nick") or member["user"].get("global_name") or member["user"]["username"]

    def is_last(self, post: Post, guild_id: int) -> bool:
        if self._client.get_guild(guild_id) is None:
            return True  # Another process hears that server. An edit is the cheaper guess.
        channel = self._client.get_channel(post.channel_id or 0)
        last_id: int | None = getattr(channel, "last_message_id", None)
        # Ids grow with time, and the gateway may not have told us of our own message yet.
        return channel is not None and (last_id or 0) <= (post.message_id or 0)

    @asynccontextmanager
    async def _calling(self, channel_id: int | None = None) -> AsyncIterator[None]:
        async with self._throttle.calling():
            with self.outages.watching(channel_id):
                yield


def _texts(components: list[Any]) -> Iterator[str]:
    for component in components:
        if isinstance(component, discord.TextDisplay):
            yield component.content
        elif isinstance(component, discord.Container | discord.SectionComponent):
            yield from _texts(component.children)
