"""The three ways to activate a god: from the Pantheon, through the Gate, and by the Divine Theater."""

from dataclasses import dataclass
from functools import cache
from itertools import combinations

from games.core import Decision, Seat
from games.duel.cards import COMPONENTS, Deed, Kind, Mythology, Perk, Tally, names_of, tally_of
from games.duel.events import Activated
from games.duel.rules.effects import acquire, does
from games.duel.rules.pantheon.board import GATE, SPACES, clear_enki, offers_progress, reveal_gods
from games.duel.rules.steps import Act, Move, Pick
from games.duel.state import Duel

NEAREST_PRICE = 3


def space_price(space: int, seat: Seat) -> int:
    return NEAREST_PRICE + (SPACES[-1] - space if seat else space - SPACES[0])


@cache
def _full_price(god: str | None, space: int, seat: Seat) -> int:
    return space_price(space, seat) * (2 if god == GATE else 1)


def god_price(god: str | None, space: int, seat: Seat, tally: Tally, offerings: tuple[str, ...] = ()) -> int:
    price = _full_price(god, space, seat) - tally[Perk.GOD_DISCOUNT]
    return max(price - tally_of(offerings)[Perk.OFFERING_VALUE], 0)


def activations(state: Duel, seat: Seat) -> list[Move]:
    city, faces = state.cities[seat], state.pantheon.gods.faces
    means = city.funds + city.tally[Perk.OFFERING_VALUE] + city.tally[Perk.GOD_DISCOUNT]
    return [
        _ACTIVATIONS[faces[number]]
        for space, number in sorted(state.pantheon.spaces.items())
        if _full_price(faces[number], space, seat) <= means
    ]


@dataclass(frozen=True, slots=True)
class Activate(Move):
    god: str

    def play(self, state: Duel, seat: Seat) -> Decision[Duel] | None:
        payment = SpendOfferings(seat, self.god, state.pantheon.space_of(self.god))
        if state.cities[seat].tally[Kind.OFFERING]:
            return payment
        payment.resolve(state, ())
        return None


_ACTIVATIONS = {god: Activate(god) for god in names_of(Kind.GOD)}


@dataclass(slots=True)
class SpendOfferings(Pick):
    god: str
    space: int

    def price(self, state: Duel, offerings: tuple[str, ...]) -> int:
        return god_price(self.god, self.space, self.seat, state.cities[self.seat].tally, offerings)

    def options(self, state: Duel) -> list[tuple[str, ...]]:
        city = state.cities[self.seat]
        held = sorted(city.held(Kind.OFFERING))
        sets = (spent for count in range(len(held), -1, -1) for spent in combinations(held, count))
        return [spent for spent in sets if self.price(state, spent) <= city.funds]

    def resolve(self, state: Duel, offerings: tuple[str, ...]) -> None:
        city, price = state.cities[self.seat], self.price(state, offerings)
        city.pay(price)
        for offering in offerings:
            city.remove(offering)
        state.out += offerings
        del state.pantheon.spaces[self.space]
        state.note(Activated(self.seat, self.god, price, offerings))
        acquire(state, self.seat, self.god)


@does(Deed.OPEN_GATE)
@dataclass(slots=True)
class OpenGate(Act):
    def run(self, state: Duel) -> None:
        tops = tuple(deck[0] for deck in state.pantheon.decks.values() if deck)
        reveal_gods(state, tops)
        state.then(CallGod(self.seat, tops))


@does(Deed.SEARCH_MYTHOLOGY)
@dataclass(slots=True)
class ChooseMythology(Pick):
    def options(self, state: Duel) -> list[Mythology]:
        return [mythology for mythology, deck in state.pantheon.decks.items() if deck]

    def resolve(self, state: Duel, mythology: Mythology) -> None:
        deck = state.pantheon.decks[mythology]
        reveal_gods(state, deck)
        state.then(CallGod(self.seat, deck, restack=True))


@dataclass(slots=True)
class CallGod(Pick):
    """Activate, for nothing, one of the gods shown from the decks."""

    numbers: tuple[int, ...]
    restack: bool = False

    def options(self, state: Duel) -> list[str]:
        return state.pantheon.gods.names(self.numbers)

    def resolve(self, state: Duel, god: str) -> None:
        pantheon, mythology = state.pantheon, COMPONENTS[god].mythology
        assert mythology
        chosen = pantheon.gods.number_of(god)
        pantheon.decks[mythology] = tuple(number for number in pantheon.decks[mythology] if number != chosen)
        if offers_progress(state, [number for number in self.numbers if number != chosen]):
            clear_enki(state)
        state.note(Activated(self.seat, god, 0, ()))
        if self.restack and len(pantheon.decks[mythology]) > 1:
            state.then(Restack(self.seat, mythology))
        acquire(state, self.seat, god)


@dataclass(slots=True)
class Restack(Pick):
    """Which of the two gods left goes on top."""

    mythology: Mythology

    def options(self, state: Duel) -> list[str]:
        return sorted(state.pantheon.gods.names(state.pantheon.decks[self.mythology]))

    def resolve(self, state: Duel, top: str) -> None:
        names = sorted(self.options(state), key=lambda god: god != top)
        state.pantheon.gods.rearrange(state.pantheon.decks[self.mythology], names, by=self.seat)
