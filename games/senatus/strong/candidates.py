"""The answers worth a search: those that `easy` thinks best."""

from dataclasses import replace
from random import Random

from games.core import Answer, OneOf, Question, SomeOf
from games.senatus.easy import decide
from games.senatus.easy.choices import worth_of
from games.senatus.easy.hunches import HUNCHES
from games.senatus.easy.judge import Judge
from games.senatus.rules.actions import Contact, ControlSenator, Plain
from games.senatus.rules.setup import PlaceStartingCube
from games.senatus.state import Senatus
from games.senatus.view import view

_MOST = 8
_MOST_CONTACTS = 4
"""There are 27, all much alike to `easy`, and they would crowd out the cards."""
_MARGIN = 6
"""In points. `easy` is seldom further out than this."""
_OPENING = replace(HUNCHES, seat=0.8, opening_card=0.75, opening_blur=1, opening_whim=3)
"""Among strong rivals no early lead is safe, and a third Seat is worth less than a card."""


def candidates(state: Senatus, question: Question, rng: Random) -> list[Answer]:
    # A search of one turn cannot see the replies to a starting cube, and would open every game alike.
    is_opening = isinstance(question.step, PlaceStartingCube)
    judge = Judge(view(state, question.seat), question.seat, _OPENING if is_opening else HUNCHES)
    hunch = decide(judge, question, rng)
    if is_opening or hunch in question.asides:
        return [hunch]
    assert isinstance(question, OneOf | SomeOf)
    worth = {option: worth_of(question.step, option, judge) for option in question.options}
    ranked = sorted(question.options, key=worth.__getitem__, reverse=True)
    if isinstance(question, SomeOf):
        return [question.check(each) for each in (hunch, *_handfuls(question, ranked))][:_MOST]
    near = [option for option in ranked if worth[option] > worth[ranked[0]] - _MARGIN]
    surplus = [option for option in near if isinstance(option, Contact)][_MOST_CONTACTS:]
    best = [option for option in near if option not in surplus][:_MOST]
    # `easy` weighs the parts of a Senator one by one, and so misses that one may clear the way for the next.
    best += [option for option in ranked if isinstance(option, ControlSenator) and option not in best]
    return [*best, Plain.PASS] if Plain.PASS in near else best


def _handfuls(question: SomeOf, ranked: list[Answer]) -> list[list[Answer]]:
    """As many as possible of one kind, and the best others to make up the number."""
    handfuls = []
    for kind in dict.fromkeys(ranked):
        first = sorted(ranked, key=lambda option: option != kind)
        handfuls.append(first[: max(question.least, min(question.most, ranked.count(kind)))])
    return handfuls
