"""Reaching one player: by DM, or else by a mention in the game's channel."""

import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import replace

import discord

from bot.delivery import failures
from bot.delivery.errand import Errand
from bot.delivery.slots import BOARD
from bot.screens.screen import Screen
from games.core import Seat

logger = logging.getLogger(__name__)

_RETRIES_BEFORE_A_MENTION = 3
_QUARANTINE = ". Discord has flagged the bot as a spammer: appeal to its developer support."


async def send_dm(errand: Errand, seat: Seat, screen: Screen, occasion: str) -> tuple[int, int]:
    """The screen holds only text and buttons. Returns the ids of the channel and the message."""
    messenger, profile = errand.office.messenger, errand.profiles[seat]
    channel_id = profile.dm_channel_id or await messenger.open_dm(profile.user_id)
    if profile.dm_channel_id is None:
        await errand.change_profile(seat, dm_channel_id=channel_id)
    silent = errand.is_resting(seat)
    return channel_id, await messenger.send(channel_id, screen, occasion, silent=silent, is_direct=True)


async def send_mention(errand: Errand, seat: Seat, screen: Screen, occasion: str) -> None:
    ping, silent = [errand.profiles[seat].user_id], errand.is_resting(seat)
    messenger, channel_id = errand.office.messenger, errand.table.channel_id
    try:
        await messenger.send(channel_id, screen, f"{occasion} in public", ping, silent)
    except failures.DISCORD_FAILURES:
        # The retry then begins with the board, whose failure stops the clocks.
        await errand.keep(replace(errand.post(BOARD), occasion=""))
        raise


@asynccontextmanager
async def falling_back(errand: Errand, seat: Seat) -> AsyncIterator[None]:
    """Around a DM. If it cannot be sent, the seat becomes unreachable, so that a mention follows."""
    try:
        yield
    except discord.HTTPException as error:
        if failures.means_closed_dms(error):
            if not failures.is_the_users_choice(error):
                hint = _QUARANTINE * (error.code == failures.DMS_QUARANTINED)
                logger.warning("A player gets mentions for a day, as their DM is refused: %s%s", error, hint)
            await errand.change_profile(seat, dms_closed_at=errand.scene.now.wall)
            await errand.keep(replace(errand.panel(seat), message_id=None))
            return
        if error.code == failures.UNKNOWN_CHANNEL:
            await errand.change_profile(seat, dm_channel_id=None)
        # An outage says nothing of this player's DMs, and the message may have gone out after all.
        if failures.may_be_an_outage(error):
            raise
        may_pass = error.code == failures.UNKNOWN_CHANNEL or not failures.is_lasting(error)
        if may_pass and errand.table.attempts < _RETRIES_BEFORE_A_MENTION:
            raise
        logger.warning("A DM for game %s gives way to a mention: %r", errand.table.id, error)
        errand.given_up_on.add(seat)
