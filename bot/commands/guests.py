"""Invitations and removals, and the list of open lobbies."""

from collections.abc import Iterable

import discord

from bot.commands.call import Call
from bot.commands.seating import seat_named
from bot.screens.answers import Input
from bot.screens.lobby import guest_list
from bot.screens.notices import confirm_removal, joined, notice
from bot.screens.open_lobbies import lobbies_page
from bot.tables import Member, Refusal, Scene
from bot.tables.rights import require_power_to_start
from bot.tables.seats import losing_the_seat_is_a_loss, require_power_to_remove
from games.core.wording import listed
from persistence import Status, Table


def guest_from(call: Call, member: discord.Member) -> Member:
    if member.bot:
        raise Refusal(f"{member.display_name} is a bot. For a computer player, tap Add computer.")
    channel = member.guild.get_channel_or_thread(call.channel_id)
    if channel and not channel.permissions_for(member).view_channel:
        raise Refusal(
            f"{member.display_name} cannot see this channel, so an invitation would not reach them."
        )
    return Member(member.id, member.display_name)


async def fetch_guests(call: Call, user_ids: Iterable[int]) -> list[Member]:
    guild = call.interaction.guild
    assert guild
    try:
        return [guest_from(call, await guild.fetch_member(each)) for each in user_ids]
    except discord.NotFound:
        raise Refusal("That user is not a member of this server. Pick somebody who is.") from None


async def show_guests(call: Call, used: Input) -> None:
    await call.begin_private()
    scene = await call.services.keeper.scene(used.control.table)
    require_power_to_start(scene.table, call.member, scene.now, "invite or remove somebody")
    await _show_list(call, scene)


async def invite_picked(call: Call, used: Input) -> None:
    await call.begin_update()
    inviting = call.services.guests.invite(
        used.control.table, call.member, await fetch_guests(call, map(int, used.selected))
    )
    await _show_list(call, await call.announce(inviting))


async def invite(call: Call, member: discord.Member) -> None:
    await call.begin_private()
    table = (await call.services.keeper.scene_in(call.channel_id)).table
    await call.announce(call.services.guests.invite(table.id, call.member, [guest_from(call, member)]))
    await call.show(notice(f"A seat is held for {member.display_name}."))


async def decline(call: Call, used: Input) -> None:
    await call.begin_update()
    await call.announce(call.services.guests.decline(used.control.table, call.member))


async def remove_picked(call: Call, used: Input) -> None:
    await call.begin_update()
    removing = call.services.guests.remove(used.control.table, call.member, int(used.selected[0]))
    await _show_list(call, await call.announce(removing))


async def remove(call: Call, player: str) -> None:
    """From a lobby at once, and from a game after asking."""
    await call.begin_private()
    scene = await call.services.keeper.scene_in(call.channel_id)
    table, user_id = scene.table, _user_named(scene.table, player)
    if table.status is Status.LOBBY:
        await call.announce(call.services.guests.remove(table.id, call.member, user_id))
        await call.show(notice("They are out, and only an invitation lets them back in."))
    else:
        seat = require_power_to_remove(table, call.member, user_id)
        await call.show(
            confirm_removal(table, seat, losing_the_seat_is_a_loss(table, seat, call.member, scene.now))
        )


async def free_seat(call: Call, used: Input) -> None:
    await call.begin_update()
    services, user_id = call.services, int(used.control.detail)
    table = (await call.announce(services.seats.remove(used.control.table, call.member, user_id))).table
    sequel = "The computer plays the seat, and /replace offers it to somebody else."
    await call.show(
        notice(f"They are out. {sequel if table.status.is_live else 'Nobody is left, so it is over.'}")
    )
    services.delivery.wake(*await services.nickname_checker.check(table.guild_id, [user_id]))


async def show_lobbies(call: Call) -> None:
    await call.begin_private()
    await _show_lobbies(call, 0)


async def turn_lobbies_page(call: Call, used: Input) -> None:
    await call.begin_update()
    await _show_lobbies(call, int(used.control.detail))


async def join_from_list(call: Call, used: Input) -> None:
    await call.begin_update()
    scene = await call.announce(call.services.lobby.join(used.control.table, call.member))
    await call.show(joined(scene.table, scene.game))


async def _show_list(call: Call, scene: Scene) -> None:
    is_open = scene.table.status is Status.LOBBY
    await call.show(
        guest_list(scene.table, scene.game, call.user_id) if is_open else notice("The lobby has closed.")
    )


async def _show_lobbies(call: Call, page: int) -> None:
    games, live = call.services.keeper.games, await call.services.directory.live_in_guild(call.guild_id)
    lobbies = [
        each for each in live if each.status is Status.LOBBY and each.game in games and not each.trouble
    ]
    await call.show(
        lobbies_page([each for each in lobbies if _may_see(call, each)], games, call.user_id, page)
    )


def _may_see(call: Call, table: Table) -> bool:
    """Nobody learns of a lobby in a channel that is closed to them."""
    guild, user = call.interaction.guild, call.interaction.user
    if table.channel_id == call.channel_id or table.seat_of(user.id) is not None:
        return True
    channel = guild.get_channel_or_thread(table.channel_id) if guild else None
    if channel is None or (isinstance(channel, discord.Thread) and channel.is_private()):
        return str(user.id) in table.invited
    return isinstance(user, discord.Member) and channel.permissions_for(user).view_channel


def _user_named(table: Table, name: str) -> int:
    """`name` is a suggestion's user id, or else whatever was typed."""
    if name.isdecimal() and name in (*table.invited, *map(str, table.people.values())):
        return int(name)
    if name not in table.names and (
        invited := [each for each, known in table.invited.items() if known == name]
    ):
        return int(invited[0])
    seat = seat_named(table, name)
    if seat not in table.people:
        people = listed(table.names[each] for each in table.people)
        raise Refusal(f"The computer plays that seat. The people here are {people}.")
    return table.people[seat]
