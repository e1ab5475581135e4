"""What the search needs to know of Duel."""

from importlib.resources import files

from games.core import Learned, Seat, Strategy, Tree
from games.duel.redeal import reshuffle
from games.duel.rules.agora.conspiring import prepared
from games.duel.rules.base.turn import Turn
from games.duel.state import SEATS, Duel, rival_of
from games.duel.strong.evaluation import evaluate
from games.duel.strong.features import features
from games.duel.strong.playout import candidates, clock, moves, playout


def _unseen(state: Duel) -> object:
    agora = state.agora
    return (
        state.age,
        state.chance.draws,
        len(state.structure.face_down),
        len(state.wonder_deck),
        *map(len, (*agora.decrees.clues, *agora.conspiracies.clues, *state.pantheon.gods.clues)),
    )


def _outcome_key(state: Duel) -> object:
    """All that a draw may have settled. What no seat has seen is left out, since a later draw settles it."""
    structure, agora, pantheon = state.structure, state.agora, state.pantheon
    return (
        [card for slot, card in structure.cards.items() if slot not in structure.face_down],
        [city.holdings for city in state.cities],
        state.outcome,
        state.on_offer,
        state.boxed if any(city.box_seen for city in state.cities) else (),
        [
            sorted(pile.clues[seat].items())
            for pile in (agora.conspiracies, state.spare_progress)
            for seat in SEATS
        ],
        [*agora.decrees.clues[0]],
        pantheon.gods.faces,
        state.drafting and state.chance.seed,
    )


def _in_doubt(state: Duel, seat: Seat) -> bool:
    return state.drafting or bool(state.agora.plots and prepared(state, rival_of(seat)))


TREE = Tree[Duel](
    moves=moves,
    unseen=_unseen,
    in_doubt=_in_doubt,
    outcome_key=_outcome_key,
    keeps_up_appearances=True,
    reshuffle=reshuffle,
)

STRATEGY = Strategy[Duel](
    evaluate=evaluate,
    playout=playout,
    candidates=candidates,
    clock=clock,
    horizon=3,
    effort=1200,
    learned=Learned(
        features=features,
        settled=lambda state: type(state.steps[-1]) is Turn,
        weights=files(__package__) / "network.npz",
    ),
    tree=TREE,
)
