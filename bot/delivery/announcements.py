"""Sends each announcement once, and takes back what it asked when that is no longer wanted."""

import discord

from bot.delivery import failures
from bot.delivery.errand import Errand
from bot.screens.announcements import PUBLIC, announcement, may_change, past_announcement, request_in
from bot.tables import clocks
from persistence import Announcement, Post


async def send_announcements(errand: Errand) -> None:
    """One that fails holds up no other."""
    pending = errand.table.announced and await errand.office.mailroom.announcements.of(errand.table.id)
    if not pending:
        return
    await errand.refresh()  # Or one that is newer than the table would look outdated.
    errors = []
    for told in pending:
        try:
            await _see_to(errand, told)
        except failures.DISCORD_FAILURES as error:
            errors.append(error)
    if errors:
        raise errors[0]


async def _see_to(errand: Errand, told: Announcement) -> None:
    table, office = errand.table, errand.office
    asks = request_in(told, table, errand.scene.now) is not None
    if asks and told.message_id:
        return
    sent = None
    try:
        if told.message_id:
            past = past_announcement(told, table, errand.scene.game_title)
            await office.messenger.edit(Post("", told.channel_id, told.message_id), past)
        elif asks or not may_change(told):
            sent = await _send(errand, told)
    except discord.HTTPException as error:
        if not failures.is_lasting(error):
            raise
    if asks and sent:
        await office.mailroom.announcements.note_sent(table.id, told.number, *sent)
    else:
        await office.mailroom.announcements.drop(table.id, told.number)


async def _send(errand: Errand, told: Announcement) -> tuple[int, int]:
    """Its reader may have no seat, and may be being forgotten, so their profile is never written."""
    table, now, messenger = errand.table, errand.scene.now, errand.office.messenger
    profile, game = await errand.office.profiles.of(told.user_id), errand.scene.game_title
    occasion, silent = f"{table.id} announcement {told.number}", clocks.is_resting(table, profile, now)
    if told.news not in PUBLIC and errand.takes_dms(profile):
        try:
            channel_id = profile.dm_channel_id or await messenger.open_dm(told.user_id)
            screen = announcement(told, table, game, now, in_public=False)
            return channel_id, await messenger.send(
                channel_id, screen, occasion, silent=silent, is_direct=True
            )
        except discord.HTTPException as error:
            if not failures.is_lasting(error):
                raise
    screen, channel_id = announcement(told, table, game, now, in_public=True), table.channel_id
    return channel_id, await messenger.send(
        channel_id, screen, f"{occasion} in public", [told.user_id], silent
    )
