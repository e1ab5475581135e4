"""The rules, one at a time, for a player's first game."""

from collections.abc import Iterator

from games.core import Question, Tip
from games.senator.cards import CONSUL, Agenda, Card
from games.senator.rules.awarding import AwardAgenda, UseVeto
from games.senator.rules.debate import ChooseSubject, TakeAction
from games.senator.rules.powers import ExercisePower
from games.senator.state import TURNS
from games.senator.view import View


class Tips(Tip):
    GOAL = (
        "Hold the most agendas after three turns. You win them in debates, one at a time, by outbidding the "
        "others with your number cards."
    )
    CARDS = (
        "Everyone has the same cards, face up, and they must last the whole turn: all the debates on the "
        "docket. Spend them on those that you need."
    )
    BIDDING = (
        "Add cards until your total beats the top bid, or withdraw. Cards that win a debate are gone until "
        "the next turn."
    )
    ASSASSIN = (
        "Your assassin ends a debate with no winner, and every card on show is lost. It is best used on a "
        "rival's big bid."
    )
    CHOOSING = "Whoever won or assassinated the last debate picks the next. What is never debated stays."
    CONFLICTS = (
        "Each agenda but Imperial opposes two others. Receive one that opposes any you have claimed, and you "
        "lose those and the new one."
    )
    GIFTS = (
        "You may keep an agenda that you win, or give it to a rival. If it opposes any that they have "
        "claimed, they lose those: the gift is an attack."
    )
    POWERS = "An agenda's power is its winner's to use, even if the agenda then goes to somebody else."
    CONSULS = "A consul scores nothing, but completes all your claimed agendas. No conflict can touch those."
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
        Tips.CONFLICTS: awarding or (isinstance(subject, Agenda) and bool(view.me.claimed)),
        Tips.POWERS: isinstance(step, ExercisePower),
        Tips.VETO: isinstance(step, UseVeto) or view.veto == view.seat,
        Tips.BIDDING: debating,
        Tips.CARDS: debating or isinstance(step, ChooseSubject),
        Tips.CONSULS: subject is CONSUL,
        Tips.IMPERIAL: subject is Agenda.IMPERIAL,
        Tips.CHOOSING: isinstance(step, ChooseSubject),
        Tips.ASSASSIN: debating and view.top_bid > 0 and Card.ASSASSIN in view.me.hand,
        Tips.NEW_TURN: view.turn > 1,
        Tips.LAST_TURN: view.turn == TURNS,
        Tips.EVENTS: view.event is not None,
    }
    return (tip for tip, now in matters.items() if now)
