"""All that lies face up on the table. It holds no secret, so a view carries a copy of it."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import TypeVar

from games.core import Seat, added
from games.senatus.cards import CardSet, SavedCardSet
from games.senatus.effects.lasting import Barred, Deed, Lasting, Reminder
from games.senatus.options import SenatusOptions
from games.senatus.pieces import (
    AREAS,
    CUBES,
    FACTIONS,
    LAWFUL,
    SENATE_SEATS,
    SUPPORT_CAP,
    Area,
    Box,
    Category,
    Faction,
    Holding,
    Measure,
    Move,
    OptionalDeck,
    Phase,
    Place,
    SenateSeat,
    Tally,
    sole_most,
)

STARTING_POINTS = 5
STARTING_TRACK = 5
RECESS_AFTER = (6, 11, 15)
SHORT_RECESS_AFTER = (5, 9, 12)

L = TypeVar("L", bound=Lasting)

_holding = cache(Holding)
_FACTIONS_JOINED = Tally.FACTIONS_JOINED
"""An early agenda counts them before and after every action."""


@dataclass(slots=True, kw_only=True)
class Board:
    """A list of numbers has one for each player, unless its note says otherwise."""

    cards: SavedCardSet
    recess_after: tuple[int, ...]
    """The three rounds that a Recess follows."""
    with_legions: bool
    optional_decks: tuple[OptionalDeck, ...]
    gentle: bool
    """An optional deck replaces its step of the scoring."""

    phase: Phase = Phase.SET_UP
    round: int = 0
    recesses_scored: int = 0
    orator: Seat
    """Until Round 0 ends, the first player."""
    on_turn: Seat | None = None
    """Nobody, in a Recess."""
    free_second_action: bool = False
    """A card has granted one to the player whose turn it is."""
    took_free_action: bool = False
    met_before_action: tuple[bool, ...] | None = added(None)
    """Which of the set's early agendas the player on turn met when last asked. None if nothing is new."""
    asks_about_flags: list[bool]
    """Who wants the chance to decline every Favor flag and every empty Seat."""

    supply: list[int]
    cubes: dict[Area, list[int]]
    senate: list[Holding | None]
    """One for each Senate Seat."""
    tracks: dict[Faction, int]
    corruption: list[int]
    pledged: list[int]
    """Cubes on the Corruption Track and in the Corruption Pool."""
    support: list[int]
    support_caps: list[int]
    points: dict[Category, list[int]]

    senators: list[str] = field(default_factory=list)
    bill: str | None = None
    rider: str | None = None
    bill_has_passed: bool = False
    """Its text and its Rider are being carried out."""
    bills_passed: int = 0
    controlled: list[list[str]]
    """The Senators that each player has used."""
    spent: list[list[str]]
    """The Faction cards that each player has played, or paid for their icons."""
    recovered_from: dict[Seat, int] = added({})
    """How many of the cards that each player spent have been taken back. They still count as spent."""
    shown: list[list[str]]
    """The cards that everyone knows to be in each hand."""
    revealed: list[list[str]]
    """Hidden Agendas that are hidden no more."""
    reminders: list[list[Reminder]]
    buried: dict[Faction, list[str]] = field(default_factory=dict)
    """Cards that the Legions revealed, known to lie at the bottom of their decks, the lowest first."""
    gone: list[str] = field(default_factory=list)
    """Cards that left the game face up, other than Faction cards and agendas."""

    @classmethod
    def laid_out(cls, cards: CardSet, players: int, first: Seat, options: SenatusOptions) -> "Board":
        return cls(
            cards=cards,
            recess_after=SHORT_RECESS_AFTER if options.short else RECESS_AFTER,
            with_legions=options.legions,
            optional_decks=options.optional_decks,
            gentle=options.way == "gentle",
            orator=first,
            asks_about_flags=[False] * players,
            supply=[CUBES] * players,
            cubes={area: [0] * players for area in AREAS},
            senate=[None] * cards.numbers.seats_for(players),
            tracks=dict.fromkeys(LAWFUL, STARTING_TRACK),
            corruption=[0] * players,
            pledged=[0] * players,
            support=[0] * players,
            support_caps=[SUPPORT_CAP] * players,
            points={each: [STARTING_POINTS * (each is Category.START)] * players for each in Category},
            controlled=[[] for _ in range(players)],
            spent=[[] for _ in range(players)],
            shown=[[] for _ in range(players)],
            revealed=[[] for _ in range(players)],
            reminders=[[] for _ in range(players)],
        )

    @property
    def players(self) -> range:
        return range(len(self.supply))

    @property
    def recess(self) -> int:
        """The number of the Recess under way, or else of the next one."""
        return 1 + bisect_left(self.recess_after, self.round)

    @property
    def is_voting(self) -> bool:
        """Not while a Bill is carried out, or its text could call its own vote for ever."""
        return self.bill is not None and not self.bill_has_passed

    def replaces_scoring(self, deck: OptionalDeck) -> bool:
        """In this Recess or the next. Each takes one card, and a deck that has run out replaces nothing."""
        return self.gentle and deck in self.optional_decks and self.cards.deck_sizes[deck] >= self.recess

    def abilities(self, seat: Seat, kind: type[L]) -> list[L]:
        return [each.ability for each in self.reminders[seat] if isinstance(each.ability, kind)]

    def is_barred(self, seat: Seat, deed: Deed) -> bool:
        if not self.reminders[seat]:
            return False
        return deed in [each.deed for each in self.abilities(seat, Barred)]

    def rivals(self, seat: Seat) -> list[Seat]:
        return [*range(seat), *range(seat + 1, len(self.supply))]

    def victory_points(self, seat: Seat) -> int:
        return sum([points[seat] for points in self.points.values()])

    def corruption_pool(self, seat: Seat) -> int:
        return self.cards.numbers.change_points_up_to(self.corruption[seat])

    def controller(self, area: Area) -> Seat | None:
        return sole_most(self.cubes[area])

    def held_seats(self) -> list[tuple[SenateSeat, Holding]]:
        return [(SENATE_SEATS[index], holding) for index, holding in enumerate(self.senate) if holding]

    def unlike_seats(self, owners: Sequence[Seat]) -> list[tuple[SenateSeat, Holding]]:
        """Of these players' Seats, one to stand for all that hold the same."""
        kinds = {
            (holding.player, holding.cubes): (SENATE_SEATS[index], holding)
            for index, holding in enumerate(self.senate)
            if holding and holding.player in owners
        }
        return [*kinds.values()]

    def seats_held(self, seat: Seat) -> int:
        return _seats(self)[seat]

    def empty_seat(self) -> SenateSeat | None:
        """Empty Seats are all alike, so the first stands for any."""
        for index, holding in enumerate(self.senate):
            if holding is None:
                return SENATE_SEATS[index]
        return None

    def cubes_at(self, place: Place, owner: Seat) -> int:
        if isinstance(place, SenateSeat):
            holding = self.senate[place.index]
            return holding.cubes if holding and holding.player == owner else 0
        return self.cubes[place][owner]

    def votes(self) -> tuple[int, int]:
        """Yes, automatic votes included, and No."""
        automatic = self.cards.bills[self.bill].yes if self.bill else 0
        return automatic + sum(self.cubes[Box.YES]), sum(self.cubes[Box.NO])

    def measure(self, measure: Measure, seat: Seat) -> int:
        if measure is _FACTIONS_JOINED:
            return len([True for faction in FACTIONS if self.cubes[faction][seat]])
        return _TALLIES[measure](self)[seat] if isinstance(measure, Tally) else self.cubes[measure][seat]

    def measures(self, measure: Measure) -> list[int]:
        return _TALLIES[measure](self) if isinstance(measure, Tally) else self.cubes[measure].copy()

    def make(self, move: Move) -> None:
        self._add(move.owner, move.source, -move.count)
        self._add(move.owner, move.target, move.count)

    def _add(self, owner: Seat, place: Place | None, count: int) -> None:
        if place is None:
            self.supply[owner] += count
        elif isinstance(place, SenateSeat):
            cubes = self.cubes_at(place, owner) + count
            self.senate[place.index] = _holding(owner, cubes) if cubes else None
        else:
            self.cubes[place][owner] += count


def _seats(board: Board) -> list[int]:
    held = [0] * len(board.supply)
    for holding in board.senate:
        if holding:
            held[holding.player] += 1
    return held


def _factions_controlled(board: Board) -> list[int]:
    return [*map([board.controller(faction) for faction in FACTIONS].count, board.players)]


def _factions_joined(board: Board) -> list[int]:
    own_cubes = zip(*map(board.cubes.__getitem__, FACTIONS), strict=True)
    return [len(FACTIONS) - cubes.count(0) for cubes in own_cubes]


def _cards_spent(board: Board) -> list[int]:
    return [len(cards) + board.recovered_from.get(seat, 0) for seat, cards in enumerate(board.spent)]


_TALLIES: dict[Tally, Callable[[Board], list[int]]] = {
    Tally.SEATS: _seats,
    Tally.SUPPORT: lambda board: board.support.copy(),
    Tally.CORRUPTION: lambda board: board.corruption.copy(),
    Tally.CORRUPTION_POOL: lambda board: [*map(board.corruption_pool, board.players)],
    Tally.POINTS: lambda board: [*map(sum, zip(*board.points.values(), strict=True))],
    Tally.SUPPLY: lambda board: board.supply.copy(),
    Tally.FACTIONS_CONTROLLED: _factions_controlled,
    Tally.FACTIONS_JOINED: _factions_joined,
    Tally.SENATORS: lambda board: [*map(len, board.controlled)],
    Tally.CARDS_SPENT: _cards_spent,
    Tally.BILLS_PASSED: lambda board: [board.bills_passed] * len(board.supply),
}
