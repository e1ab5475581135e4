"""What the search needs to know of Duel."""

from games.core import Strategy
from games.duel.state import Duel
from games.duel.strong.evaluation import evaluate
from games.duel.strong.playout import candidates, clock, playout

STRATEGY = Strategy[Duel](
    evaluate=evaluate, playout=playout, candidates=candidates, clock=clock, horizon=3, effort=400
)
