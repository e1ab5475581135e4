"""Why a player's phone rings. Anyone may read it."""

from games.core import Question
from games.duel.rules.base.ages import ChooseStarter
from games.duel.view import View


def wanted(question: Question, view: View) -> str:
    if view.drafting:
        return "draft a Wonder"
    return "choose who starts the Age" if isinstance(question.step, ChooseStarter) else "your turn"
