"""What the search needs to know of Senator."""

from importlib.resources import files
from math import exp
from random import Random

from games.core import Answer, Learned, OneOf, Question, Seat, Strategy, Tree
from games.senator.cards import CONSUL, Card
from games.senator.easy import easy
from games.senator.features import features
from games.senator.rules.debate import WITHDRAW, ChooseSubject, TakeAction
from games.senator.state import TURNS, Senator
from games.senator.view import view

_CLAIMED = 0.7
"""The worth of an agenda that a conflict can still take, against a completed one."""
_VETO = 0.3
_SHARPNESS = (2.0, 1.0, 0.7)
"""How surely a lead wins, by the turns left to play."""


def evaluate(state: Senator, seat: Seat) -> float:
    """A softmax of the scores. At the end too, because a wide lead survives a misjudged rival."""
    if state.outcome:
        odds = [exp(_SHARPNESS[0] * player.score) for player in state.players]
        return (state.outcome.share(seat) + odds[seat] / sum(odds)) / 2
    sharpness = _SHARPNESS[min(TURNS + 1 - state.turn, TURNS - 1)]
    odds = [
        exp(
            sharpness
            * (len(player.completed) + _CLAIMED * len(player.claimed) + _VETO * (each == state.veto))
        )
        for each, player in enumerate(state.players)
    ]
    return odds[seat] / sum(odds)


def playout(state: Senator, question: Question, rng: Random) -> Answer:
    return easy(view(state, question.seat), question, rng)


def moves(state: Senator, question: Question, rng: Random) -> list[Answer]:
    """Before the last turn, the assassin is kept for a bid or for an agenda that could hurt its owner."""
    step, answers = question.step, every_move(state, question, rng)
    if not isinstance(step, TakeAction) or step.top_bid or state.turn == TURNS:
        return answers
    if step.subject is not CONSUL and state.players[step.seat].opposing(step.subject):
        return answers
    return [cards for cards in answers if Card.ASSASSIN not in cards]


def every_move(state: Senator, question: Question, rng: Random) -> list[Answer]:
    """In a debate: withdrawing, the assassin, the least raise and the least that none can beat come first."""
    assert isinstance(question, OneOf)
    step = question.step
    if isinstance(step, ChooseSubject):
        return rng.sample(question.options, len(question.options))
    if not isinstance(step, TakeAction):
        return [*question.options]
    player = state.players[step.seat]
    raises = [cards for cards in question.options if cards and Card.ASSASSIN not in cards]
    assassins = question.options[len(raises) : -1]
    reach = max(
        sum(each.hand + each.shown) for each in state.players if each is not player and not each.withdrawn
    )
    unbeatable = [cards for cards in raises if sum(cards) >= reach - player.bid]
    # Of raises that come to the same, the one with the fewest cards is tried first.
    by_total = {sum(cards): cards for cards in reversed(raises)}
    cheapest = [*reversed(by_total.values())]
    first = [WITHDRAW, *assassins[:1], *cheapest[:2], *unbeatable[:1], *cheapest]
    return [*dict.fromkeys([*first, *question.options])]


TREE = Tree[Senator](moves=moves, unseen=lambda state: state.turn)

STRATEGY = Strategy[Senator](
    evaluate=evaluate,
    playout=playout,
    # Hands are refilled after each turn, so a playout runs to its end.
    clock=lambda state: state.turn,
    horizon=1,
    effort=1200,
    learned=Learned(
        features=features,
        settled=lambda state: isinstance(state.steps[-1], ChooseSubject | TakeAction),
        weights=files(__package__) / "network.npz",
    ),
    tree=TREE,
)
