"""Changes that take the players' agreement: a pause, another pace, an early end."""

from collections.abc import Iterator
from dataclasses import dataclass

from bot.tables import pauses
from bot.tables.change import Change
from bot.tables.ending import call_off
from bot.tables.house_rules import PACE, chosen, pace_of
from bot.tables.keeper import Keeper
from bot.tables.paces import DAY, PACES
from bot.tables.refusals import Refusal
from bot.tables.rights import Member, require_playing, require_seat
from bot.tables.scene import Scene
from bot.tables.seats import take_seat_back
from bot.tables.uptime import Now
from games.core import Seat
from persistence import News, Pause, Proposal, Status, Table

PAUSE, END = "pause", "end"
"""Any other motion is the name of a pace."""

_LONGEST_OPEN = 2 * DAY


@dataclass(frozen=True, slots=True)
class Count:
    """How a proposal stands among those who are playing now."""

    motion: str
    ayes: list[Seat]
    noes: list[Seat]
    undecided: list[Seat]
    needed: int
    lapses_at: float

    @property
    def is_carried(self) -> bool:
        return len(self.ayes) >= self.needed > 0

    @property
    def is_rejected(self) -> bool:
        return len(self.ayes) + len(self.undecided) < self.needed


def counts(table: Table, now: Now) -> Iterator[Count]:
    """Of the proposals that have not lapsed. A rejected one stays until then, so that nobody is pestered."""
    voters = list(pauses.playing(table))
    for motion, proposal in table.proposals.items():
        lapses_at = now.on_the_wall(proposal["at"] + min(pace_of(table).patience, _LONGEST_OPEN))
        if table.status is Status.PLAYING and now.wall < lapses_at and not _is_so_already(table, motion):
            ayes, noes = ([s for s in side if s in voters] for side in (proposal["ayes"], proposal["noes"]))
            undecided = [seat for seat in voters if seat not in ayes + noes]
            needed = len(voters) // 2 + 1 if _harms_nobody(table, motion) else len(voters)
            yield Count(motion, ayes, noes, undecided, needed, lapses_at)


def count_of(table: Table, motion: str, now: Now) -> Count | None:
    return next((count for count in counts(table, now) if count.motion == motion), None)


def open_counts(table: Table, now: Now) -> list[Count]:
    return [count for count in counts(table, now) if count.ayes and not count.is_rejected]


def carry_out(count: Count, change: Change, by: Member | None = None) -> None:
    """`by` cast the deciding vote, unless an objector's going decided it."""
    del change.table.proposals[count.motion]
    if count.motion == PAUSE:
        pauses.pause(change, by, count.ayes)
    elif count.motion == END:
        call_off(change, by or Member(change.table.people[count.ayes[0]]), count.ayes)
    else:
        change.table.proposals = {
            each: it for each, it in change.table.proposals.items() if each not in PACES
        }
        pauses.change_pace(change, count.motion, by, count.ayes)


class Proposals:
    def __init__(self, keeper: Keeper) -> None:
        self._keeper = keeper

    async def propose(self, table_id: str, member: Member, motion: str) -> Scene:
        """To propose what has been proposed already is to agree to it."""

        def put(change: Change) -> None:
            table = change.table
            _require_voter(table, member)
            if motion not in (PAUSE, END, *PACES):
                raise Refusal("That is no longer on offer. Tap More on the board for what is.")
            if _is_so_already(table, motion):
                state = "paused already: /resume ends that" if motion == PAUSE else "at that pace already"
                raise Refusal(f"The game is {state}.")
            is_new = count_of(table, motion, change.now) is None
            if is_new:
                table.proposals[motion] = Proposal(at=change.now.running, ayes=[], noes=[])
            _vote(change, member, motion, agrees=True)
            if is_new and motion in table.proposals:
                change.announce(News.PROPOSED, pauses.playing(table).values(), member, motion)

        return await self._keeper.change(table_id, put)

    async def answer(self, table_id: str, member: Member, motion: str, agrees: bool) -> Scene:
        def cast(change: Change) -> None:
            _require_voter(change.table, member)
            if count_of(change.table, motion, change.now) is None:
                raise Refusal("That proposal is no longer open, so nothing changed.")
            _vote(change, member, motion, agrees)

        return await self._keeper.change(table_id, cast)

    async def resume(self, table_id: str, member: Member) -> Scene:
        """It takes only one, so that nobody can keep a game paused."""

        def go_on(change: Change) -> None:
            table = change.table
            require_playing(table)
            seat = table.seat_of(member.id) if member.is_moderator else require_seat(table, member.id)
            if table.pause is Pause.NONE:
                raise Refusal("The game is not paused, so nothing changed.")
            if seat is not None:
                take_seat_back(change, seat)
            if not pauses.playing(table):
                raise Refusal("No person is playing. Offer somebody a seat with /replace, or use /endgame.")
            pauses.resume(change, member)

        return await self._keeper.change(table_id, go_on)


def _vote(change: Change, member: Member, motion: str, agrees: bool) -> None:
    table, proposal = change.table, change.table.proposals[motion]
    seat, before = require_seat(table, member.id), count_of(table, motion, change.now)
    joined, other = (proposal["ayes"], proposal["noes"]) if agrees else (proposal["noes"], proposal["ayes"])
    if seat in other:
        other.remove(seat)
    if seat not in joined:
        joined.append(seat)
    count = count_of(table, motion, change.now)
    assert before and count
    if count.is_carried:
        carry_out(count, change, member)
    elif count.is_rejected and not before.is_rejected:
        change.announce(News.REJECTED, [table.people[each] for each in count.ayes], member, motion)


def _require_voter(table: Table, member: Member) -> None:
    require_playing(table)
    if require_seat(table, member.id) not in pauses.playing(table):
        raise Refusal("Take your own seat back first: use /hand.")


def _is_so_already(table: Table, motion: str) -> bool:
    return motion == chosen(table, PACE) or (motion == PAUSE and table.pause is not Pause.NONE)


def _harms_nobody(table: Table, motion: str) -> bool:
    """A faster clock could cost a sleeping player the game, so that takes everybody, as ending it does."""
    slowest_first = list(PACES)
    return motion == PAUSE or motion in slowest_first[: slowest_first.index(chosen(table, PACE))]
