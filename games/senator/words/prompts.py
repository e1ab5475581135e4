"""What each decision asks, and the facts needed to make it."""

from typing import Any

from games.core import Decision, Item, Prompt, Seat
from games.core.wording import counted, listed
from games.drawing import SEATS
from games.senator.card_text import event_text, subject_text
from games.senator.cards import (
    AGENDAS,
    CONSUL,
    FULL_HAND,
    Card,
    LimitCards,
    OpenWithCards,
    Subject,
    effect_of,
)
from games.senator.rules.awarding import AwardAgenda, UseVeto
from games.senator.rules.debate import WITHDRAW, ChooseSubject, TakeAction, actions
from games.senator.rules.event_cards import cards_allowed, losers_discard
from games.senator.rules.powers import ExercisePower
from games.senator.view import View
from games.senator.words.rivals import assassin_lurks, rivals_reach
from games.senator.words.terms import Names, glance, marked, mention, titled, warning


def prompt(step: Decision[Any], view: View, names: Names) -> Prompt:
    match step:
        case ChooseSubject():
            return _choose_subject(step, view, names)
        case TakeAction():
            return _take_action(step, view, names)
        case ExercisePower():
            return Prompt(
                f"You won {step.agenda}. Use its power?",
                f"{subject_text(step.agenda)} Next you choose who gets {step.agenda}.",
                chapter="Agendas",
            )
        case AwardAgenda():
            opposed = listed(AGENDAS[step.agenda].opposed, "or")
            return Prompt(
                f"Who gets {titled(step.agenda)}?",
                f"It scores 1, but a receiver who has claimed {opposed} loses all of those, and this too.",
                chapter="Awards and conflicts",
            )
        case UseVeto():
            assert view.debate_winner is not None
            return Prompt(
                f"Veto {titled(step.agenda)}?",
                f"{names[view.debate_winner]} is giving it to you. You may spend your veto to refuse it.",
                chapter="Awards and conflicts",
            )
    raise NotImplementedError(step)


def _choose_subject(step: ChooseSubject, view: View, names: Names) -> Prompt:
    must_withdraw = actions(view.me.hand, cards_allowed(view.event, showing=0), 0) == (WITHDRAW,)
    opening = "You have nothing that you can play, and will withdraw." if must_withdraw else "You act first."
    return Prompt(
        "Choose what to debate",
        f"{opening} If nobody bids, {names[(step.seat - 1) % len(view.players)]} gets it. "
        "An agenda scores 1, and its winner may use its power."
        + " A consul scores nothing."
        * bool(view.consuls),
        chapter="Debates",
    )


def _take_action(step: TakeAction, view: View, names: Names) -> Prompt:
    items = [Item(titled(step.subject), f"{subject_text(step.subject)} {_stake(step.subject, view)}".strip())]
    items += _rivals(view, names)
    has_limit = isinstance(effect_of(view.event), LimitCards | OpenWithCards)
    limit = f" {view.event}: {event_text(view.event)}" if view.event and has_limit else ""
    verb = f"Beat {step.top_bid}" if step.top_bid else "Bid"
    return Prompt(
        f"{verb} for {mention(step.subject)}?",
        f"The last player left wins. {_who_pays(view)}{limit}{_unbeatable(view)}",
        items,
        chapter="Debates",
    )


def _rivals(view: View, names: Names) -> list[Item]:
    """Those who stand alike share a line."""
    alike: dict[str, list[Seat]] = {}
    for seat, rival in view.rivals.items():
        bid = f"bid {rival.bid}, " if rival.bid else ""
        alike.setdefault("withdrawn" if rival.withdrawn else f"{bid}holding {glance(rival.hand)}", []).append(
            seat
        )
    return [
        Item(" ".join(SEATS[seat].emoji for seat in seats) if seats[1:] else marked(seats[0], names), text)
        for text, seats in alike.items()
    ]


def _who_pays(view: View) -> str:
    if losers_discard(view.event):
        return f"{view.event}: every bid is spent, win or lose."
    if assassin_lurks(view):
        return "Only they pay, but if an assassin strikes, every bid is lost."
    return "Only they pay: no rival left in has an assassin."


def _unbeatable(view: View) -> str:
    enough = max(rivals_reach(view), view.top_bid + 1)
    plays = actions(view.me.hand, cards_allowed(view.event, len(view.me.shown)), enough - 1 - view.me.bid)
    if not any(cards and Card.ASSASSIN not in cards for cards in plays) or enough == sum(FULL_HAND):
        return ""
    return f" No rival can outbid {enough}{', though one can assassinate' * assassin_lurks(view)}."


def _stake(subject: Subject, view: View) -> str:
    if subject is CONSUL:
        claimed = len(view.me.claimed)
        return f"You have {counted(claimed, 'agenda')} to make safe." if claimed else "You have none."
    return warning(subject, view.me)
