"""Who is ahead during the game, and what is shown after it."""

from random import Random

import pytest

from games.computer import PLAYERS
from games.core import Item, Match, Section, Standings
from games.core.swings import StandingsMoved
from games.senatus import GAME
from games.senatus.effects.flags import ResolveTheVote
from games.senatus.pieces import Box, Phase
from games.senatus.rules.actions import Plain, TakeAction
from games.senatus.rules.agendas import RevealAgendas
from games.senatus.rules.orator import NewOrator
from games.senatus.rules.scoring import EndOfGame, ScoreTheBoard
from tests.games.kit import play, resume, words
from tests.games.panels import watched
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    BOB,
    CAT,
    SCELERATUS,
    corrupt,
    give,
    give_agendas,
    on_top,
    options,
    place,
    points,
    run,
    seat_in_senate,
    table,
    taken,
    turn_of,
)


def test_the_standings_add_the_coming_recess_to_the_points_in_hand():
    state = table()
    state.board.round, state.board.recesses_scored = 7, 1
    place(state, Box.FAVOR, 2, 1, 1, 0)
    corrupt(state, 0, 12, 3, 3)
    seat_in_senate(state, ANN, 1)
    seat_in_senate(state, BOB, 1, 1)
    place(state, SCELERATUS, 0, 0, 2, 1)
    place(state, ARTIFEX, 1)
    state.board.support[CAT] = 3
    stays_orator = 3 + 2  # And gains a Support, which is worth 2 in the second Recess.
    ann, bob, cat, dan = 5 + 5 + 7 + 5 + stays_orator, 5 - 9 + 17, 5 + 8 + 3 * 2, 5 - 4 - 5
    expected = Standings("If scored now", "VP", [ann, bob, cat, dan])
    assert words(turn_of(state)).standings() == expected


def test_a_bill_that_is_passing_counts_with_its_rider():
    """Lex Sumptuaria takes 2 Support from anyone with 4, and Spoils of Victory raises every track by 1."""
    state = table()
    state.board.bill, state.board.rider = "Lex Sumptuaria", "Spoils of Victory"
    place(state, ARTIFEX, 0, 1)
    state.board.support[CAT] = 4
    orator = 5 + 3 + 1
    for yes, scores in ((0, [orator, 5 + 5, 5 + 4, 5]), (3, [orator, 5 + 6, 5 + 2, 5])):
        state.board.cubes[Box.YES][BOB], state.board.cubes[Box.NO][CAT] = yes, 2
        assert words(turn_of(state)).standings().scores == scores
    assert state.board.tracks[ARTIFEX] == 5


def test_a_bill_that_was_counted_moves_nothing_as_it_is_carried_out():
    state = table(bill="Lex Sumptuaria", rider="Spoils of Victory")
    place(state, ARTIFEX, 0, 1)
    state.board.support[CAT] = 4
    state.bill_deck.clear()
    match = run(state, TakeAction(ANN, second=False), ResolveTheVote().step(ANN, "Test"))
    with watched(match):
        match.answer(ANN, Plain.PASS)
    assert state.board.support[CAT] == 2 and state.board.tracks[ARTIFEX] == 6
    assert not [event for event, _ in match.take_log() if isinstance(event, StandingsMoved)]


def test_every_bill_can_be_foreseen():
    state = table()
    place(state, Box.YES, 2)
    place(state, ARTIFEX, 3, 1)
    corrupt(state, 0, 12, 3, 3)
    for bill in state.cards.bills:
        state.board.bill = bill
        match = turn_of(state)
        before = match.save()
        assert len(words(match).standings().scores) == 4 and match.save() == before


@pytest.mark.parametrize("chosen", [{}, {"decks": "both"}, {"decks": "favor", "way": "roman"}], ids=str)
def test_all_through_a_game_they_are_public_and_just_before_a_scoring_they_are_what_it_gives(chosen):
    match, rng, compared = Match.start(GAME, 4, "standings", {"short": "true", **chosen}), Random(0), 0
    while not match.outcome:
        seat, board = min(match.questions), match.state.board
        standings = words(match).standings()
        assert words(match, seat).standings() == words(match.redeal(None, rng)).standings() == standings
        if board.recesses_scored == board.recess:
            assert standings == Standings(f"After Recess {board.recess}", "VP", points(match.state))
        elif ScoreTheBoard() in match.state.steps and NewOrator() not in match.state.steps:
            state = match.copy().state
            run(state, ScoreTheBoard())
            assert standings.scores == points(state)
            compared += 1
        match.answer(seat, PLAYERS["random"](match, seat, rng))
    assert compared >= 3
    assert words(match).standings() == Standings("Final score", "VP", points(match.state))


def test_legions_count_once_even_while_their_war_holds_up_the_scoring():
    state = table(legions=True)
    place(state, Box.LEGIONS, 2, 1)
    state.board.support[BOB] = 4
    on_top(state.faction_decks[SCELERATUS], "Abduction")
    on_top(state.will_deck, "Pay or Confess")
    assert words(turn_of(state)).standings().scores == [7 + 3 + 1, 10, 5, 5]
    state.board.phase = Phase.RECESS
    match = run(state, ScoreTheBoard())
    assert points(state) == [7, 6, 5, 5] and words(match).standings().scores == [7, 10, 5, 5]
    play(match, options(match)[0])
    assert words(match).standings().scores == points(state) == [3, 10, 5, 5]


def test_the_secrets_are_shown_after_the_game_and_not_before():
    state = table()
    seat_in_senate(state, ANN, 1)
    give_agendas(state, ANN, "Princeps Senatus", "Brazen")
    state.secrets[BOB].abandoned.append(taken(state.agenda_deck, "Kingmaker"))
    give(state, BOB, "Arson", "Purging", "Arson", "Comet")
    state.discard(BOB, ["Comet"])
    before = turn_of(state)
    assert words(before).revealed() == [] and before.view(None).faces == ()
    match = resume(GAME, state, RevealAgendas(), EndOfGame())
    assert state.board.phase is Phase.OVER
    assert words(match).revealed() == [
        Section("Hidden Agendas", [Item("Ann", "Princeps Senatus, Brazen (5 VP)")]),
        Section("Agendas turned down or lost", [Item("Bob", "Kingmaker")]),
        Section("Left in hand", [Item("Bob", "Arson ×2, Purging")]),
        Section("Discarded face down", [Item("Bob", "Comet")]),
    ]
