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
    except discord.HTTPException as error:
        if failures.channel_trouble(error):
            # The retry then begins with the board, whose refusal stops the clocks.
            await errand.keep(replace(errand.post(BOARD), occasion=""))
        raise


@asynccontextmanager
async def falling_back(errand: Errand, seat: Seat) -> AsyncIterator[None]:
    """Around a DM. If it cannot be sent, the seat becomes unreachable, so that a mention follows."""
    try:
        yield
    except discord.HTTPException as error:
        if failures.means_closed_dms(error):
            await errand.change_profile(seat, dms_closed_at=errand.scene.now.wall)
            await errand.keep(replace(errand.panel(seat), message_id=None))
            return
        if error.code == failures.UNKNOWN_CHANNEL:
            await errand.change_profile(seat, dm_channel_id=None)
        # A server error says nothing of this player's DMs, and the message may have gone out after all.
        keeps_failing = errand.table.attempts >= _RETRIES_BEFORE_A_MENTION and error.status < 500
        if failures.may_pass(error) and not keeps_failing:
            raise
        logger.warning("A DM for game %s gives way to a mention: %r", errand.table.id, error)
        errand.given_up_on.add(seat)
