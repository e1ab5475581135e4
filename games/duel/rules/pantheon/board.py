"""Filling the Pantheon in Age I, and opening it in Age II."""

from collections.abc import Sequence
from dataclasses import dataclass

from games.core import Seat
from games.duel.cards import COMPONENTS, Deed, Kind, Mythology, names_of
from games.duel.events import ChoseGod, EnkiOffered, GodPlaced, GodsRevealed, TookToken
from games.duel.rules.base.science import draw_progress
from games.duel.rules.steps import Act, Pick
from games.duel.state import Duel

GATE = "The Gate"
SPACES = range(1, 7)
GODS_DRAWN = 2
ENKI_TOKENS = 2
GODS_OF = {
    mythology: [god for god in names_of(Kind.GOD) if COMPONENTS[god].mythology is mythology]
    for mythology in Mythology
}


def collect_token(state: Duel, seat: Seat, slot: int) -> None:
    if token := state.pantheon.tokens.pop(slot, None):
        state.cities[seat].add(token)
        state.note(TookToken(seat, token))
        if mythology := COMPONENTS[token].mythology:
            state.then(DrawGods(seat, mythology))


def empty_spaces(state: Duel) -> list[int]:
    return [space for space in SPACES if space not in state.pantheon.spaces]


@dataclass(slots=True)
class DrawGods(Act):
    mythology: Mythology

    def run(self, state: Duel) -> None:
        state.pantheon.gods.show(state.pantheon.decks[self.mythology][:GODS_DRAWN], self.seat)
        state.then(PlaceGod(self.seat, self.mythology))


@dataclass(frozen=True, slots=True)
class Enthrone:
    god: str
    space: int


@dataclass(slots=True)
class PlaceGod(Pick):
    mythology: Mythology

    def options(self, state: Duel) -> list[Enthrone]:
        drawn = state.pantheon.gods.names(state.pantheon.decks[self.mythology][:GODS_DRAWN])
        return [Enthrone(god, space) for god in drawn for space in empty_spaces(state)]

    def resolve(self, state: Duel, choice: Enthrone) -> None:
        pantheon = state.pantheon
        deck = pantheon.decks[self.mythology]
        drawn = deck[:GODS_DRAWN]
        names = sorted(pantheon.gods.names(drawn), key=lambda god: god != choice.god)
        pantheon.gods.rearrange(drawn, names, by=self.seat)
        pantheon.spaces[choice.space], pantheon.decks[self.mythology] = deck[0], deck[1:]
        state.note(GodPlaced(self.seat, self.mythology, choice.space))
        state.whisper(self.seat, ChoseGod(choice.god))


def open_pantheon(state: Duel) -> None:
    pantheon = state.pantheon
    reveal_gods(state, [pantheon.spaces[space] for space in sorted(pantheon.spaces)])
    pantheon.spaces[empty_spaces(state)[0]] = pantheon.gods.number_of(GATE)


def offers_progress(state: Duel, numbers: Sequence[int]) -> bool:
    """Whether Enki is among these gods."""
    return any(
        Deed.TAKE_SHOWN_PROGRESS in COMPONENTS[god].deeds for god in state.pantheon.gods.names(numbers)
    )


def reveal_gods(state: Duel, numbers: Sequence[int]) -> None:
    pantheon = state.pantheon
    pantheon.gods.reveal(numbers)
    state.note(GodsRevealed(tuple(pantheon.gods.names(numbers))))
    if offers_progress(state, numbers):
        pantheon.on_enki = draw_progress(state, ENKI_TOKENS)
        del state.progress_box[:ENKI_TOKENS]
        state.spare_progress.reveal(pantheon.on_enki)
        state.note(EnkiOffered(tuple(state.spare_progress.names(pantheon.on_enki))))


def clear_enki(state: Duel) -> None:
    state.progress_box += state.pantheon.on_enki
    state.pantheon.on_enki = []
