"""Who is ahead during the game, and what is shown after it."""

from random import Random

import pytest

from games.computer import PLAYERS
from games.core import Item, Match, Section, Standings
from games.senatus import GAME
from games.senatus.pieces import Box, Phase
from games.senatus.rules.agendas import RevealAgendas
from games.senatus.rules.scoring import EndOfGame, ScoreTheBoard
from tests.games.kit import play, resume, words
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
    ann, bob, cat, dan = 5 + 5 + 7 + 5, 5 - 9 + 17, 5 + 8 + 3 * 2, 5 - 4 - 5
    expected = Standings("If the board were scored now", "VP", [ann, bob, cat, dan])
    assert words(turn_of(state)).standings() == expected


@pytest.mark.parametrize("chosen", [{}, {"decks": "both"}, {"decks": "favor", "way": "roman"}], ids=str)
def test_all_through_a_game_they_are_what_scoring_the_board_gives(chosen):
    match, rng, compared = Match.start(GAME, 4, "standings", {"short": "true", **chosen}), Random(0), 0
    while not match.outcome:
        seat, board = min(match.questions), match.state.board
        standings = words(match).standings()
        assert words(match, seat).standings() == words(match.redeal(None, rng)).standings() == standings
        state = match.copy().state
        if board.recesses_scored < board.recess:
            run(state, ScoreTheBoard())
            compared += 1
        else:
            assert standings.title == f"After Recess {board.recess}"
        assert standings.scores == points(state)
        match.answer(seat, PLAYERS["random"](match, seat, rng))
    assert compared > 100
    assert words(match).standings() == Standings("Final score", "VP", points(match.state))


def test_legions_count_once_even_while_their_war_holds_up_the_scoring():
    state = table(legions=True)
    place(state, Box.LEGIONS, 2, 1)
    state.board.support[BOB] = 4
    on_top(state.faction_decks[SCELERATUS], "Abduction")
    on_top(state.will_deck, "Pay or Confess")
    assert words(turn_of(state)).standings().scores == [7, 10, 5, 5]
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
