"""All that lies face up on the table. It holds no secret, so a view carries a copy of it."""

from collections.abc import Callable
from dataclasses import dataclass, field

from games.core import Seat
from games.senatus.cards import CardSet, SavedCardSet
from games.senatus.pieces import (
    AREAS,
    CUBES,
    FACTIONS,
    LAWFUL,
    SUPPORT_CAP,
    Area,
    Box,
    Category,
    Faction,
    Holding,
    Measure,
    Move,
    Phase,
    Place,
    SenateSeat,
    Tally,
    sole_most,
)

STARTING_POINTS = 5
STARTING_TRACK = 5


@dataclass(slots=True, kw_only=True)
class Board:
    """A list of numbers has one for each player, unless its note says otherwise."""

    cards: SavedCardSet
    recess_after: tuple[int, ...]
    """The three rounds that a Recess follows."""
    phase: Phase = Phase.SET_UP
    round: int = 0
    orator: Seat
    """Until Round 0 ends, the first player."""
    free_second_action: bool = False
    """A card has granted one to the player whose turn it is."""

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
    bills_passed: int = 0
    controlled: list[list[str]]
    """The Senators that each player has used."""
    spent: list[list[str]]
    """The Faction cards that each player has played, or paid for their icons."""
    shown: list[list[str]]
    """The cards that everyone knows to be in each hand."""
    revealed: list[list[str]]
    """Hidden Agendas that are hidden no more."""
    gone: list[str] = field(default_factory=list)
    """Bills, Riders, Senators and Will of the Senate cards that left the game face up."""

    @classmethod
    def laid_out(cls, cards: CardSet, players: int, first: Seat, recess_after: tuple[int, ...]) -> "Board":
        return cls(
            cards=cards,
            recess_after=recess_after,
            orator=first,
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
        )

    @property
    def players(self) -> range:
        return range(len(self.supply))

    @property
    def recess(self) -> int:
        """The number of the Recess under way, or else of the next one."""
        return 1 + sum(self.round > last for last in self.recess_after)

    def rivals(self, seat: Seat) -> list[Seat]:
        return [player for player in self.players if player != seat]

    def victory_points(self, seat: Seat) -> int:
        return sum(points[seat] for points in self.points.values())

    def corruption_pool(self, seat: Seat) -> int:
        return self.cards.numbers.change_points_up_to(self.corruption[seat])

    def controller(self, area: Area) -> Seat | None:
        return sole_most(self.cubes[area])

    def held_seats(self) -> list[tuple[SenateSeat, Holding]]:
        return [(SenateSeat(index), holding) for index, holding in enumerate(self.senate) if holding]

    def seats_held(self, seat: Seat) -> int:
        return [holding.player for holding in self.senate if holding].count(seat)

    def empty_seat(self) -> SenateSeat | None:
        """Empty Seats are all alike, so the first stands for any."""
        for index, holding in enumerate(self.senate):
            if holding is None:
                return SenateSeat(index)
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
        if isinstance(measure, Tally):
            return _TALLIES[measure](self, seat)
        return self.cubes[measure][seat]

    def measures(self, measure: Measure) -> list[int]:
        return [self.measure(measure, seat) for seat in self.players]

    def make(self, move: Move) -> None:
        self._add(move.owner, move.source, -move.count)
        self._add(move.owner, move.target, move.count)

    def _add(self, owner: Seat, place: Place | None, count: int) -> None:
        if place is None:
            self.supply[owner] += count
        elif isinstance(place, SenateSeat):
            cubes = self.cubes_at(place, owner) + count
            self.senate[place.index] = Holding(owner, cubes) if cubes else None
        else:
            self.cubes[place][owner] += count


_TALLIES: dict[Tally, Callable[[Board, Seat], int]] = {
    Tally.SEATS: Board.seats_held,
    Tally.SUPPORT: lambda board, seat: board.support[seat],
    Tally.CORRUPTION: lambda board, seat: board.corruption[seat],
    Tally.POINTS: Board.victory_points,
    Tally.SUPPLY: lambda board, seat: board.supply[seat],
    Tally.FACTIONS_CONTROLLED: lambda board, seat: sum(board.controller(each) == seat for each in FACTIONS),
    Tally.FACTIONS_JOINED: lambda board, seat: sum(board.cubes[each][seat] > 0 for each in FACTIONS),
    Tally.SENATORS: lambda board, seat: len(board.controlled[seat]),
    Tally.CARDS_SPENT: lambda board, seat: len(board.spent[seat]),
    Tally.BILLS_PASSED: lambda board, _seat: board.bills_passed,
}
