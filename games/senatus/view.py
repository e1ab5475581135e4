"""What a seat knows: the board, the backs of all face-down cards, and the faces of its own."""

from dataclasses import dataclass

from games.core import Seat
from games.core.copying import copy_of
from games.senatus.board import Board
from games.senatus.cards import CardSet
from games.senatus.chores import Chore, chores_left
from games.senatus.effects import Effect
from games.senatus.pieces import Faction
from games.senatus.projection import StillToCome, rest_of_move, still_to_come
from games.senatus.rules.scoring import ScoreSupport
from games.senatus.state import Secrets, Senatus


@dataclass(frozen=True, slots=True)
class Backs:
    hand: tuple[Faction, ...]
    arriving: tuple[Faction, ...]
    agendas: int


@dataclass(frozen=True, slots=True)
class Faces:
    """One player's face-down cards, turned up after the game."""

    hand: tuple[str, ...]
    discarded: tuple[str, ...]
    abandoned: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class View:
    seat: Seat | None
    board: Board
    backs: tuple[Backs, ...]
    deck_sizes: dict[Faction, int]
    at_war: bool
    """The scoring is held up by the Legions' war, and only Support is still to come."""
    still_to_come: StillToCome
    faces: tuple[Faces, ...]
    """Empty until the game is over."""
    hand: tuple[str, ...] = ()
    agendas: tuple[str, ...] = ()
    offered: tuple[str, ...] = ()
    held_back: tuple[str, ...] = ()
    chores: frozenset[Chore] = frozenset()
    """What the Recess under way, or the one after this round, has still to ask of the seat."""
    rest_of_move: tuple[Effect, ...] = ()

    @property
    def cards(self) -> CardSet:
        return self.board.cards


def view(state: Senatus, seat: Seat | None) -> View:
    backs_of = state.cards.backs
    public = (
        copy_of(state.board),
        tuple(Backs(backs_of(own.hand), backs_of(own.arriving), len(own.agendas)) for own in state.secrets),
        {faction: len(deck) for faction, deck in state.faction_decks.items()},
        state.board.with_legions and ScoreSupport() in state.steps,
        still_to_come(state),
        tuple(map(_faces, state.secrets)) if state.outcome else (),
    )
    if seat is None:
        return View(None, *public)
    own = state.secrets[seat]
    return View(
        seat,
        *public,
        tuple(sorted(own.hand)),
        (*own.agendas, *own.keeping),
        tuple(own.offered),
        tuple(own.held_back),
        chores_left(state, seat),
        rest_of_move(state) or (),
    )


def _faces(own: Secrets) -> Faces:
    return Faces(tuple(sorted(own.hand)), tuple(own.discarded), tuple(own.abandoned))
