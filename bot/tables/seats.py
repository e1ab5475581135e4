"""Seats that change hands during a game: stand-ins, resigning, removals and substitutes."""

from dataclasses import dataclass

from bot.tables import clocks, pauses
from bot.tables.change import Change
from bot.tables.ending import call_off
from bot.tables.house_rules import STAND_IN
from bot.tables.keeper import Keeper, NothingToDo
from bot.tables.limits import Doorkeeper
from bot.tables.names import abandoned_name, table_name
from bot.tables.refusals import Refusal
from bot.tables.remarks import CameBack, Removed, Resigned, Substituted, VotedSilent
from bot.tables.results import has_walked_out
from bot.tables.rights import Member, require_playing, require_seat
from bot.tables.scene import Scene
from bot.tables.uptime import Now
from games.core import Seat
from persistence import Cover, FormerHolder, News, Notice, Profiles, Status, Store, Table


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
        """A vote that the computer play for a player who holds up the game."""

        def cast(change: Change) -> None:
            table = change.table
            voter, player = require_seat(table, user_id), table.players[silent]
            # Undo begins a new turn, and must not outrun the voters.
            is_current = player.turn == turn or clocks.is_overdue(table, player, change.now)
            if silent not in clocks.open_votes(table, change.now) or not is_current:
                raise Refusal(f"That vote is over: the game is no longer held up by {player.name}.")
            if voter == silent:
                raise Refusal("That vote is about you. Tap Take my turn: it ends when your turn does.")
            voters = clocks.voters(table, silent)
            if voter not in voters:
                raise Refusal("Take your own seat back first: use /hand.")
            player.votes = [each for each in voters if each == voter or each in player.votes]
            if len(player.votes) >= clocks.votes_needed(table, silent):
                player.cover = Cover.SEAT
                change.remark(VotedSilent(silent))
                change.notify(silent, Notice.SEAT_COVERED)

        return await self._keeper.change(table_id, cast)

    async def reclaim(self, table_id: str, user_id: int) -> Scene:
        def return_to_seat(change: Change) -> None:
            seat = require_seat(change.table, user_id)
            if change.table.players[seat].cover is Cover.NONE or change.table.status is not Status.PLAYING:
                raise NothingToDo
            take_seat_back(change, seat)
            pauses.note_return(change, user_id)

        return await self._keeper.change(table_id, return_to_seat)

    async def resign(self, table_id: str, user_id: int) -> Scene:
        def give_up(change: Change) -> None:
            require_playing(change.table)
            seat = require_seat(change.table, user_id)
            if len(change.table.people) == 1:
                call_off(change, Member(user_id))
            else:
                leave_to_computer(change, seat)

        return await self._keeper.change(table_id, give_up)

    async def remove(self, table_id: str, by: Member, user_id: int) -> Scene:
        """A moderator gives somebody's seat to the computer, and they stay out."""

        def free(change: Change) -> None:
            table = change.table
            seat = require_power_to_remove(table, by, user_id)
            if len(table.people) == 1:
                call_off(change, by)
                return
            change.announce(News.REMOVED, [user_id], by)
            table.barred.append(user_id)
            leave_to_computer(change, seat, by)

        return await self._keeper.change(table_id, free)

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
            player, holders = table.players[seat], await self._keeper.store.former_holders(table.id)
            waited_from, votes = player.waited_from, player.votes
            if player.user_id == offer.by.id:
                change.announce(News.SEAT_ACCEPTED, [offer.by.id], member)
            elif player.user_id:
                change.announce(News.SEAT_TAKEN, [player.user_id], offer.by)
            _hand_over(change, seat, member.id, offer.by)
            away_until = (await self._profiles.of(member.id)).away_until
            clocks.grant_time_away(table, player, away_until, change.now)
            if any(each.user_id == member.id for each in holders):
                player.waited_from, player.votes = waited_from, votes  # Passing it to and fro gains no time.
            player.name = table_name(member.nickname, other_names(table, seat))
            table.barred = [each for each in table.barred if each != member.id]
            player.series_wins = 0
            change.remark(Substituted(seat))
            pauses.note_return(change, member.id)

        return await self._keeper.change(offer.table_id, substitute)

    async def decline(self, offer: Offer, member: Member, tap: int = 0) -> Scene:
        def tell(change: Change) -> None:
            if change.table.seat_of(offer.by.id) is None or change.is_repeated(tap):
                raise NothingToDo
            change.announce(News.DECLINED, [offer.by.id], member)

        return await self._keeper.change(offer.table_id, tell)

    async def _require_sound(self, offer: Offer, table: Table) -> None:
        require_playing(table)
        player = table.players[offer.seat]
        if player.tenure != offer.tenure:
            raise Refusal("That seat has changed hands since it was offered.")
        if player.user_id != offer.by.id and not offer.by.is_moderator:
            if player.user_id and player.cover is not Cover.SEAT:
                raise Refusal(
                    f"{player.name} is playing that seat, so only they can hand it on, or a moderator."
                )
            if not offer.by.has_power_over(table):
                raise Refusal("Only the host or a moderator can hand on a seat that the computer plays.")
        if offer.to in table.barred and not offer.by.is_moderator:
            raise Refusal("That member was removed from this table. Only a moderator can offer them a seat.")
        if table.seat_of(offer.to) is not None:
            raise Refusal("That member has a seat in this game already. Choose somebody else.")
        holders = await self._keeper.store.former_holders(table.id)
        if any(each.user_id == offer.to and each.seat != offer.seat for each in holders):
            raise Refusal("That member has held another seat in this game, and knows its secrets.")


def require_power_to_remove(table: Table, by: Member, user_id: int) -> Seat:
    require_playing(table)
    seat = table.seat_of(user_id)
    if not by.is_moderator:
        raise Refusal(
            "Once a game has begun, only a moderator can remove a player. If somebody holds it up, "
            "the board offers a vote for a stand-in."
        )
    if seat is None:
        raise Refusal("They have no seat in this game, so nothing changed.")
    if user_id == by.id:
        raise Refusal("To go yourself, use /resign.")
    return seat


def take_seat_back(change: Change, seat: Seat) -> None:
    player = change.table.players[seat]
    player.missed = 0
    if player.cover is not Cover.NONE:
        _begin_afresh(change, seat)
        change.remark(CameBack(seat))


def losing_the_seat_is_a_loss(table: Table, seat: Seat, by: Member | None, now: Now) -> bool:
    """Not if a rival takes it from somebody who has not walked out, which would be a way to win."""
    by_a_rival = by is not None and table.seat_of(by.id) not in (None, seat)
    return not by_a_rival or has_walked_out(table.players[seat], now)


def vacate_lobby_seat(table: Table, seat: Seat) -> None:
    """When the last person leaves, the lobby closes."""
    del table.players[seat]
    keep_a_host(table)
    if not table.people:
        table.status = Status.ENDED


def leave_to_computer(change: Change, seat: Seat, removed_by: Member | None = None) -> None:
    player = change.table.players[seat]
    _hand_over(change, seat, None, removed_by)
    player.name = abandoned_name(player.name, other_names(change.table, seat))
    change.remark(Removed(seat) if removed_by else Resigned(seat))
    if change.table.is_deserted:
        pauses.wait_for_people(change)


def keep_a_host(table: Table) -> None:
    """When the host has gone, the next person takes over."""
    if table.seat_of(table.host_id) is None:
        table.host_id = next(iter(table.people.values()), 0)


def _hand_over(change: Change, seat: Seat, user_id: int | None, by: Member | None) -> None:
    table, player = change.table, change.table.players[seat]
    if player.user_id:
        forfeits = losing_the_seat_is_a_loss(table, seat, by, change.now)
        change.additions.former_holders.append(FormerHolder(seat, player.tenure, player.user_id, forfeits))
    player.user_id, player.computer = user_id, None if user_id else STAND_IN
    player.tenure += 1
    player.note, player.away_until, player.away_used = "", 0, 0
    for proposal in table.proposals.values():
        proposal["ayes"] = [each for each in proposal["ayes"] if each != seat]
        proposal["noes"] = [each for each in proposal["noes"] if each != seat]
    change.drop_plans_and_undo(seat)
    _begin_afresh(change, seat)
    keep_a_host(table)


def _begin_afresh(change: Change, seat: Seat) -> None:
    player = change.table.players[seat]
    player.cover, player.missed, player.notice = Cover.NONE, 0, Notice.NONE
    player.turn += player.waiting
    clocks.start(player, change.now)


def other_names(table: Table, seat: Seat) -> list[str]:
    return [name for other, name in enumerate(table.names) if other != seat]


async def seats_left_by(user_id: int, table: Table, store: Store) -> list[Seat]:
    """A seat that they left to the computer bears their name, unless somebody has taken it since."""
    held = [each for each in await store.former_holders(table.id) if each.user_id == user_id]
    seats = [(each, table.players[each.seat]) for each in held]
    return [each.seat for each, player in seats if player.computer and player.tenure == each.tenure + 1]
