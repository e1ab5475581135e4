from random import Random

import pytest

from bot.tables.tips import next_tips
from games.computer import PLAYERS
from games.core import Match
from games.registry import GAMES
from tests.sampling import slow_except

LONGEST = 190


def tips_of_a_first_game(game, seed):
    """What each seat would be shown, in order."""
    options = list(game.options.combinations())[-1] if seed % 2 else {}
    names = "ABCDEF"[: game.seats[-1 if seed == 4 else 0]]  # Three players seldom fill Senatus's Senate.
    match, rng = Match.start(game, len(names), str(seed), options), Random(seed)
    shown = [[] for _ in names]
    while not match.outcome:
        seat, question = next(iter(match.questions.items()))
        due = game.presenter(match.view(seat), names).tips(question)
        shown[seat] += next_tips(
            [tip for tip in dict.fromkeys(due) if tip not in shown[seat]], not shown[seat]
        )
        match.answer(seat, PLAYERS["easy" if seat else "random"](match, seat, rng))
    return shown


@pytest.mark.parametrize("game", slow_except(GAMES, "senators", "senator", "duel"))
def test_the_goal_comes_first_and_every_tip_comes_in_some_game(game):
    shown = [tips for seed in range(6) for tips in tips_of_a_first_game(game, seed)]
    assert {tips[0].name for tips in shown} == {"GOAL"}
    assert {tip for tips in shown for tip in tips} == set(type(shown[0][0]))
    assert max(len(tip.value) for tips in shown for tip in tips) <= LONGEST


def test_senatus_explains_its_figures_and_its_cards_before_a_card_can_be_chosen():
    for tips in tips_of_a_first_game(GAMES["senatus"], 0):
        names = [tip.name for tip in tips]
        assert names[1:3] == ["CORRUPTION", "FIGURES"] and {"SUPPORT", "FLAGS"} <= set(names[:6])
