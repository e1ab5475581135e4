from random import Random

import pytest

from games.computer import PLAYERS
from games.core import Match
from games.registry import GAMES
from tests.sampling import slow_except

LONGEST = 190


def tips_of_a_first_game(game, seed):
    """What each seat would be shown, in order."""
    options = list(game.options.combinations())[-1] if seed % 2 else {}
    match, rng = Match.start(game, game.seats[0], str(seed), options), Random(seed)
    names = "ABC"[: game.seats[0]]
    shown, unread = [[] for _ in names], [[] for _ in names]
    while not match.outcome:
        for entry in match.take_log():
            for seat, events in enumerate(unread):
                events += [entry.event] * entry.is_for(seat)
        seat, question = next(iter(match.questions.items()))
        due = game.presenter(match.view(seat), names).tips(question, unread[seat])
        shown[seat] += [tip for tip in due if tip not in shown[seat]][:1]
        unread[seat] = []
        match.answer(seat, PLAYERS["easy" if seat else "random"](match, seat, rng))
    return shown


@pytest.mark.parametrize("game", slow_except(GAMES, "senators", "senator", "duel"))
def test_the_goal_comes_first_and_every_tip_comes_in_some_game(game):
    shown = [tips for seed in range(6) for tips in tips_of_a_first_game(game, seed)]
    assert {tips[0].name for tips in shown} == {"GOAL"}
    assert {tip for tips in shown for tip in tips} == set(type(shown[0][0]))
    assert max(len(tip.value) for tips in shown for tip in tips) <= LONGEST
