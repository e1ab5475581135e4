"""What a seat may know, and what a redeal does with the rest."""

from random import Random

from games.computer import PLAYERS
from games.core import Match
from games.core.history import History
from games.senatus import GAME
from games.senatus.rules.actions import Contact, Plain, Subterfuge
from tests.games.kit import asked, play, story, words
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    AUGURS,
    BOB,
    MERCATOR,
    PLEBEIANS,
    SCELERATUS,
    give,
    give_agendas,
    on_top,
    table,
    taken,
    text_of,
    turn_of,
)


def scene():
    """Ann has contacted the Augurs and is weighing a second action. Bob has a bit of every secret."""
    state = table()
    state.board.support[ANN] = 1
    give(state, ANN, "Inflation", "Philippic")
    give(state, BOB, "Arson", "Comet", "Graffiti", "Aqueduct")
    give_agendas(state, ANN, "Brazen")
    give_agendas(state, BOB, "Lawgiver")
    state.secrets[BOB].abandoned.append(taken(state.agenda_deck, "Kingmaker"))
    state.discard(ANN, ["Philippic"])
    state.discard(BOB, ["Graffiti"])
    state.spend(BOB, ["Aqueduct"])
    text_of(state, "Pawnbroker", BOB)
    on_top(state.faction_decks[AUGURS], "Purging")
    match = turn_of(state)
    play(match, Contact((AUGURS,)))
    return match


def worlds(match, seat):
    rng = Random(0)
    return [match.redeal(seat, rng).state for _ in range(12)]


def test_a_contacted_card_is_hidden_even_from_its_owner_until_the_turn_ends():
    match = scene()
    assert "Purging" not in f"{match.view(ANN)} {story(match, ANN)} {words(match, ANN).hand()}"
    assert match.view(BOB).backs[ANN].arriving == (AUGURS,)
    play(match, Plain.PASS)
    assert story(match, ANN)[-1] == "You drew Purging."
    assert "Purging" not in f"{match.view(BOB)} {story(match, BOB)}"


def test_a_redeal_varies_every_kind_of_hidden_thing():
    states = worlds(scene(), ANN)
    for hidden in (
        lambda state: state.secrets[ANN].arriving,
        lambda state: state.secrets[BOB].hand,
        lambda state: state.secrets[BOB].discarded,
        lambda state: state.secrets[BOB].agendas,
        lambda state: state.secrets[BOB].abandoned,
        lambda state: state.faction_decks[MERCATOR],
        lambda state: state.senator_deck,
        lambda state: state.bill_deck,
        lambda state: state.rider_deck,
        lambda state: state.will_deck,
    ):
        assert len({tuple(hidden(state)) for state in states}) > 1


def test_a_redeal_keeps_what_the_seat_has_seen():
    for state in worlds(scene(), ANN):
        own, bobs = state.secrets[ANN], state.secrets[BOB]
        assert (own.hand, own.discarded, own.agendas) == (["Inflation"], ["Philippic"], ["Brazen"])
        assert "Aqueduct" in bobs.hand, "everyone saw him recover it"
        assert state.cards.backs(bobs.hand) == (ARTIFEX, AUGURS, SCELERATUS)


def test_a_face_down_discard_does_not_tell_whether_it_was_the_recovered_card():
    views = []
    for discard in ("Aqueduct", "Connections"):
        match = scene()
        give(match.state, BOB, "Connections")
        match.state.discard(BOB, [discard])
        views.append((match.view(ANN), story(match, ANN)))
    assert views[0] == views[1]


def test_a_redeal_hides_how_many_agendas_a_rival_has_chosen():
    match = Match.start(GAME, 3, "sealed")
    match.answer(BOB, match.questions[BOB].default)
    assert {len(state.secrets[BOB].keeping) for state in worlds(match, ANN)} == {1, 2}


def test_a_hand_of_like_cards_is_still_asked_for_its_discard():
    state = table()
    give(state, BOB, "Purging", "Purging")
    assert asked(text_of(state, "Cutpurses")).seat == BOB


def test_no_public_line_or_view_names_a_card_that_was_never_face_up():
    match, rng = Match.start(GAME, 5, "watched"), Random(0)
    state, face_up = match.state, set()
    while not match.outcome:
        seat = next(iter(match.questions))
        match.answer(seat, PLAYERS["random"](match, seat, rng))
        face_up.update(*state.board.spent, *state.board.shown, *state.board.revealed)
        public = repr([entry.event for entry in match.take_log() if entry.audience is None])
        if rng.random() < 0.1:
            public += f"{match.view(None)} {words(match).table()}"
        hidden = {*state.cards.faction_cards, *state.cards.agendas} - face_up
        assert [name for name in hidden if repr(name) in public] == []


def test_a_move_that_ends_the_turn_and_draws_the_very_card_that_it_spent_cannot_be_taken_back():
    state = table()
    state.board.support[ANN] = 1
    give(state, ANN, "Saturnalia")
    on_top(state.faction_decks[PLEBEIANS], "Saturnalia")
    match, history = turn_of(state), History()
    history.play(match, ANN, Contact((PLEBEIANS,)), 0)
    assert history.latest(ANN), "the card is still unseen"
    history.play(match, ANN, Subterfuge.FAVORS, 1)
    assert state.secrets[ANN].hand == ["Saturnalia"]
    assert history.latest(ANN) is None
