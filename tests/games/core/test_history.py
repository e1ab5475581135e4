import pytest

from games.core import Match
from games.core.history import CannotUndo, History
from games.core.tagged import adapter
from tests.games.example import TRIBUTE, Spend, Turn
from tests.games.kit import asked

ANN, BOB = range(2)


def after_the_bids(*answers):
    """Ann has outbid Bob, and then whoever is asked gives these answers."""
    match, history = Match.start(TRIBUTE, 2, "seed"), History()
    for number, answer in enumerate((1, 0, *answers)):
        history.play(match, min(match.questions), answer, number)
    return match, history


def test_a_run_of_answers_is_taken_back_one_by_one_even_after_a_restart():
    match, history = after_the_bids("Beg", "Pass")
    history = adapter(History).validate_json(adapter(History).dump_json(history))
    match, _ = history.undo(match, ANN)
    assert (asked(match).step, match.state.coins[ANN]) == (Turn(ANN), 10)
    match, _ = history.undo(match, ANN)
    assert match.state.coins[ANN] == 9
    with pytest.raises(CannotUndo):
        history.undo(match, ANN)


def test_undoing_a_choice_in_parts_returns_to_its_last_part():
    match, history = after_the_bids("Spend", (4, None))
    match, _ = history.undo(match, ANN)
    assert (asked(match).step, asked(match).can_go_back, match.state.coins[ANN]) == (Spend(ANN), True, 9)


def test_a_half_made_choice_goes_with_the_answer_before_it():
    match, history = after_the_bids("Beg", "Spend")
    match, struck = history.undo(match, ANN)
    assert (asked(match).step, len(struck)) == (Turn(ANN), 2)


def test_an_answer_is_final_once_the_next_player_has_acted():
    _, history = after_the_bids("Pass", "Spend")
    assert history.latest(ANN) is None


def test_drawing_a_card_is_final_and_so_is_all_before_it():
    match, history = after_the_bids("Beg", "Barter")
    history.play(match, ANN, asked(match).default, 4)
    assert history.latest(ANN) is None
