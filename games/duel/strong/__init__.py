"""What the search needs to know of Duel."""

from importlib.resources import files

from games.core import Learned, Seat, Strategy, Tree
from games.duel.redeal import reshuffle
from games.duel.rules.agora.conspiring import prepared
from games.duel.rules.base.ages import LAST_AGE
from games.duel.rules.base.turn import Turn
from games.duel.state import Duel, rival_of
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


def _in_doubt(state: Duel, seat: Seat) -> bool:
    return state.drafting or bool(state.agora.plots and prepared(state, rival_of(seat)))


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
        # Over a whole game of Agora, the network has not beaten the linear sums.
        trusted=lambda state: not state.agora.chambers or state.age == LAST_AGE,
    ),
    tree=Tree(moves=moves, unseen=_unseen, in_doubt=_in_doubt, reshuffle=reshuffle),
)
