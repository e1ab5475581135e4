"""For the `strong` player: `easy` suggests answers and plays out the turn, and an evaluation decides."""

from dataclasses import replace
from random import Random

from games.core import Answer, Question, Strategy
from games.senatus.easy import decide
from games.senatus.easy.hunches import HUNCHES
from games.senatus.easy.judge import Judge
from games.senatus.state import Senatus
from games.senatus.strong.candidates import candidates
from games.senatus.strong.evaluation import evaluate
from games.senatus.strong.moments import clock
from games.senatus.view import view

_STEADY = replace(HUNCHES, whim=0, opening_whim=0)


def playout(state: Senatus, question: Question, rng: Random) -> Answer:
    return decide(Judge(view(state, question.seat), question.seat, _STEADY), question, rng)


STRATEGY = Strategy(
    evaluate=evaluate,
    playout=playout,
    candidates=candidates,
    clock=clock,
    horizon=1,
    effort=40,
    # At set-up the forecast ranks the agendas alike in every game, so rivals could guess which were kept.
    variety=0.04,
)
