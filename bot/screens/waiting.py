"""Whom a game waits for, and how their clocks stand."""

from collections.abc import Collection, Iterable, Sequence

from bot.screens.controls import Control, Verb
from bot.screens.proposals import pause_line, proposal_line
from bot.screens.screen import Button, button
from bot.screens.text import moment, seat_name, span
from bot.tables import Now, clocks
from bot.tables.house_rules import pace_of
from bot.tables.proposals import open_counts
from games.core import Seat
from games.core.wording import listed
from games.drawing import SEATS
from persistence import Cover, Table


def waiting_for(
    table: Table, now: Now, answered: Sequence[Seat] = (), mentioned: Collection[Seat] = ()
) -> str:
    players = table.players
    awaited = [seat for seat, player in enumerate(players) if player.waiting]
    called = [
        f"{SEATS[seat].emoji}\u00a0<@{players[seat].user_id}>"
        if seat in mentioned
        else seat_name(table, seat)
        for seat in awaited
    ]
    lines = [f"⏳ Waiting for {listed(called)}", *filter(None, [pause_line(table)]), *_deadlines(table, now)]
    if answered:
        lines.append(f"✅ Answered: {_named(table, answered)}")
    for seat, player in enumerate(players):
        if player.away_until > now.wall:
            lines.append(f"🌴 {seat_name(table, seat)} is away until <t:{int(player.away_until)}:f>")
    if covered := [seat for seat, player in enumerate(players) if player.cover is Cover.SEAT]:
        lines.append(f"🤖 The computer is standing in for {_named(table, covered)}")
    lines += [*vote_lines(table, now), *(proposal_line(table, each) for each in open_counts(table, now))]
    if any(seat in mentioned for seat in awaited):
        lines.append("-# Mentioned here instead of by DM. Play with **Take my turn**.")
    return "\n".join(lines)


def vote_lines(table: Table, now: Now) -> list[str]:
    lines = []
    for seat in clocks.open_votes(table, now):
        player, wait = table.players[seat], span(pace_of(table).patience)
        fault = (
            f"held up the game for {wait}"
            if clocks.is_overdue(table, player, now)
            else "been silent for three days"
        )
        tally = f"{len(player.votes)} of {clocks.votes_needed(table, seat)}"
        lines.append(f"🗳️ {seat_name(table, seat)} has {fault}. Votes for a stand-in: {tally}")
    return lines


def vote_buttons(table: Table, now: Now) -> list[Button]:
    return [
        button(
            f"Let the computer play for {table.players[seat].name}",
            Control(Verb.VOTE, table.id, seat, table.players[seat].turn),
        )
        for seat in clocks.open_votes(table, now)
    ]


def _deadlines(table: Table, now: Now) -> list[str]:
    """To the minute, so that a moment's downtime is not worth an edit."""
    seats_by_time: dict[float, list[Seat]] = {}
    for seat in clocks.running(table):
        if deadline := clocks.deadline(table, seat, now):
            seats_by_time.setdefault(deadline // 60 * 60, []).append(seat)
    return [
        f"⏰ Deadline{f' for {_named(table, seats)}' * (len(seats_by_time) > 1)}: {moment(time)}"
        for time, seats in sorted(seats_by_time.items())
    ]


def _named(table: Table, seats: Iterable[Seat]) -> str:
    return listed(seat_name(table, seat) for seat in seats)
