"""What a seat, or a spectator, may know."""

from collections.abc import Iterable
from dataclasses import dataclass
from string import ascii_uppercase

from games.core import Seat
from games.duel.cards import COMPONENTS, Back, Box, Kind, Mythology, Symbol, Tally, Victory, of_kind, tally_of
from games.duel.facedown import FaceDown
from games.duel.rules.agora.conspiracies import boxed_until
from games.duel.rules.agora.conspiring import DRAWN
from games.duel.rules.base.ages import LAST_AGE
from games.duel.rules.base.prices import Price, price_of
from games.duel.rules.base.science import symbols_of
from games.duel.rules.base.scoring import score
from games.duel.rules.expansion import Category
from games.duel.rules.pantheon.board import SPACES
from games.duel.rules.pantheon.gods import snake_card
from games.duel.state import SEATS, Duel, rival_of
from games.duel.structure import Shape

_LETTERS = ascii_uppercase.replace("I", "")
"""One for each place in a structure. An I would be taken for a figure, or for the Age."""


@dataclass(frozen=True, slots=True)
class CityView:
    coins: int
    savings: int
    holdings: tuple[str, ...]
    unbuilt: tuple[str, ...]
    symbols: tuple[Symbol, ...]
    score: dict[Category, int]

    @property
    def tally(self) -> Tally:
        return tally_of(self.holdings)

    @property
    def funds(self) -> int:
        return self.coins + self.savings

    @property
    def points(self) -> int:
        return sum(self.score.values())

    def held(self, *kinds: Kind) -> list[str]:
        return of_kind(self.holdings, *kinds)


@dataclass(frozen=True, slots=True)
class Lying:
    """A card in the structure."""

    slot: int
    row: int
    x: int
    back: Back
    card: str | None
    """None while it is face down."""
    letter: str
    """What an accessible, face-up card goes by in pictures and menus, for as long as it lies there. Others
    have none."""
    token: str | None


@dataclass(frozen=True, slots=True)
class ChamberView:
    cubes: tuple[int, ...]
    controller: Seat | None
    decrees: tuple[str | None, ...]


@dataclass(frozen=True, slots=True)
class PlotView:
    name: str | None
    prepared: bool
    triggered: bool


@dataclass(frozen=True, slots=True)
class AgoraView:
    chambers: tuple[ChamberView, ...]
    supply: tuple[int, ...]
    plots: tuple[tuple[PlotView, ...], ...]
    deck: tuple[str | None, ...]
    buried: tuple[str | None, ...]

    def held_by(self, seat: Seat) -> int:
        return sum(each.controller == seat for each in self.chambers)


@dataclass(frozen=True, slots=True)
class SpaceView:
    mythology: Mythology | None
    god: str | None


@dataclass(frozen=True, slots=True)
class PantheonView:
    spaces: dict[int, SpaceView | None]
    decks: dict[Mythology, tuple[str | None, ...]]
    on_enki: tuple[str, ...]
    snakes: tuple[str | None, ...]
    """The opponent's card whose symbol each seat shares."""
    minerva: int | None

    def space_of(self, god: str) -> int:
        return next(space for space, filled in self.spaces.items() if filled and filled.god == god)


@dataclass(frozen=True, slots=True)
class Unseen:
    """What a spectator could not see until the game was over."""

    face_down: tuple[str, ...]
    boxed: tuple[str, ...]
    """Of the Ages that were reached."""
    conspiracies: tuple[tuple[str, ...], ...]
    """By seat, and empty without Agora."""
    next_conspiracies: tuple[str, ...]
    buried: tuple[str, ...]
    decrees: tuple[tuple[str, ...], ...]
    """By Chamber."""
    gods: dict[int, str]
    """By Pantheon space."""


@dataclass(frozen=True, slots=True)
class View:
    seat: Seat | None
    active: Seat
    age: int
    cities: tuple[CityView, ...]
    on_offer: tuple[str, ...]
    drafting: bool
    shape: Shape
    structure: tuple[Lying, ...]
    discards: tuple[str, ...]
    boxed_seen: tuple[str, ...]
    pawn: int
    military: dict[int, str]
    progress: tuple[str, ...]
    agora: AgoraView | None
    pantheon: PantheonView | None
    victory: Victory | None
    winners: tuple[Seat, ...]
    unseen: Unseen | None
    """None until the game is over."""

    @property
    def buyer(self) -> Seat:
        """Whose prices are shown: the viewer's, and for a spectator the active player's."""
        return self.active if self.seat is None else self.seat

    @property
    def mine(self) -> CityView:
        return self.cities[self.buyer]

    @property
    def theirs(self) -> CityView:
        return self.cities[rival_of(self.buyer)]

    @property
    def available(self) -> dict[str, str]:
        """The cards that can be taken, each with its letter, from left to right."""
        from_left = sorted(self.structure, key=lambda each: each.x)
        return {each.card: each.letter for each in from_left if each.card and each.letter}

    @property
    def to_take(self) -> tuple[str, ...]:
        """What the next pick is made from: the Wonders of the draft, or the available cards."""
        return () if self.winners else self.on_offer if self.drafting else tuple(self.available)

    def covering(self, lying: Lying) -> list[Lying]:
        """The cards that lie on this one."""
        return [each for each in self.structure if each.row == lying.row + 1 and abs(each.x - lying.x) == 1]

    def price(self, name: str, seat: Seat | None = None) -> Price:
        buyer = self.buyer if seat is None else seat
        return price_of(COMPONENTS[name], self.cities[buyer].tally, self.cities[rival_of(buyer)].tally)


def view(state: Duel, seat: Seat | None) -> View:
    return View(
        seat=seat,
        active=state.active,
        age=state.age,
        cities=tuple(_city(state, each) for each in SEATS),
        on_offer=tuple(state.on_offer),
        drafting=state.drafting,
        shape=state.structure.shape,
        structure=_structure(state),
        discards=tuple(state.discards),
        boxed_seen=() if seat is None else tuple(boxed_until(state, state.cities[seat].box_seen)),
        pawn=state.pawn,
        military=dict(state.military),
        progress=tuple(state.progress),
        agora=_agora(state, seat) if Box.AGORA in state.expansions else None,
        pantheon=_pantheon(state, seat) if Box.PANTHEON in state.expansions else None,
        victory=state.victory,
        winners=state.outcome.winners if state.outcome else (),
        unseen=_unseen(state) if state.outcome else None,
    )


def _unseen(state: Duel) -> Unseen:
    agora, gods = state.agora, state.pantheon.gods

    def hidden(pile: FaceDown, numbers: Iterable[int]) -> tuple[str, ...]:
        return tuple(pile.faces[number] for number in numbers if not pile.known(number, None))

    return Unseen(
        face_down=tuple(state.structure.cards[slot] for slot in state.structure.face_down),
        boxed=tuple(state.boxed if state.age == LAST_AGE else boxed_until(state, state.age)),
        conspiracies=tuple(
            hidden(agora.conspiracies, (plot.number for plot in plots)) for plots in agora.plots
        ),
        next_conspiracies=hidden(agora.conspiracies, agora.deck[:DRAWN]),
        buried=tuple(state.spare_progress.names(agora.buried)),
        decrees=tuple(hidden(agora.decrees, numbers) for numbers in agora.chambers),
        gods={
            space: gods.faces[number]
            for space, number in sorted(state.pantheon.spaces.items())
            if not gods.known(number, None)
        },
    )


def _city(state: Duel, seat: Seat) -> CityView:
    city = state.cities[seat]
    symbols = tuple(symbols_of(state, seat))
    return CityView(city.coins, city.savings, city.holdings, tuple(city.unbuilt), symbols, score(state, seat))


def _structure(state: Duel) -> tuple[Lying, ...]:
    structure = state.structure
    slots, face_down = structure.slots, structure.face_down
    from_open_row = sorted(range(len(slots)), key=lambda slot: -slots[slot].row)
    letters = {
        slot: _LETTERS[from_open_row.index(slot)] for slot in structure.accessible if slot not in face_down
    }
    lying = []
    for slot, card in structure.cards.items():
        back, face = COMPONENTS[card].back, None if slot in face_down else card
        assert back
        token = state.pantheon.tokens.get(slot)
        lying.append(Lying(slot, slots[slot].row, slots[slot].x, back, face, letters.get(slot, ""), token))
    return tuple(lying)


def _agora(state: Duel, seat: Seat | None) -> AgoraView:
    agora = state.agora
    return AgoraView(
        chambers=tuple(
            ChamberView(
                tuple(cubes[chamber] for cubes in agora.cubes),
                controller,
                tuple(agora.decrees.known(number, seat) for number in agora.chambers[chamber]),
            )
            for chamber, controller in enumerate(agora.controllers())
        ),
        supply=tuple(agora.supply),
        plots=tuple(
            tuple(
                PlotView(agora.conspiracies.known(plot.number, seat), bool(plot.card), plot.triggered)
                for plot in plots
            )
            for plots in agora.plots
        ),
        deck=tuple(agora.conspiracies.known(number, seat) for number in agora.deck),
        buried=tuple(state.spare_progress.known(number, seat) for number in agora.buried),
    )


def _pantheon(state: Duel, seat: Seat | None) -> PantheonView:
    pantheon, gods = state.pantheon, state.pantheon.gods
    filled = {
        space: SpaceView(COMPONENTS[gods.faces[number]].mythology, gods.known(number, seat))
        for space, number in pantheon.spaces.items()
    }
    return PantheonView(
        spaces={space: filled.get(space) for space in SPACES},
        decks={
            mythology: tuple(gods.known(number, seat) for number in deck)
            for mythology, deck in pantheon.decks.items()
        },
        on_enki=tuple(state.spare_progress.names(pantheon.on_enki)),
        snakes=tuple(snake_card(state, each) for each in SEATS),
        minerva=pantheon.minerva,
    )
