"""The rules, one at a time, for a player's first game."""

from collections.abc import Iterator

from games.core import Question, Tip
from games.senator.cards import CONSUL, Agenda
from games.senator.rules.awarding import AwardAgenda, UseVeto
from games.senator.rules.debate import ChooseSubject, TakeAction
from games.senator.state import TURNS
from games.senator.view import View


class Tips(Tip):
    GOAL = (
        "Hold the most agendas after three turns. You win them in debates, one at a time, by outbidding the "
        "others with your number cards."
    )
    DOCKET = (
        "The docket is this turn's agendas and consuls. The turn ends when it is empty, or every hand is, and"
        " your cards must last until then."
    )
    BIDDING = (
        "Add cards until your total beats the top bid, or withdraw. Cards that win a debate are gone until "
        "the next turn."
    )
    ASSASSIN = (
        "Everyone has one 🗡 assassin a turn. It ends a debate with no winner, and every card on show is lost,"
        " so a big bid is a risk while a rival holds one."
    )
    CONFLICTS = (
        "An agenda that you hold is “claimed”, and opposes its two neighbours in the picture's ring. If you "
        "receive one of those, there is a conflict, and you lose both kinds."
    )
    GIFTS = (
        "You may keep an agenda that you win, or give it to a rival. If it opposes any that they have "
        "claimed, they lose those: the gift is an attack."
    )
    CONSULS = (
        "A consul scores nothing, but makes all your claimed agendas “completed”. No conflict can touch "
        "those."
    )
    IMPERIAL = (
        "An Imperial agenda is safe from the moment that you win it, and the most of them breaks a tie."
    )
    VETO = "The veto refuses one agenda that a rival gives you. Whoever wins Taxes may take it."
    EVENTS = "Each turn has one ⚡ event, which changes a rule until the turn ends. The picture shows it."
    NEW_TURN = "A new turn gives everyone all their cards back. Your agendas stay."
    LAST_TURN = "This is the last turn, so cards that you keep are worth nothing."


def tips(question: Question, view: View) -> Iterator[Tip]:
    step = question.step
    debating, awarding = isinstance(step, TakeAction), isinstance(step, AwardAgenda)
    subject = view.subject if debating else None
    matters = {
        Tips.GOAL: True,
        Tips.GIFTS: awarding,
        Tips.VETO: isinstance(step, UseVeto) or view.veto == view.seat,
        Tips.DOCKET: True,
        Tips.ASSASSIN: debating,
        Tips.CONFLICTS: True,
        Tips.BIDDING: debating,
        Tips.CONSULS: subject is CONSUL or (isinstance(step, ChooseSubject) and view.consuls > 0),
        Tips.IMPERIAL: subject is Agenda.IMPERIAL,
        Tips.NEW_TURN: view.turn > 1,
        Tips.LAST_TURN: view.turn == TURNS,
        Tips.EVENTS: view.event is not None,
    }
    return (tip for tip, now in matters.items() if now)
