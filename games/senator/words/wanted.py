"""Why a player's phone rings. Anyone may read it."""

from games.core import Question
from games.senator.rules.awarding import AwardAgenda, UseVeto
from games.senator.rules.debate import ChooseSubject, TakeAction
from games.senator.rules.powers import ExercisePower
from games.senator.words.terms import mention


def wanted(question: Question) -> str:
    match question.step:
        case ChooseSubject():
            return "choose what to debate"
        case TakeAction(subject=subject):
            return f"bid for {mention(subject)}, or withdraw"
        case ExercisePower(agenda=agenda) | AwardAgenda(agenda=agenda):
            return f"you won {agenda}, so say what becomes of it"
        case UseVeto(agenda=agenda):
            return f"accept {agenda}, or veto it"
    return "your turn"
