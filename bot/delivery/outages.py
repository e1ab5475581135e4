"""Whether Discord's API is answering at all. The gateway often outlasts an outage or a ban."""

import asyncio
import logging
from collections import Counter, deque
from collections.abc import Awaitable, Iterator
from contextlib import contextmanager

import discord

from bot.delivery import failures
from bot.delivery.throttle import Throttle

logger = logging.getLogger(__name__)

_CHANNELS_KEPT = 8
_PROBE_AFTER = 0.5
"""Seconds. In a busy bot some other call has been answered by then."""


class Outages:
    """One failed call cannot tell an outage from one broken channel. So it is followed by a probe: a look
    at another channel, which answered lately. Any answer ends the outage, even a refusal."""

    def __init__(self, client: discord.Client, throttle: Throttle) -> None:
        self._client = client
        self._throttle = throttle
        self._sound_channels = deque[int](maxlen=_CHANNELS_KEPT)
        self._probe: asyncio.Task[None] | None = None
        self.is_down = False
        self.is_confirmed = False
        """A probe has failed too."""
        self.is_banned = False
        self.calls = Counter[str]()
        """By outcome: `accepted`, `failed`, `banned`, or the code of a refusal."""

    @contextmanager
    def watching(self, channel_id: int | None = None) -> Iterator[None]:
        """Around one call to Discord."""
        try:
            yield
        except failures.DISCORD_FAILURES as error:
            if isinstance(error, discord.HTTPException) and not failures.may_be_an_outage(error):
                self._note_answer(str(error.code))
            else:
                self._note_failure(error, channel_id)
            raise
        self._note_answer("accepted")
        if channel_id and channel_id not in self._sound_channels:
            self._sound_channels.append(channel_id)

    def look_again(self) -> None:
        """Call it every few seconds. It costs nothing while all is well."""
        if self.is_down and (self._probe is None or self._probe.done()):
            self._probe = asyncio.create_task(self._look())

    async def stop(self) -> None:
        if self._probe:
            self._probe.cancel()
            await asyncio.wait([self._probe])

    def _note_answer(self, outcome: str) -> None:
        self.calls[outcome] += 1
        if self.is_confirmed:
            logger.info("Discord answers again, and the clocks run")
        self.is_down = self.is_confirmed = self.is_banned = False

    def _note_failure(self, error: Exception, channel_id: int | None) -> None:
        self.calls["banned" if failures.is_a_ban(error) else "failed"] += 1
        if channel_id and channel_id in self._sound_channels:
            self._sound_channels.remove(channel_id)
        if not self.is_down:
            self.is_down = True
            self.look_again()

    async def _look(self) -> None:
        await asyncio.sleep(_PROBE_AFTER)
        if not self.is_down:
            return
        await self._throttle.admit()
        try:
            with self.watching():
                await self._harmless_call()
        except failures.DISCORD_FAILURES as error:
            self.is_banned = failures.is_a_ban(error)
            if self.is_down and not self.is_confirmed:
                self.is_confirmed = True
                cause = failures.in_discords_words(error)
                logger.warning("Discord is out of reach (%s). All clocks stop until it answers.", cause)

    def _harmless_call(self) -> Awaitable[object]:
        if not self._sound_channels:
            return self._client.http.request(discord.http.Route("GET", "/users/@me"))
        self._sound_channels.rotate()
        return self._client.http.get_channel(self._sound_channels[0])
