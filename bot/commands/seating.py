"""Stand-ins, resigning and substitutes."""

import discord

from bot.commands.call import Call
from bot.commands.matching import folded
from bot.commands.turns import own_outlook, show_panel
from bot.screens.answers import Input
from bot.screens.notices import confirm_last_resignation, confirm_resignation, notice
from bot.screens.offers import offer_in, seat_offer
from bot.tables import Refusal, clocks
from bot.tables.results import ending_is_a_loss
from bot.tables.rights import require_playing, require_seat
from games.core import Seat
from games.core.wording import counted, listed
from persistence import Cover, Table


async def vote(call: Call, used: Input) -> None:
    await call.begin_private()
    control = used.control
    table = (
        await call.announce(
            call.services.seats.vote(control.table, call.user_id, control.seat, control.serial)
        )
    ).table
    silent = table.players[control.seat]
    if silent.cover is Cover.SEAT:
        await call.show(notice(f"The computer plays for {silent.name} until they are back."))
    else:
        missing = clocks.votes_needed(table, control.seat) - len(silent.votes)
        await call.show(notice(f"Your vote is in. It takes {counted(missing, 'more vote')}."))


async def reclaim(call: Call, used: Input) -> None:
    await call.begin_private()
    scene = await call.announce(call.services.seats.reclaim(used.control.table, call.user_id))
    await show_panel(call, own_outlook(call, scene))


async def ask_to_resign(call: Call) -> None:
    await call.begin_private()
    scene = await call.services.keeper.scene_in(call.channel_id)
    require_playing(scene.table)
    seat = require_seat(scene.table, call.user_id)
    if len(scene.table.people) > 1:
        await call.show(confirm_resignation(scene.table))
    else:
        await call.show(confirm_last_resignation(scene.table, ending_is_a_loss(scene, seat)))


async def resign(call: Call, used: Input) -> None:
    await call.begin_update()
    table = (await call.announce(call.services.seats.resign(used.control.table, call.user_id))).table
    sequel = "The computer plays your seat." if table.status.is_live else "Nobody is left, so it is over."
    await call.show(notice(f"You have left the game. {sequel}"))


async def offer_seat(call: Call, member: discord.Member, player: str | None) -> None:
    # No `begin`: the offer is public and a refusal private, and the first response fixes which.
    if member.bot:
        raise Refusal("That is a bot. To hand your seat to the computer, use /resign.")
    scene = await call.services.keeper.scene_in(call.channel_id)
    seat = None if player is None else seat_named(scene.table, player)
    offer = await call.services.seats.offer(scene.table, call.member, member.id, seat)
    await call.post(seat_offer(scene.table, scene.game, offer), ping=[member.id])


async def accept(call: Call, used: Input) -> None:
    await call.begin_update()
    offer = offer_in(used.control)
    scene = await call.announce(call.services.seats.accept(offer, call.member))
    await call.show(
        notice(f"{scene.table.names[offer.seat]} has taken over the seat. /hand shows it to them.")
    )


async def refuse(call: Call, used: Input) -> None:
    await call.begin_update()
    offer = offer_in(used.control)
    if call.user_id not in (offer.to, offer.by.id):
        raise Refusal("That seat was offered to somebody else.")
    deed = "declined" if call.user_id == offer.to else "withdrawn"
    await call.show(notice(f"The offer of a seat was {deed}."))
    await call.announce(call.services.seats.decline(offer, call.member, call.interaction.id))


def seat_named(table: Table, name: str) -> Seat:
    for spelling in (str, folded):
        if spelling(name) in (names := list(map(spelling, table.names))):
            return names.index(spelling(name))
    raise Refusal(f"Nobody here goes by that name. The players are {listed(table.names)}.")
