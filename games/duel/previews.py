"""How far a choice is tried out, to say what it is worth."""

from collections.abc import Sequence

from games.core import Answer, Decision, OneOf, PreviewRules, Question
from games.duel.events import DecreeRevealed, GodsRevealed, Saw
from games.duel.rules.agora.conspiring import KeepConspiracy
from games.duel.rules.base.ages import ChooseStarter
from games.duel.rules.base.draft import DraftWonder
from games.duel.rules.base.turn import Turn
from games.duel.rules.pantheon.board import PlaceGod
from games.duel.state import Duel

_NEW_MOVES = (Turn, ChooseStarter, DraftWonder)
_UNSEEN_AND_UNSCORED = (KeepConspiracy, PlaceGod)


def _follow_ups(question: Question) -> Sequence[Answer]:
    assert isinstance(question, OneOf)
    return () if isinstance(question.step, _NEW_MOVES + _UNSEEN_AND_UNSCORED) else question.options


def _another_choice_waits(state: Duel) -> bool:
    """The last choice of a move is played out, since it may end the game."""
    return any(isinstance(step, Decision) for step in state.steps[:-1])


# A card that is turned up is no surprise: it scores nothing until somebody takes it.
PREVIEWS = PreviewRules[Duel](
    surprises=(DecreeRevealed, GodsRevealed, Saw),
    follow_ups=_follow_ups,
    stands_alone=_another_choice_waits,
)
