from random import Random

import pytest

from games.computer import PLAYERS
from games.core import Match
from games.core.finality import is_final
from games.registry import GAMES
from tests.games.example import TRIBUTE


def after_bids():
    match = Match.start(TRIBUTE, 2, "seed")
    match.answer(0, 0)
    match.answer(1, 0)
    return match


def test_a_sealed_answer_is_final_once_no_other_person_has_to_give_one():
    match = Match.start(TRIBUTE, 3, "seed")
    assert not is_final(match, 0, 5)
    assert not is_final(match, 0, 5, computers=[1])
    assert is_final(match, 0, 5, computers=[1, 2])


def test_a_part_of_a_choice_is_not_final_and_a_draw_is():
    match = after_bids()
    assert not is_final(match, 0, "Barter", computers=[1])
    match.answer(0, "Barter")
    assert is_final(match, 0, match.state.hands[0][0])


def test_a_move_that_passes_the_turn_is_final_only_against_a_computer():
    match = after_bids()
    saved = match.save()
    assert not is_final(match, 0, "Pass")
    assert is_final(match, 0, "Pass", computers=[1])
    assert match.save() == saved


@pytest.mark.parametrize("game", GAMES.values(), ids=GAMES)
def test_being_asked_tells_no_secret(game):
    match, rng = Match.start(game, game.seats[0], "asked"), Random(1)
    for _ in range(25):
        seat, question = next(iter(match.questions.items()))
        answer, other = question.random_answer(rng), match.redeal(seat, rng)
        assert is_final(match, seat, answer) == is_final(other, seat, answer)
        match.answer(seat, PLAYERS["easy"](match, seat, rng))
