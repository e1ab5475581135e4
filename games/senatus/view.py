"""What a seat knows: the board, the backs of all face-down cards, and the faces of its own."""

from dataclasses import dataclass
from functools import cached_property

from games.core import Seat
from games.core.copying import copy_of
from games.senatus.board import Board
from games.senatus.cards import CardSet
from games.senatus.chores import Chore, chores_left
from games.senatus.effects import Effect
from games.senatus.pieces import LAWFUL, VOTE_POOLS, Faction, Phase
from games.senatus.projection import StillToCome, board_at_scoring, rest_of_move, still_to_come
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


@dataclass(frozen=True)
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

    @cached_property
    def at_scoring(self) -> Board:
        return board_at_scoring(self.board, self.still_to_come)

    @cached_property
    def board_for_agendas(self) -> Board:
        """After the second Recess, as the last would find it: the votes and the seat's one cube are home."""
        board, seat = self.board, self.seat
        if seat is None or board.recess < len(board.recess_after) or board.recesses_scored == board.recess:
            return board
        then = copy_of(self.at_scoring)
        is_to_come = board.phase is Phase.ROUND or Chore.CUBE in self.chores
        then.supply[seat] += is_to_come and any(board.cubes[each][seat] for each in LAWFUL)
        then.supply[seat] += sum(then.cubes[pool][seat] for pool in VOTE_POOLS)
        return then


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
