"""Brings a table's public message up to date."""

from contextlib import suppress
from dataclasses import replace
from hashlib import blake2b

import discord

from bot.delivery import failures
from bot.delivery.errand import Errand
from bot.delivery.slots import BOARD, OLD_BOARD, RING
from bot.screens.board import BoardNotes, board, is_a_full_page, story
from bot.screens.lobby import lobby
from bot.screens.notices import notice
from bot.screens.rings import public_ring
from bot.screens.screen import Screen
from bot.screens.waiting import waiting_for
from bot.tables import Line, Scene
from bot.tables.refusals import Unreadable
from games.core import Seat
from persistence import Post, Status

_FRESH_FOR = 55 * 60
"""Discord rations edits to messages that are over an hour old."""
_LOOK_BACK = 60
"""Log entries enough to find the latest moves for a new board."""


async def update_board(errand: Errand) -> str | None:
    """Returns what to tell the players if there can be no board."""
    if not await _is_due(errand):
        return errand.table.trouble
    async with errand.holding():
        try:
            if not await _is_due(errand):
                return errand.table.trouble
            await _edit_or_post(errand)
        except discord.HTTPException as error:
            if trouble := failures.channel_trouble(error):
                return trouble
            raise
    return failures.UNREADABLE if errand.stalled and errand.scene.is_unreadable else None


def board_occasion(scene: Scene, stalled: bool = False) -> str:
    """Changes with all that must reach the channel at once, but not with the steps within a turn."""
    table = scene.table
    facts: list[object] = [table.status, table.summons, table.names, table.title, stalled]
    if table.status is Status.LOBBY:
        facts += [table.host_id, table.options, table.house_rules, table.invited]
    elif table.status is Status.PLAYING and not (stalled and scene.is_unreadable):
        facts += [[player.turn for player in table.players], waiting_for(table, scene.now)]
    return blake2b(repr(facts).encode(), digest_size=8).hexdigest()


async def _is_due(errand: Errand) -> bool:
    table, old = errand.table, errand.post(BOARD)
    if table.is_practice:
        return False
    if errand.scene.awaits_a_computer and not errand.stalled:
        return False  # A run of computer moves is one update, at its end.
    if (
        table.trouble
        or old.sending is not None
        or old.occasion != board_occasion(errand.scene, errand.stalled)
    ):
        return True
    return bool(await errand.to_mention()) or (old.log_to < table.log_length and not errand.may_lag())


async def _edit_or_post(errand: Errand) -> None:
    table, old, messenger = errand.table, errand.post(BOARD), errand.office.messenger
    to_ping = {seat: table.players[seat].turn for seat in await errand.to_mention()}
    marked_from = (
        table.log_length if (seat := table.first_awaited) is None else table.players[seat].last_move_at
    )
    lines = await _public_lines(errand, min(old.log_from, table.log_length - _LOOK_BACK, marked_from))

    # An edit pings nobody, so a mention needs a new message.
    if old.turn == table.summons and not to_ping and old.sending is None:
        screen = _public_screen(errand, lines, is_first=old.log_from == 0)
        new = _showing(errand, old, screen)
        told = [line for line in lines if line.position >= old.log_from]
        has_room = _is_in_sight(errand, old) and not is_a_full_page(told)
        stays = old.is_final or old.shows == RING or table.snapshot is None or has_room
        is_current = (new.shows, new.occasion) == (old.shows, old.occasion) and errand.has_its_channel
        if is_current or (stays and await messenger.edit(old, screen)) or old.is_final:
            await errand.keep(new)
            return

    await _post_board(errand, lines, to_ping)


async def _post_board(errand: Errand, lines: list[Line], to_ping: dict[Seat, int]) -> None:
    """An attempt that failed may have posted a board all the same. So it is noted first, and then repeated
    with its own nonce whatever has changed since. Whoever it does not ping gets a further board."""
    table, old = errand.table, errand.post(BOARD)
    calls = {f"{seat}/{turn}": seat for seat, turn in to_ping.items()}
    sending = " ".join(calls) if old.sending is None else old.sending
    if old.sending is None:
        await errand.keep(replace(old, sending=sending))
    to_ping = {seat: to_ping[seat] for call, seat in calls.items() if call in sending.split()}

    screen = _public_screen(errand, lines, is_first=old.log_to == 0)
    ring = _ring(errand, list(to_ping))
    message_id = await errand.office.messenger.send(
        table.channel_id,
        ring or screen,
        occasion=f"{table.id} board in {table.channel_id} after {old.message_id} calling {sending}",
        ping=[errand.profiles[seat].user_id for seat in to_ping if ring],
    )
    new = Post(
        BOARD,
        table.channel_id,
        message_id,
        table.summons,
        posted_at=errand.scene.now.wall,
        log_from=old.log_to,
    )
    new = _showing(errand, new, screen)
    await errand.keep(
        replace(new, shows=RING, occasion="") if ring else new,
        *[replace(old, slot=f"{OLD_BOARD} {old.message_id}")] * bool(old.message_id),
        *(replace(errand.panel(seat), turn=turn) for seat, turn in to_ping.items()),
    )
    if ring and await errand.office.messenger.edit(new, screen):
        await errand.keep(new)


def _ring(errand: Errand, seats: list[Seat]) -> Screen | None:
    """The plain message with which a board that pings begins."""
    with suppress(Unreadable):
        if seats:
            return public_ring(errand.table, {seat: errand.scene.reason_to_call(seat) for seat in seats})
    return None


def _showing(errand: Errand, post: Post, screen: Screen) -> Post:
    return replace(
        post,
        shows=screen.fingerprint(),
        occasion=board_occasion(errand.scene, errand.stalled),
        is_final=not errand.table.status.is_live,
        log_to=errand.table.log_length,
    )


def _is_in_sight(errand: Errand, post: Post) -> bool:
    is_fresh = errand.scene.now.wall - post.posted_at < _FRESH_FOR
    return is_fresh and errand.office.messenger.is_last(post, errand.table.guild_id)


async def _public_lines(errand: Errand, start: int, stop: int | None = None) -> list[Line]:
    if errand.table.snapshot is not None:
        with suppress(Unreadable):
            return await errand.office.keeper.lines(errand.scene.outlook(None), start, stop)
    return []


def _public_screen(errand: Errand, lines: list[Line], is_first: bool) -> Screen:
    scene, table = errand.scene, errand.table
    mentioned: list[Seat] = list(filter(errand.is_unreachable, errand.profiles))
    try:
        if table.status is Status.LOBBY:
            return lobby(table, scene.game)
        if table.snapshot is None:
            return notice("This lobby has closed. Start a new game with /newgame.")
        return board(scene.outlook(None), lines, BoardNotes(mentioned, is_first, errand.stalled))
    except Unreadable as refusal:
        return notice(str(refusal) if table.status.is_live else "This game is over.")


async def shrink_old_boards(errand: Errand) -> None:
    for old in [post for post in errand.posts.values() if post.slot.startswith(OLD_BOARD)]:
        if errand.table.trouble:
            return
        lines = await _public_lines(errand, old.log_from, old.log_to)
        is_first = old.log_from == 0 < old.log_to
        try:
            await errand.office.messenger.edit(old, story(errand.table, lines, is_first))
        except discord.HTTPException as error:
            if not failures.is_lasting(error):  # The game may have moved for that very reason.
                raise
        await errand.office.mailroom.drop_post(errand.table.id, old.slot)
