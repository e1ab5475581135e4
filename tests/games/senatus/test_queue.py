from games.senatus import GAME
from games.senatus.effects.compound import Target
from games.senatus.effects.standing import Blame
from games.senatus.pieces import Move
from games.senatus.rules.actions import CallInFavor, Contact, ControlSenator, Plain, Subterfuge, TakeAction
from games.senatus.rules.recess import Recess
from games.senatus.rules.rounds import Round
from games.senatus.rules.setup import Proceed
from tests.games.kit import Table, asked, resume
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    AUGURS,
    BOB,
    CAT,
    MERCATOR,
    give,
    place,
    seat_in_senate,
    table,
)

TWO_AUGURS = Contact((AUGURS, AUGURS))


def round_of(state, *later):
    state.board.asks_about_flags = [False] * state.seats
    return Table(resume(GAME, state, Round(), *later, Proceed()))


def test_a_whole_turn_is_played_second_action_and_all():
    state = table(3)
    state.board.support[BOB] = 1
    game = round_of(state)
    game.queue(BOB, TWO_AUGURS, Contact((ARTIFEX,)))
    game.play(Plain.PASS)
    board = game.match.state.board
    assert (board.cubes[AUGURS][BOB], board.cubes[ARTIFEX][BOB], board.support[BOB]) == (2, 1, 0)
    assert asked(game.match).seat == CAT and len(state.secrets[BOB].hand) == 3


def test_what_was_not_queued_is_asked():
    state = table(3)
    state.board.support[BOB] = 1
    game = round_of(state)
    game.queue(BOB, TWO_AUGURS)
    game.play(Plain.PASS)
    assert asked(game.match).step == TakeAction(BOB, second=True)


def test_a_move_that_would_no_longer_win_the_faction_lapses():
    game = round_of(table(3))
    game.queue(BOB, Contact((AUGURS,)))
    game.play(TWO_AUGURS)
    assert asked(game.match).step == TakeAction(BOB, second=False)
    assert "Its worth in VP fell from +" in game.remarks(BOB)[0]


def test_losing_a_faction_ends_the_queue_but_a_rivals_gain_elsewhere_does_not():
    remarks = []
    for faction in (ARTIFEX, MERCATOR):
        state = table(3)
        place(state, ARTIFEX, 0, 1)
        game = round_of(state)
        game.queue(BOB, TWO_AUGURS)
        game.play(Contact((faction, faction)))
        remarks += game.remarks(BOB)
    assert "lapsed (Contact 🦅 Augurs with 2 cubes). After you queued it, you fell from " in remarks[0]
    assert remarks[1:] == ["Your queued move was played: Contact 🦅 Augurs with 2 cubes."]


def test_an_attack_ends_the_queue_of_its_victim_alone():
    state = table(3)
    give(state, ANN, "Lavish Banquet")
    game = round_of(state)
    game.queue(BOB, TWO_AUGURS)
    game.queue(CAT, Plain.PASS)
    game.play(CallInFavor("Lavish Banquet"), Target(CAT))
    assert game.remarks(CAT) == [
        "Your queued move lapsed (Pass). After you queued it, you gained 1 Corruption."
    ]
    assert state.board.cubes[AUGURS][BOB] == 2 and asked(game.match).seat == CAT


def test_a_rival_is_named_as_they_are_called_when_it_is_read():
    state = table(3)
    give(state, BOB, "Lavish Banquet")
    game = round_of(state)
    game.queue(BOB, CallInFavor("Lavish Banquet"), Target(CAT))
    assert "Cat" not in repr(game.planner)
    game.play(Plain.PASS)
    assert game.remarks(BOB) == ["Your queued move was played: Play Lavish Banquet ▸ Cat."]


def test_nothing_is_queued_past_a_card_that_is_yet_to_be_drawn():
    state = table(3, senators=("Fabricius Veiento", "Tacitus", "Frontinus"))
    game = round_of(state)
    queue = game.planner.queue_of(BOB).adding(game.match, 0, ControlSenator("Fabricius Veiento"), 0)
    while rehearsal := queue.rehearsal(game.match, 0):
        assert not isinstance(rehearsal.question.step, TakeAction), "the next Senator would be on offer"
        queue = queue.adding(game.match, 0, rehearsal.question.default, 0)
    assert queue.moves[0][-1].whole


def test_what_a_move_costs_its_own_player_is_no_attack():
    state = table(3)
    state.board.support[BOB] = 1
    place(state, ARTIFEX, 0, 3)
    give(state, BOB, "Happy Auspices")
    game = round_of(state)
    cubes = (Move(BOB, ARTIFEX, None),) * 3
    game.queue(BOB, Plain.REMOVE_INFLUENCE, cubes, ("Happy Auspices",), TWO_AUGURS)
    game.play(Contact((MERCATOR,)))
    assert (state.board.cubes[ARTIFEX][BOB], state.board.cubes[AUGURS][BOB]) == (0, 2)


def test_the_second_action_waits_when_the_first_has_drawn_a_rivals_reply():
    state = table(3)
    state.board.support[BOB], state.board.corruption[BOB] = 1, 2
    give(state, BOB, "Legal Precedent", "Legal Precedent")
    give(state, CAT, "Tu Quoque")
    game = round_of(state)
    game.queue(BOB, Subterfuge.REBELLION, Blame(CAT, 2), TWO_AUGURS)
    game.play(Plain.PASS)
    assert "The rest of your queued move lapsed (Contact" in game.remarks(BOB)[1]
    assert "Tu Quoque" in game.remarks(BOB)[1] and state.board.cubes[AUGURS][BOB] == 0


def test_a_turn_is_thought_over_again_once_the_senate_has_filled():
    state = table(3)
    seat_in_senate(state, CAT, *[1] * (len(state.board.senate) - 1))
    give(state, ANN, "Happy Auspices")
    game = round_of(state)
    game.queue(BOB, TWO_AUGURS)
    game.play(CallInFavor("Happy Auspices"))
    assert game.remarks(BOB)[0].endswith("or the last has been filled.")


def test_no_turn_is_queued_across_a_recess():
    game = round_of(table(3), Recess())
    game.play(Plain.PASS)
    assert [bool(game.planner.queue_on_offer(game.match, seat)) for seat in (ANN, BOB, CAT)] == [0, 0, 1]
