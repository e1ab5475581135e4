"""For the `strong` player: a search of its own turn, and an evaluation that self-play has fitted."""

from games.core import Strategy
from games.senatus.strong.candidates import candidates
from games.senatus.strong.evaluation import evaluate
from games.senatus.strong.turn import search_turn

STRATEGY = Strategy(
    evaluate=evaluate,
    candidates=candidates,
    search=search_turn,
    effort=200,
    # Or it would open every game alike, and rivals could guess which agendas it had kept.
    variety=0.03,
)
