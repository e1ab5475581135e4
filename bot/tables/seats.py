"""Seats that change hands during a game: stand-ins, resigning and substitutes."""

from dataclasses import dataclass

from bot.tables import clocks
from bot.tables.change import Change
from bot.tables.house_rules import STAND_IN
from bot.tables.keeper import Keeper, NothingToDo
from bot.tables.limits import Doorkeeper
from bot.tables.names import abandoned_name, table_name
from bot.tables.refusals import Refusal
from bot.tables.remarks import CameBack, Resigned, Substituted, VotedSilent
from bot.tables.rights import Member, require_playing, require_seat
from bot.tables.scene import Scene
from games.core import Seat
from persistence import Cover, FormerHolder, Notice, Profiles, Status, Table


@dataclass(frozen=True, slots=True)
class Offer:
    """A seat held out to a member. It is good until the seat next changes hands."""

    table_id: str
    seat: Seat
    tenure: int
    by: Member
    to: int


class Seats:
    def __init__(self, keeper: Keeper, doorkeeper: Doorkeeper, profiles: Profiles) -> None:
        self._keeper = keeper
        self._doorkeeper = doorkeeper
        self._profiles = profiles

    async def vote(self, table_id: str, user_id: int, silent: Seat, turn: int) -> Scene:
        """A vote that the computer play for a silent player."""

        def cast(change: Change) -> None:
            table = change.table
            voter, player = require_seat(table, user_id), table.players[silent]
            if silent not in clocks.open_votes(table, change.now) or player.turn != turn:
                raise Refusal(f"That vote is over: the game is no longer held up by {player.name}.")
            if voter == silent:
                raise Refusal("That vote is about you. Tap Take my turn, or use /away, and it ends.")
            if voter not in clocks.voters(table, silent):
                raise Refusal("Take your own seat back first: use /hand.")
            player.votes = sorted({*player.votes, voter})
            if len(player.votes) >= clocks.votes_needed(table, silent):
                player.cover = Cover.SEAT
                change.remark(VotedSilent(silent))
                change.notify(silent, Notice.SEAT_COVERED)

        return await self._keeper.change(table_id, cast)

    async def reclaim(self, table_id: str, user_id: int) -> Scene:
        def return_to_seat(change: Change) -> None:
            seat = require_seat(change.table, user_id)
            player = change.table.players[seat]
            if player.cover is Cover.NONE or change.table.status is not Status.PLAYING:
                raise NothingToDo
            _begin_afresh(change, seat)
            change.remark(CameBack(seat))

        return await self._keeper.change(table_id, return_to_seat)

    async def resign(self, table_id: str, user_id: int) -> Scene:
        def give_up(change: Change) -> None:
            require_playing(change.table)
            leave_to_computer(change, require_seat(change.table, user_id))

        return await self._keeper.change(table_id, give_up)

    async def offer(self, table: Table, by: Member, to: int, seat: Seat | None) -> Offer:
        """With no seat, the member's own. Nothing changes until the offer is accepted."""
        require_playing(table)
        seat = require_seat(table, by.id) if seat is None else seat
        offer = Offer(table.id, seat, table.players[seat].tenure, by, to)
        await self._require_sound(offer, table)
        return offer

    async def accept(self, offer: Offer, member: Member) -> Scene:
        async def substitute(change: Change) -> None:
            table, seat = change.table, offer.seat
            if member.id != offer.to:
                raise Refusal("That seat was offered to somebody else.")
            await self._require_sound(offer, table)
            await self._doorkeeper.admit_player(member.id)
            player = table.players[seat]
            player.away_until = (await self._profiles.of(member.id)).away_until
            _hand_over(change, seat, member.id)
            player.name = table_name(member.nickname, _other_names(table, seat))
            change.remark(Substituted(seat))

        return await self._keeper.change(offer.table_id, substitute)

    async def _require_sound(self, offer: Offer, table: Table) -> None:
        require_playing(table)
        player = table.players[offer.seat]
        if player.tenure != offer.tenure:
            raise Refusal("That seat has changed hands since it was offered.")
        if player.user_id != offer.by.id:
            if player.user_id and player.cover is not Cover.SEAT:
                raise Refusal(f"{player.name} is playing that seat, so only they can hand it on.")
            if not offer.by.has_power_over(table):
                raise Refusal("Only the host or a moderator can hand on a seat that the computer plays.")
        if table.seat_of(offer.to) is not None:
            raise Refusal("That member has a seat in this game already. Choose somebody else.")
        holders = await self._keeper.store.former_holders(table.id)
        if any(each.user_id == offer.to and each.seat != offer.seat for each in holders):
            raise Refusal("That member has held another seat in this game, and knows its secrets.")


def vacate_lobby_seat(table: Table, seat: Seat) -> None:
    """When the last person leaves, the lobby closes."""
    del table.players[seat]
    keep_a_host(table)
    if not table.people:
        table.status = Status.ENDED


def leave_to_computer(change: Change, seat: Seat) -> None:
    player = change.table.players[seat]
    player.away_until = 0
    _hand_over(change, seat, None)
    player.name = abandoned_name(player.name, _other_names(change.table, seat))
    change.remark(Resigned(seat))


def keep_a_host(table: Table) -> None:
    """When the host has gone, the next person takes over."""
    if table.seat_of(table.host_id) is None:
        table.host_id = next(iter(table.people.values()), 0)


def _hand_over(change: Change, seat: Seat, user_id: int | None) -> None:
    table, player = change.table, change.table.players[seat]
    if player.user_id:
        change.additions.former_holders.append(FormerHolder(seat, player.tenure, player.user_id))
    player.user_id, player.computer = user_id, None if user_id else STAND_IN
    player.tenure += 1
    change.drop_plans_and_undo(seat)
    _begin_afresh(change, seat)
    keep_a_host(table)


def _begin_afresh(change: Change, seat: Seat) -> None:
    player = change.table.players[seat]
    player.cover, player.missed, player.notice = Cover.NONE, 0, Notice.NONE
    player.turn += player.waiting
    clocks.start(player, change.now)


def _other_names(table: Table, seat: Seat) -> list[str]:
    return [name for other, name in enumerate(table.names) if other != seat]
