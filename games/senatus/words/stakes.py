"""What a Bill that is passing would do to the reader, both what the standings count and what they cannot."""

from collections.abc import Sequence

from games.core import Event
from games.core.wording import listed, signed
from games.senatus.board import Board
from games.senatus.effects import Choice, steps_of
from games.senatus.effects.compound import OnePlayer
from games.senatus.events import PlayedOutOfTurn, VoteResolved
from games.senatus.pieces import LAWFUL, Phase
from games.senatus.projection import board_at_scoring, by_the_rider
from games.senatus.standings import UNDER, parts, scores
from games.senatus.triggers import Trigger
from games.senatus.view import View


def is_passing(view: View) -> bool:
    yes, no = view.board.votes()
    return yes > no and view.still_to_come.vote


def at_stake(view: View, names: Sequence[str]) -> str:
    if view.seat is None or not is_passing(view):
        return ""
    worth = sum(by[view.seat] for part, by in parts(view).items() if UNDER in part)
    counted = f"the Bill and Rider {'give' if worth > 0 else 'cost'} you {abs(worth)} VP" * bool(worth)
    more = _worth_of_waiting_cards(view)
    cards = _waiting_cards(view)
    has_choices = any(
        isinstance(each, Choice) for name in cards for each in view.cards.faction_cards[name].effects
    )
    waiting = (
        f"your {_named(cards)} would give {signed(more)}{' or more' * has_choices}, not yet counted"
        * bool(more)
    )
    said = "; ".join(filter(None, (counted, _pick(view, names), waiting)))
    return f"🗳️ Passing, {said}" * bool(said)


def change_in_waiting_cards(view: View, after: View, told: Sequence[Event]) -> str:
    """Unless the move plays one, or draws one that the reader cannot count on."""
    waiting = [*_waiting_cards(view), *_waiting_cards(after)]
    is_played = any(isinstance(event, PlayedOutOfTurn) and event.card in waiting for event in told)
    is_drawn = any(after.hand.count(name) > view.hand.count(name) for name in waiting)
    if not waiting or is_played or is_drawn or view.board.bill != after.board.bill:
        return ""
    by = _worth_of_waiting_cards(after) - _worth_of_waiting_cards(view)
    return f"and {signed(by)} besides from {_named(waiting)}" * bool(by)


def turned_vote(view: View, after: View, told: Sequence[Event], names: Sequence[str]) -> str:
    """For a move that changes whether the Bill is passing, and leaves it to be voted on."""
    if not _is_turned(view, after, told):
        return ""
    if not is_passing(after):
        return "the Bill then fails" + f", before {_orator(view, names)} can pick" * _has_a_pick(view)
    pick = _pick(after, names) * (not risk(view, after, told, names))
    return listed(filter(None, ("the Bill then passes", pick)))


def risk(view: View, after: View, told: Sequence[Event], names: Sequence[str]) -> str:
    """For a move that hands a rival a pick which could hurt."""
    is_handed = _has_a_pick(after) and after.board.orator != after.seat and _is_turned(view, after, told)
    return _pick(after, names) if is_handed and is_passing(after) and _if_picked(after) < 0 else ""


def _is_turned(view: View, after: View, told: Sequence[Event]) -> bool:
    is_the_same_bill = view.board.bill == after.board.bill and VoteResolved not in map(type, told)
    return is_the_same_bill and is_passing(view) != is_passing(after)


def _has_a_pick(view: View) -> bool:
    board = view.board
    effects = view.cards.bills[board.bill].effects if board.bill else ()
    return board.phase in (Phase.ROUND, Phase.RECESS) and OnePlayer in map(type, effects)


def _if_picked(view: View) -> int:
    return _gain(view, board_at_scoring(view.board, view.still_to_come, picked=view.seat))


def _orator(view: View, names: Sequence[str]) -> str:
    return "you" if view.board.orator == view.seat else names[view.board.orator]


def _pick(view: View, names: Sequence[str]) -> str:
    if not _has_a_pick(view):
        return ""
    by = _if_picked(view)
    if view.board.orator != view.seat:
        orator = _orator(view, names)
        return (
            f"{orator} could pick you, for {signed(by)} more"
            if by < 0
            else f"{orator} picks who gains, which no figure counts"
        )
    return f"you could pick yourself, for {signed(by)} more" if by > 0 else "you pick whom it hits"


def _waiting_cards(view: View) -> list[str]:
    """Those in hand that the Bill's passing would set off, one copy of each."""
    board, cards = view.board, view.cards.faction_cards
    falls = any(board.controller(each) == view.seat and by_the_rider(each, board) < 0 for each in LAWFUL)
    moments = (Trigger.BILL_PASSES, *[Trigger.TRACK_FALLS] * falls)
    return [
        name
        for name in dict.fromkeys(view.hand)
        if cards[name].when in moments and name not in view.held_back
    ]


def _worth_of_waiting_cards(view: View) -> int:
    if view.seat is None or not (is_passing(view) and (waiting := _waiting_cards(view))):
        return 0
    steps = [
        step
        for name in waiting
        for step in steps_of(view.cards.faction_cards[name].resolution, view.seat, name)
    ]
    return _gain(view, board_at_scoring(view.board, view.still_to_come, first=steps))


def _named(cards: Sequence[str]) -> str:
    return listed(f"⚡ {name}" for name in dict.fromkeys(cards))


def _gain(view: View, supposed: Board) -> int:
    assert view.seat is not None
    return scores(view, supposed)[view.seat] - scores(view)[view.seat]
