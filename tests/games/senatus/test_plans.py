from games.senatus import GAME
from games.senatus.effects.hands import Draw, Drawing
from games.senatus.effects.influence import RemoveInfluence, Whose, Zone
from games.senatus.pieces import Box, Move
from games.senatus.plans import BuyNoAction, DrawFrom, GiveUpCube, OpeningCubes, RefuseAgenda, Senate
from games.senatus.rules.actions import Plain
from games.senatus.rules.recess import BuyAction, Recess
from games.senatus.rules.rounds import turn
from games.senatus.rules.setup import PlaceStartingCube, Proceed, RoundZero
from tests.games.kit import Table, asked, resume
from tests.games.senatus.scenes import ANN, ARTIFEX, AUGURS, BOB, CAT, place, seat_in_senate, table


def round_zero(state):
    state.board.round = 0
    return Table(resume(GAME, state, RoundZero()))


def test_opening_cubes_are_placed_in_order_and_the_rest_are_asked_about():
    game = round_zero(table(3))
    game.plan(BOB, OpeningCubes, Senate.EMPTY_SEAT, Box.FAVOR)
    assert game.standing(BOB) == ["Place on a Seat, then Favor"]
    game.play(*[AUGURS] * 5)
    board = game.match.state.board
    assert (board.seats_held(BOB), board.cubes[Box.FAVOR][BOB]) == (1, 1)
    assert asked(game.match).step == PlaceStartingCube(BOB, 3)


def test_no_more_cubes_can_be_planned_than_are_left():
    game = round_zero(table(3))
    game.play(AUGURS)
    game.plan(ANN, OpeningCubes, *[ARTIFEX] * 4)
    assert game.offers(ANN) == {}


def test_a_cube_meant_for_a_seat_is_asked_about_when_the_senate_is_full():
    state = table(3)
    seat_in_senate(state, CAT, *[1] * (len(state.board.senate) - 1))
    game = round_zero(state)
    game.plan(BOB, OpeningCubes, Senate.EMPTY_SEAT)
    game.play(state.board.empty_seat())
    assert asked(game.match).seat == BOB
    assert game.remarks(BOB) == ["Your plan lapsed: Place on a Seat. No Seat was left empty."]


def before_the_recess(*steps, last=6):
    """Cat has the last turn. Ann alone has cubes: one on Artifex and two on Augurs."""
    state = table(3)
    state.board.round = last
    place(state, ARTIFEX, 1)
    place(state, AUGURS, 2)
    return Table(resume(GAME, state, *turn(CAT, False), *steps, Recess(), Proceed()))


def asked_of_ann_in_the_recess(game):
    steps = []
    while game.match.state.board.round == 6:
        question = asked(game.match)
        steps += [question.step] * (question.seat == ANN)
        game.play(question.default)
    return steps


def test_a_recess_asks_a_player_who_planned_it_only_what_an_orator_must_choose():
    game = before_the_recess()
    game.plan(ANN, BuyNoAction, True)
    game.plan(ANN, GiveUpCube, ARTIFEX)
    game.plan(ANN, RefuseAgenda, True)
    game.plan(ANN, DrawFrom, AUGURS)
    assert [step.cause for step in asked_of_ann_in_the_recess(game)] == ["Orator"]
    view = game.match.view(ANN)
    assert (view.board.cubes[ARTIFEX][ANN], view.backs[ANN].hand, view.agendas) == (0, (AUGURS,), ())
    assert game.planner.standing == []


def test_a_draw_lapses_when_its_deck_has_run_out():
    game = before_the_recess()
    game.plan(ANN, GiveUpCube, AUGURS)
    game.plan(ANN, DrawFrom, ARTIFEX)
    game.match.state.faction_decks[ARTIFEX].clear()
    assert isinstance(asked_of_ann_in_the_recess(game)[-1].effect, Draw)
    assert game.remarks(ANN)[-1].endswith("The Artifex deck had run out.")


def test_a_recess_plan_does_not_answer_for_a_card_that_asks_the_same():
    removal = RemoveInfluence(count=1, source=Zone.LAWFUL, whose=Whose.OWN)
    game = before_the_recess(removal.step(ANN, "A card"), Draw(1, joined=True).step(ANN, "A card"))
    game.plan(ANN, GiveUpCube, ARTIFEX)
    game.plan(ANN, DrawFrom, ARTIFEX)
    game.play(Plain.PASS, Move(ANN, AUGURS, None), Drawing(AUGURS, 1))
    assert (asked(game.match).step, game.remarks(ANN)) == (BuyAction(ANN, final=False), [])


def test_only_what_is_still_to_come_can_be_planned():
    assert before_the_recess(last=5).offers(BOB) == {}
    assert list(before_the_recess(last=15).offers(BOB)) == ["Recess: buy no action"]
    game = before_the_recess()
    game.play(Plain.PASS, False, False)
    assert list(game.offers(BOB)) == ["Recess: discard the new Agenda unseen"]
