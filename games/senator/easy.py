"""Rules of thumb. Worth is counted in agendas gained on the rest of the table."""

from collections.abc import Sequence
from functools import singledispatch
from random import Random
from typing import Any

from games.core import Answer, Decision, OneOf, Question, Seat
from games.senator.cards import AGENDAS, CONSUL, Agenda, Card, Cards, Subject
from games.senator.rules.awarding import AwardAgenda, UseVeto
from games.senator.rules.debate import WITHDRAW, ChooseSubject, TakeAction
from games.senator.rules.powers import ClaimExtra, NameDiscard, RecoverCard, RemoveSubject, TakeVeto, victims
from games.senator.state import TURNS, Player
from games.senator.view import View

_IMPERIAL = 1.4
_POWER = 0.15
_COMPLETING = 0.4
"""For each agenda made safe."""
_SUBJECT_TO_COME = 0.8
_ASSASSIN = 3
"""In influence."""
_JUMP = 0.4
"""How much of the way to its limit a raise goes."""


def easy(view: View, question: Question, rng: Random) -> Answer:
    assert isinstance(question, OneOf)
    mood = rng.uniform(0.8, 1.2)
    if isinstance(question.step, TakeAction):
        return _action(view, question.step, question.options, mood)
    options = [option for option in question.options if option is not None]
    rng.shuffle(options)
    best = max(options, key=lambda option: _appeal(question.step, view, option))
    may_decline = None in question.options
    return None if may_decline and _appeal(question.step, view, best) < 0 else best


def _action(view: View, step: TakeAction, actions: Sequence[Cards], mood: float) -> Cards:
    """Raise while the price is fair; else kill a debate that costs rivals dear."""
    limit = _fair_price(view, step.subject, mood) - view.me.bid
    raises = [cards for cards in actions if cards and Card.ASSASSIN not in cards and sum(cards) <= limit]
    if raises:
        # Creeping up by ones would keep people waiting, so jump, but not past what any rival can match.
        reach = max(rival.bid + sum(rival.hand) for rival in view.rivals.values() if not rival.withdrawn)
        aim = min(_JUMP * limit, reach - view.me.bid)
        return next((cards for cards in raises if sum(cards) >= aim), raises[0])
    assassin = next((cards for cards in actions if Card.ASSASSIN in cards), None)
    if assassin and view.top_bid:
        at_risk = 0 if step.subject is CONSUL else len(view.me.opposing(step.subject))
        gain = view.top_bid + 2 * at_risk - view.me.bid - sum(assassin)
        # An assassin is worth less as the turn runs out.
        if gain >= mood * min(view.subjects_left + 1, 2 * _ASSASSIN):
            return assassin
    return WITHDRAW


def _fair_price(view: View, subject: Subject, mood: float) -> float:
    """Divide the seat's influence between this subject and its share of those to come."""
    worth = mood * _worth(view, subject)
    to_come = _SUBJECT_TO_COME * view.subjects_left / len(view.players)
    return (sum(view.me.hand) + view.me.bid) * (worth / (worth + to_come)) if worth else 0


def _worth(view: View, subject: Subject) -> float:
    if subject is CONSUL:
        # Completing matters less as the last docket runs out.
        danger = 1 if view.turn < TURNS else min(len(view.docket) / 5, 1)
        return _COMPLETING * len(view.me.claimed) * danger
    if subject is Agenda.IMPERIAL:
        return _IMPERIAL
    award = max(_award_worth(view, subject, seat) for seat in range(len(view.players)))
    extra = subject is Agenda.TRADE and any(
        each is not Agenda.IMPERIAL and not view.me.opposing(each) for each in view.docket
    )
    # Winning it also keeps it from being used against the seat.
    defence = len(view.me.opposing(subject)) / 3
    return max(award, 0) + (1 if extra else _POWER) + defence


def _award_worth(view: View, agenda: Agenda, receiver: Seat) -> float:
    player = view.players[receiver]
    change = _change(player, agenda)
    if receiver == view.seat:
        return change
    if receiver == view.veto:
        change = max(change, 0)
    leads = player.score == max(rival.score for rival in view.rivals.values())
    return -change * (0.7 if leads else 0.3)


def _change(player: Player, agenda: Agenda) -> int:
    """What claiming an agenda does to a player's score."""
    return -len(player.opposing(agenda)) or 1


@singledispatch
def _appeal(step: Decision[Any], view: View, option: Any) -> float:
    """How much the seat likes an option. A power is declined when all its targets are below zero."""
    raise NotImplementedError


@_appeal.register
def _(step: ChooseSubject, view: View, subject: Subject) -> float:
    """The richest go for the best; the others let rivals spend on the worst."""
    richest = sum(view.me.hand) >= max(sum(rival.hand) for rival in view.rivals.values()) - 2
    return _worth(view, subject) * (1 if richest else -1)


@_appeal.register
def _(step: RecoverCard, view: View, card: Card) -> float:
    return card


@_appeal.register
def _(step: RemoveSubject, view: View, subject: Subject) -> float:
    """Remove what threatens the seat, or anything that it is too poor to win."""
    threat = 0 if subject is CONSUL else len(view.me.opposing(subject))
    poor = sum(view.me.hand) < max(sum(rival.hand + rival.shown) for rival in view.rivals.values())
    return threat + _worth(view, subject) * (0.5 if poor else -0.5)


@_appeal.register
def _(step: NameDiscard, view: View, card: Card) -> float:
    return len(victims(view.players, step.seat, card)) * (_ASSASSIN if card is Card.ASSASSIN else card)


@_appeal.register
def _(step: ClaimExtra, view: View, agenda: Agenda) -> float:
    clashes_with_trade = agenda in AGENDAS[step.agenda].opposed
    return _change(view.me, agenda) - 0.5 * clashes_with_trade


@_appeal.register
def _(step: TakeVeto, view: View, takes: bool) -> float:
    return 1


@_appeal.register
def _(step: AwardAgenda, view: View, receiver: Seat) -> float:
    return _award_worth(view, step.agenda, receiver)


@_appeal.register
def _(step: UseVeto, view: View, refuses: bool) -> float:
    return 0 if refuses else _change(view.me, step.agenda)
