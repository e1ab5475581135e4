from games.duel.rules.base.turn import Build, BuildWonder, Discard
from tests.games.duel.scenes import ANN, BOB, coins, holdings, scene, whose_turn
from tests.games.kit import Table


def test_the_first_choice_that_is_left_is_built():
    table = Table(scene("Altar", "Theater"))
    table.queue(BOB, Build("Altar"))
    table.queue(BOB, Build("Theater"))
    table.play(Build("Altar"))
    assert holdings(table.match, BOB) == ("Theater",) and whose_turn(table.match) == ANN
    assert table.remarks(BOB) == [
        "Your queued move lapsed (Build 🏛️ Altar). That is no longer a choice.",
        "Your queued move was played: Build 🏛️ Theater.",
    ]
    assert table.remarks(ANN) == [] and table.planner.is_empty


def test_a_card_that_has_become_dearer_is_not_bought():
    """Baths need a stone, which costs 2 coins and 1 more for each that the opponent makes."""
    table = Table(scene("Baths", "Quarry"))
    table.queue(BOB, Build("Baths"))
    table.play(Build("Quarry"))
    assert whose_turn(table.match) == BOB and coins(table.match)[BOB] == 30
    assert table.remarks(BOB)[0].endswith("Its price in coins rose from 2 to 3.")


def test_an_attack_ends_every_choice_at_once():
    table = Table(scene("Altar", "Theater", "Guard Tower"))
    table.queue(BOB, Build("Altar"))
    table.queue(BOB, Build("Theater"))
    table.play(Build("Guard Tower"))
    (remark,) = table.remarks(BOB)
    assert "Altar; or else Build 🏛️ Theater). After you queued it, you fell back 1 step" in remark
    assert whose_turn(table.match) == BOB


def test_a_card_that_comes_within_reach_is_worth_a_look():
    table = Table(scene(rows=[["Pantheon", "Senate"], ["Altar", "Theater", "Baths"]]))
    table.play(Discard("Altar"))
    table.queue(ANN, Build("Baths"))
    table.play(Discard("Theater"))
    assert table.remarks(ANN)[0].endswith("Pantheon has come within reach.")


def test_a_wonder_is_not_begun_once_its_card_has_gone():
    table = Table(scene("Altar", wonders=((), ("The Pyramids",))))
    table.queue(BOB, BuildWonder("The Pyramids"), "Altar")
    table.play(Build("Altar"))
    assert whose_turn(table.match) == BOB and not table.match.questions[BOB].can_go_back
    assert table.remarks(BOB)[0].endswith("“Use 🏛️ Altar” is no longer a choice.")


def test_half_a_choice_is_not_played():
    table = Table(scene("Altar", wonders=((), ("The Pyramids",))))
    table.queue(BOB, BuildWonder("The Pyramids"))
    table.play(Build("Altar"))
    assert whose_turn(table.match) == BOB
    assert table.remarks(BOB)[0].endswith("You had not finished choosing it.")


def test_a_move_that_would_now_hand_over_the_win_is_not_played():
    """Ann is two shields from the capital. With 2 more coins she can pay for the Walls' stone."""
    table = Table(scene("Walls", "Altar", coins=(2, 30), pawn=7))
    table.queue(BOB, Build("Altar"))
    table.play(Discard("Palace"))
    assert whose_turn(table.match) == BOB and "The threat against you has changed." in table.remarks(BOB)[0]
