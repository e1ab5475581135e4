"""Where Discord will not take a picture, the message goes without it and says why."""

from collections.abc import Awaitable, Callable
from datetime import datetime, timedelta
from typing import TypeVar

import discord

from bot.delivery import failures
from bot.screens.screen import Screen

T = TypeVar("T")

_REMEMBERED_FOR = timedelta(hours=1)
"""Refusals count towards a ban, so a server that limits uploads is not asked at every turn."""


class Uploads:
    def __init__(self) -> None:
        self._limited: dict[int, tuple[datetime, str]] = {}
        """By channel: until when, and why."""

    async def showing(self, channel_id: int, screen: Screen, write: Callable[[Screen], Awaitable[T]]) -> T:
        if not screen.has_uploads:
            return await write(screen)
        now = discord.utils.utcnow()
        until, reason = self._limited.get(channel_id, (now, ""))
        if until > now:
            return await write(screen.without_uploads(reason))
        try:
            return await write(screen)
        except discord.HTTPException as error:
            if not (refusal := failures.upload_trouble(error)):
                raise
            if error.code == failures.UPLOADS_LIMITED:
                self._limited = {key: limit for key, limit in self._limited.items() if limit[0] > now}
                self._limited[channel_id] = now + _REMEMBERED_FOR, refusal
        return await write(screen.without_uploads(refusal))
