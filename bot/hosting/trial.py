"""Posts one of each kind of message to Discord itself, deletes it, and says whether it was accepted."""

import asyncio
import platform
import secrets
from collections.abc import AsyncIterator, Awaitable, Callable, Mapping
from contextlib import suppress
from importlib.metadata import PackageNotFoundError, version
from typing import TypeVar

import discord

from bot.delivery import failures
from bot.delivery.messenger import Messenger
from bot.delivery.uploads import Uploads
from bot.hosting.findings import Finding
from bot.hosting.samples import SampleGame, optional_menu
from bot.screens.screen import Screen
from games.core import AnyGame
from persistence import Post

T = TypeVar("T")

_LONGEST_REASON = 600
_COPYING = "With Developer Mode on, under Settings, Advanced, right-click it and copy its ID."
_REMEDIES = {
    failures.UNKNOWN_CHANNEL: f"No channel has that ID. {_COPYING}",
    10013: f"No user has that ID. {_COPYING}",
    50001: "Invite the bot to the server, with View Channel there. In a private thread, mention it.",
    50013: "Allow the bot Send Messages, Embed Links and Attach Files there.",
    **dict.fromkeys((40058, 50008), "Name a text channel or a thread, or in a forum one of its posts."),
    50007: "That user takes no DMs from the server's members. In games they are mentioned instead.",
    50278: "That user shares no server with the bot.",
    failures.DMS_QUARANTINED: "Discord takes the bot for a spammer. Appeal to its developer support.",
    failures.UPLOADS_LIMITED: "Games in that server go on without pictures.",
}


async def try_messages(
    token: str, games: Mapping[str, AnyGame], channel_id: int | None, user_id: int | None
) -> AsyncIterator[Finding]:
    """Through the REST API alone, so it is safe beside a running bot."""
    versions = f"Python {platform.python_version()} on {platform.system()}, discord.py {discord.__version__}"
    with suppress(PackageNotFoundError):  # A host that builds from a push runs it uninstalled.
        versions = f"Senatus {version('senatus-bot')}, {versions}"
    yield Finding("Versions", versions, is_well=True)
    discord.VoiceClient.warn_nacl = discord.VoiceClient.warn_dave = False
    nobody = discord.AllowedMentions.none()
    async with discord.Client(intents=discord.Intents(guilds=True), allowed_mentions=nobody) as client:
        trial = _Trial(client)
        try:
            bot_id = int((await client.http.static_login(token))["id"])
            samples = {
                game.title: await asyncio.to_thread(SampleGame, game, channel_id or 1, user_id or bot_id)
                for game in games.values()
            }
            if channel_id:
                async for finding in trial.in_channel(channel_id, samples, user_id or bot_id):
                    yield finding
            if user_id:
                for finding in await trial.by_dm(user_id, next(iter(samples.values()))):
                    yield finding
        except failures.DISCORD_FAILURES as error:
            yield _refusal("Logging in", error)
        finally:
            await trial.messenger.outages.stop()


class _AsItIs(Uploads):
    """A picture that is refused has to show as a refusal."""

    async def showing(self, channel_id: int, screen: Screen, write: Callable[[Screen], Awaitable[T]]) -> T:
        return await write(screen)


class _Trial:
    def __init__(self, client: discord.Client) -> None:
        self._client = client
        self._is_hopeless = False
        self.messenger = Messenger(client)
        self.messenger.uploads = _AsItIs()

    async def in_channel(
        self, channel_id: int, samples: Mapping[str, SampleGame], pinged: int
    ) -> AsyncIterator[Finding]:
        first = next(iter(samples.values()))
        screens = {"Lobby": first.lobby}
        for title, sample in samples.items():
            screens[f"Board of {title}"] = sample.largest.board
            screens[f"Largest panel of {title}"] = sample.largest.panel
        screens["Optional menu"] = optional_menu()
        screens["Final board"] = first.last_board

        for subject, screen in screens.items():
            for finding in await _undisturbed(self._try(subject, channel_id, screen)):
                yield finding
            if self._is_hopeless:
                yield Finding("The other messages", "Not tried, as they would meet the same.")
                return
        turn = first.largest
        ringing = self._try("Ring", channel_id, turn.public_ring, turn.board, ping=pinged)
        for finding in await _undisturbed(ringing):
            yield finding

    async def by_dm(self, user_id: int, sample: SampleGame) -> list[Finding]:
        try:
            channel_id = await self.messenger.open_dm(user_id)
        except failures.DISCORD_FAILURES as error:
            return [_refusal("DM", error)]
        turn = sample.largest
        return await _undisturbed(self._try("DM", channel_id, turn.direct_ring, turn.panel))

    async def _try(
        self, subject: str, channel_id: int, screen: Screen, edit: Screen | None = None, ping: int = 0
    ) -> list[Finding]:
        """A message that is then edited is one that rings."""
        try:
            message_id = await self.messenger.send(
                channel_id,
                screen,
                occasion=secrets.token_hex(),
                ping=[ping] * bool(ping),
                silent=edit is None,
                is_direct=edit is not None and not ping,
            )
        except failures.DISCORD_FAILURES as error:
            is_the_channels = isinstance(error, discord.HTTPException) and failures.channel_trouble(error)
            is_for_all = bool(is_the_channels) and not screen.has_uploads
            self._is_hopeless = is_for_all or failures.may_be_an_outage(error)
            return [_refusal(subject, error)]
        findings = [Finding(subject, "Accepted.", is_well=True)]
        try:
            if edit:
                findings.append(
                    await self._edit(f"{subject}, edited", Post("", channel_id, message_id), edit)
                )
        finally:
            try:
                await self._client.http.delete_message(channel_id, message_id)
            except discord.NotFound:
                pass
            except failures.DISCORD_FAILURES as error:
                findings.append(_refusal(f"{subject}, deleted", error, "Delete it by hand."))
        return findings

    async def _edit(self, subject: str, post: Post, screen: Screen) -> Finding:
        try:
            if await self.messenger.edit(post, screen):
                return Finding(subject, "Accepted.", is_well=True)
        except failures.DISCORD_FAILURES as error:
            return _refusal(subject, error)
        return Finding(subject, "The message was gone at once. Does another bot delete messages there?")


async def _undisturbed(work: Awaitable[T]) -> T:
    """Ctrl-C waits until the message that is being tried has been deleted."""
    task = asyncio.ensure_future(work)
    try:
        return await asyncio.shield(task)
    finally:
        await task


def _refusal(subject: str, error: Exception, remedy: str = "") -> Finding:
    if not isinstance(error, discord.HTTPException):
        return Finding(subject, f"No answer ({type(error).__name__}). {remedy or 'Check the network.'}")
    if not failures.may_pass(error):
        remedy = "This is a fault in Senatus. Please report it, with all of these lines."
    reason = failures.in_discords_words(error, _LONGEST_REASON)
    return Finding(subject, f"Refused ({reason}).\n{remedy or _REMEDIES.get(error.code, '')}".strip())
