"""The state of a duel. Components are held by name, or by number while they are face down."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import cache

from games.core import Outcome, Seat, State
from games.duel.cards import COMPONENTS, Box, Kind, Mythology, Tally, Victory, of_kind, tally_of
from games.duel.derived import Derived
from games.duel.events import Gained, Lost, Supremacy
from games.duel.facedown import FaceDown
from games.duel.structure import Shape, Structure

SEATS = (0, 1)


def rival_of(seat: Seat) -> Seat:
    return 1 - seat


@dataclass(slots=True)
class City:
    coins: int = 7
    savings: int = 0
    """Coins that can be spent but not lost."""
    holdings: tuple[str, ...] = ()
    """All that works for the city: cards, built Wonders, tokens, gods, and the Decrees that it controls."""
    unbuilt: list[str] = field(default_factory=list)
    box_seen: int = 0
    """The last Age whose boxed cards the player has looked at."""
    tally: Derived[Tally] = field(init=False, repr=False, compare=False)
    """What the holdings add up to. `add` and `remove` keep it in step."""

    def __post_init__(self) -> None:
        self.tally = tally_of(self.holdings)

    @property
    def funds(self) -> int:
        return self.coins + self.savings

    def held(self, *kinds: Kind) -> list[str]:
        return of_kind(self.holdings, *kinds)

    def add(self, name: str) -> None:
        self.holdings += (name,)
        self.tally = self.tally.with_more(name)

    def remove(self, name: str) -> None:
        place = self.holdings.index(name)
        self.holdings = self.holdings[:place] + self.holdings[place + 1 :]
        self.tally = self.tally.with_more(name, -1)

    def pay(self, price: int) -> None:
        """Savings are worth more points than the treasury, so they go last."""
        from_treasury = min(price, self.coins)
        self.coins -= from_treasury
        self.savings -= price - from_treasury


@dataclass(frozen=True, slots=True)
class Plot:
    """A Conspiracy in front of a player."""

    number: int
    card: str | None = None
    """The card that prepared it."""
    triggered: bool = False


@cache
def _with_more_cubes(first: int, second: int) -> Seat | None:
    return None if first == second else int(second > first)


@dataclass(slots=True)
class Agora:
    cubes: list[list[int]] = field(default_factory=list)
    """By seat and Chamber. Chambers count from 0 here and from 1 wherever they are named."""
    supply: list[int] = field(default_factory=list)
    decrees: FaceDown = field(default_factory=FaceDown)
    chambers: list[tuple[int, ...]] = field(default_factory=list)
    """The Decrees in each."""
    conspiracies: FaceDown = field(default_factory=FaceDown)
    deck: list[int] = field(default_factory=list)
    """Top first."""
    plots: list[list[Plot]] = field(default_factory=list)
    buried: list[int] = field(default_factory=list)
    """The boxed Progress token that lies under Obscurantism."""

    def controller(self, chamber: int) -> Seat | None:
        return _with_more_cubes(self.cubes[0][chamber], self.cubes[1][chamber])

    def controllers(self) -> list[Seat | None]:
        return [*map(_with_more_cubes, *self.cubes)] if self.cubes else []


@dataclass(slots=True)
class Pantheon:
    gods: FaceDown = field(default_factory=FaceDown)
    decks: dict[Mythology, tuple[int, ...]] = field(default_factory=dict)
    """Top first."""
    spaces: dict[int, int] = field(default_factory=dict)
    """The god on each filled space. Spaces count from 1, at seat 0's capital."""
    tokens: dict[int, str] = field(default_factory=dict)
    """Mythology or Offering tokens, by the slot that they lie on."""
    waiting: list[list[str]] = field(default_factory=list)
    """The tokens still to be laid on each of the first two Ages."""
    on_enki: list[int] = field(default_factory=list)
    snake: str | None = None
    minerva: int | None = None

    def space_of(self, god: str) -> int:
        return next(space for space, number in self.spaces.items() if self.gods.faces[number] == god)


REVISION = 2
"""Of the rules. `rules/revisions.py` keeps the earlier ones."""


@dataclass(slots=True, kw_only=True)
class Duel(State):
    expansions: tuple[Box, ...]
    cities: list[City]
    age: int = 0
    """0 until Age I is laid out."""
    drafting: bool = True
    active: Seat = 0
    replay: bool = False
    victory: Victory | None = None

    on_offer: list[str] = field(default_factory=list)
    """The Wonders that can be drafted now."""
    wonder_deck: list[str]

    shapes: tuple[Shape, ...]
    decks: list[list[str]]
    """Each Age's cards until they are laid out."""
    structure: Structure = field(default_factory=Structure)
    boxed: list[str]
    discards: list[str] = field(default_factory=list)
    foundations: dict[str, str] = field(default_factory=dict)
    """The card under each built Wonder."""
    out: list[str] = field(default_factory=list)
    """What has left the game in everyone's sight."""

    pawn: int = 0
    """Positive towards seat 1's capital."""
    military: dict[int, str]
    """The tokens left, by the position at which the pawn sets each off."""

    progress: list[str]
    """The tokens on the board."""
    spare_progress: FaceDown
    progress_box: list[int]
    draws: list[tuple[str, ...]] = field(default_factory=list)
    """In a given deal: what the coming draws from the box of Progress tokens will be."""

    # Each stays empty unless its expansion is in play.
    agora: Agora = field(default_factory=Agora)
    pantheon: Pantheon = field(default_factory=Pantheon)

    def gain(self, seat: Seat, coins: int, source: str) -> None:
        if coins:
            self.cities[seat].coins += coins
            self.note(Gained(seat, coins, source))

    def fine(self, seat: Seat, coins: int, source: str) -> None:
        if lost := min(coins, self.cities[seat].coins):
            self.cities[seat].coins -= lost
            self.note(Lost(seat, lost, source))

    def source_of(self, seat: Seat, mark: Hashable) -> str:
        """The holding that gives a city one of its lasting effects."""
        return next(filter(_sources_of(mark).__contains__, self.cities[seat].holdings))

    def win(self, victory: Victory, *winners: Seat) -> None:
        self.victory = victory
        self.note(Supremacy(winners, victory))
        self.finish(Outcome.ranked([seat in winners for seat in SEATS]))


@cache
def _sources_of(mark: Hashable) -> frozenset[str]:
    return frozenset(name for name, component in COMPONENTS.items() if mark in dict(component.marks))


def census(state: Duel) -> Counter[Hashable]:
    agora, pantheon = state.agora, state.pantheon
    plots = [plot for hand in agora.plots for plot in hand]
    piles = [
        state.on_offer,
        state.wonder_deck,
        *state.decks,
        state.structure.cards.values(),
        state.boxed,
        state.discards,
        state.foundations.values(),
        state.out,
        state.military.values(),
        state.progress,
        state.spare_progress.names([*state.progress_box, *agora.buried, *pantheon.on_enki]),
        *(city.unbuilt for city in state.cities),
        # A Decree stays in the Senate whoever enjoys it.
        *(
            [name for name in city.holdings if COMPONENTS[name].kind is not Kind.DECREE]
            for city in state.cities
        ),
        agora.decrees.faces,
        ["Decree in the Senate"] * sum(map(len, agora.chambers)),
        agora.conspiracies.names([*agora.deck, *(plot.number for plot in plots)]),
        [plot.card for plot in plots if plot.card],
        *(
            [f"cube of seat {seat}"] * (left + sum(agora.cubes[seat]))
            for seat, left in enumerate(agora.supply)
        ),
        *map(pantheon.gods.names, (*pantheon.decks.values(), pantheon.spaces.values())),
        pantheon.tokens.values(),
        # The Gate waits beside the board until Age II.
        pantheon.gods.faces[:1] if state.age < 2 else (),
        *pantheon.waiting,
    ]
    return Counter(name for pile in piles for name in pile)
