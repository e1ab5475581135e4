import pytest

from games.core import Match, OutOfRange
from games.core.planner import Planner
from games.core.tagged import adapter
from tests.games.example import TRIBUTE, PassMyTurn, SpendOnGames, Turn
from tests.games.kit import Table, asked

ANN, BOB, CAT = range(3)


@pytest.fixture
def table():
    return Table(Match.start(TRIBUTE, 3, "seed"))


def bid(table, *bids):
    for seat, amount in enumerate(bids):
        table.answer(seat, amount)


def test_a_plan_answers_when_its_moment_comes_and_tells_its_owner_alone(table):
    table.plan(ANN, PassMyTurn, "Pass my turn")
    assert table.standing(ANN) == ["Pass my turn"]
    bid(table, 0, 0, 0)
    assert asked(table.match).step == Turn(BOB)
    assert table.standing(ANN) == []
    assert table.remarks(ANN) == ["Your plan answered for you: Pass my turn."]
    assert table.remarks(BOB) == table.remarks(None) == []


def test_plans_are_offered_until_the_turn_is_done(table):
    assert list(table.offers(ANN)) == ["Pass my turn", "Spend on games"]
    bid(table, 0, 0, 0)
    table.play("Pass")
    assert (list(table.offers(ANN)), len(table.offers(BOB))) == ([], 2)


def test_a_choice_in_two_parts_is_made_at_once_and_told_once(table):
    bid(table, 0, 0, 0)
    table.plan(ANN, SpendOnGames, 3)
    assert table.match.state.coins[ANN] == 7
    assert table.remarks(ANN) == ["Your plan answered for you: Spend 3 on games."]


def test_a_plan_that_cannot_be_kept_lapses_with_its_reason(table):
    table.plan(ANN, SpendOnGames, 8)
    bid(table, 9, 0, 0)
    assert asked(table.match).step == Turn(ANN)
    assert table.remarks(ANN) == ["Your plan lapsed: Spend 8 on games. You had only 1 coin."]


def test_a_refused_answer_plans_nothing(table):
    with pytest.raises(OutOfRange):
        table.plan(ANN, SpendOnGames, 9)
    assert table.standing(ANN) == []


def test_plans_survive_a_restart(table):
    table.plan(BOB, SpendOnGames, 4)
    assert adapter(Planner).validate_json(adapter(Planner).dump_json(table.planner)) == table.planner


def test_the_newer_of_two_plans_answers(table):
    table.plan(ANN, PassMyTurn, "Pass my turn")
    table.plan(ANN, SpendOnGames, 3)
    bid(table, 0, 0, 0)
    assert table.match.state.coins[ANN] == 7


def test_when_a_plan_lapses_its_owner_is_asked_and_not_an_older_plan(table):
    table.plan(ANN, PassMyTurn, "Pass my turn")
    table.plan(ANN, SpendOnGames, 8)
    bid(table, 9, 0, 0)
    table.follow()
    assert asked(table.match).step == Turn(ANN)


def test_a_new_plan_answers_the_question_on_which_one_lapsed(table):
    table.plan(ANN, SpendOnGames, 8)
    bid(table, 7, 0, 0)
    table.plan(ANN, SpendOnGames, 3)
    assert table.match.state.coins[ANN] == 0


def test_a_withdrawn_plan_does_nothing(table):
    table.plan(ANN, PassMyTurn, "Pass my turn")
    table.planner.withdraw(ANN, "PassMyTurn")
    bid(table, 0, 0, 0)
    assert asked(table.match).step == Turn(ANN)


def test_an_undo_lapses_the_plans_made_since_that_answer(table):
    table.plan(BOB, PassMyTurn, "Pass my turn")
    table.answer(ANN, 2)
    table.plan(CAT, PassMyTurn, "Pass my turn")
    table.planner.lapse_since(table.match, 0)
    table.follow()
    assert (table.standing(BOB), table.standing(CAT)) == (["Pass my turn"], [])
    assert table.remarks(CAT) == ["Your plan lapsed: Pass my turn. The move before it was taken back."]
