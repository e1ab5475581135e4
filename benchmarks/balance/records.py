"""Plays one game, and keeps the facts that the targets need."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from random import Random

from games.computer import Player
from games.core import Event, Match, Seat
from games.senatus import GAME, events


@dataclass(slots=True)
class Record:
    first: Seat
    """Who placed the first cube of Round 0."""
    held: list[set[str]]
    """For each player: Faction cards drawn or recovered, agendas kept and Senators controlled."""
    winner: Seat | None = None
    came: Counter[str] = field(default_factory=Counter)
    """Faction cards that entered a hand, Senators turned up, and agendas kept."""
    used: Counter[str] = field(default_factory=Counter)
    """Faction cards played for their effect, Senators controlled, and agendas met."""
    votes: int = 0
    passed: int = 0
    seats_changing_hands: int = 0
    schemes: Counter[str] = field(default_factory=Counter)
    """Subterfuges, by name."""
    paid: int = 0
    """Faction cards paid for their icons."""
    left: int = 0
    """Faction cards in hand at the end."""

    def note(self, event: Event, audience: Seat | None) -> None:
        match event:
            case events.CardsSeen(names) | events.OwnAgendasKept(names) if audience is not None:
                self.came.update(names)
                self.held[audience].update(names)
            case events.CardRecovered(seat, name):
                self.came[name] += 1
                self.held[seat].add(name)
            case events.SenatorsArrived(names):
                self.came.update(names)
            case events.SenatorControlled(seat, name, paid):
                self.used[name] += 1
                self.held[seat].add(name)
                self.paid += len(paid)
            case events.SubterfugeUsed(_, scheme, paid):
                self.schemes[scheme] += 1
                self.paid += len(paid)
            case events.FavorCalledIn(_, name) | events.PlayedOutOfTurn(_, name):
                self.used[name] += 1
            case events.AgendaRevealed(_, name, points) if points:
                self.used[name] += 1
            case events.VoteResolved(_, yes, no):
                self.votes += 1
                self.passed += yes > no


def play(
    players: Sequence[Player], seed: str, options: Mapping[str, str], cards: str | None = None
) -> Record:
    match, rng = Match.start(GAME, len(players), seed, options, cards), Random(seed)
    board = match.state.board
    record = Record(board.orator, [set() for _ in players])
    last_holders: dict[int, Seat] = {}
    while not match.outcome:
        seat = next(iter(match.questions))
        match.answer(seat, players[seat](match, seat, rng))
        for index, holding in enumerate(board.senate):
            if holding:
                record.seats_changing_hands += last_holders.get(index, holding.player) != holding.player
                last_holders[index] = holding.player
    for entry in match.take_log():
        record.note(entry.event, entry.audience)
    record.winner = next(iter(match.outcome.winners), None)
    record.left = sum(len(own.hand) for own in match.state.secrets)
    return record
