"""What stays secret, and what a redeal keeps and varies."""

from random import Random

import pytest

from games.computer import PLAYERS
from games.core import Match
from games.duel import GAME
from games.duel.cards import (
    COMPONENTS,
    Back,
)
from games.duel.rules.agora.conspiring import Keep
from games.duel.rules.agora.senators import Conspire
from games.duel.rules.base.turn import Build, BuildWonder, Discard
from tests.games.duel.scenes import (
    ANN,
    BOB,
    SPARE,
    options,
    scene,
    with_conspiracy,
    with_wonder,
)
from tests.games.kit import asked, play

BOTH = {"pantheon": "true"}


def across_worlds(match, reader, fact, worlds=40):
    """The values that a fact takes in worlds that look alike to the reader."""
    rng = Random(0)
    return {fact(match.redeal(reader, rng).state) for _ in range(worlds)}


def where_is(conspiracy):
    def place(state):
        number = state.agora.conspiracies.number_of(conspiracy)
        return state.agora.deck.index(number) if number in state.agora.deck else "in a hand"

    return place


def buried(state):
    return state.spare_progress.faces[state.agora.buried[0]]


@pytest.mark.parametrize(
    "hidden",
    [
        lambda state: state.structure.cards[state.structure.face_down[0]],
        lambda state: tuple(state.boxed),
        lambda state: tuple(COMPONENTS[card].back for card in state.decks[2]),
        lambda state: state.wonder_deck[0],
        lambda state: state.agora.decrees.faces[1],
        lambda state: state.agora.conspiracies.faces[0],
        lambda state: tuple(state.pantheon.gods.faces),
        lambda state: tuple(state.pantheon.waiting[0]),
    ],
    ids=["face-down", "boxed", "later backs", "wonders", "decrees", "conspiracies", "gods", "offerings"],
)
def test_a_redeal_varies_each_kind_of_hidden_thing(hidden):
    assert len(across_worlds(Match.start(GAME, 2, "hidden", BOTH), ANN, hidden, worlds=8)) > 1


def test_a_redeal_keeps_the_boxed_cards_for_the_traitor_alone():
    match = Match.start(GAME, 2, "treason")
    match.state.cities[ANN].box_seen = 1

    def first_age(state):
        return tuple(card for card in state.boxed if COMPONENTS[card].back is Back.AGE_I)

    assert across_worlds(match, ANN, first_age, worlds=8) == {first_age(match.state)}
    assert len(across_worlds(match, BOB, first_age, worlds=8)) > 1
    assert match.view(BOB).boxed_seen == ()


def test_a_returned_conspiracy_is_followed_until_the_opponent_handles_it():
    match = scene("Conspirator 1", "Conspirator 2", agora=True, conspiracies=["Coup", "Treason", "Swindle"])
    play(match, Build("Conspirator 1"), Conspire(), Keep("Treason", True))
    assert across_worlds(match, ANN, where_is("Coup")) == {0}
    assert len(across_worlds(match, BOB, where_is("Treason"))) > 5
    play(match, Build("Conspirator 2"), Conspire(), Keep("Swindle", False))
    assert across_worlds(match, ANN, where_is("Coup")) == {"in a hand", 13}
    assert across_worlds(match, BOB, where_is("Coup")) == {13}


def test_a_redeal_keeps_a_seats_own_god_and_varies_it_within_its_mythology_for_others():
    match = scene(
        rows=[list(SPARE), ["Altar", "Theater"], ["Baths"]], pantheon=True, tokens={3: "Roman token 1"}
    )
    play(match, Discard("Baths"))
    choice = options(match)[0]
    play(match, choice)

    def placed(state):
        return state.pantheon.gods.faces[state.pantheon.spaces[choice.space]]

    assert across_worlds(match, ANN, placed) == {choice.god}
    assert across_worlds(match, BOB, placed) == {"Mars", "Minerva", "Neptune"}


def test_a_buried_token_is_any_that_the_opponent_has_not_seen_since():
    match = with_conspiracy(
        "Obscurantism",
        "Altar",
        wonders=([], ["The Great Library"]),
        draws=[["Masonry", "Urbanism", "Corruption"]],
    )
    play(match, "Economy")
    assert across_worlds(match, ANN, buried) == {"Economy"}
    assert len(across_worlds(match, BOB, buried)) == 7
    play(match, Discard("Altar"), BuildWonder("The Great Library"), "Palace", "Masonry")
    assert across_worlds(match, BOB, buried) == {"Architecture", "Economy", "Mathematics", "Organized Crime"}


def test_the_great_librarys_draw_is_hidden_from_the_opponent():
    match = with_wonder("The Great Library")

    def drawn(state):
        return tuple(Match(GAME, state).questions[ANN].options)

    assert len(across_worlds(match, ANN, drawn)) == 1
    assert len(across_worlds(match, BOB, drawn)) > 1


def test_a_redeal_forgets_the_draws_of_a_given_deal():
    assert scene(draws=[["Economy"]]).redeal(ANN, Random(0)).state.draws == []


@pytest.mark.parametrize("seed", range(4))
def test_no_public_line_or_view_names_a_secret_during_the_game(seed):
    match, rng = Match.start(GAME, 2, f"secrets {seed}", BOTH), Random(seed)
    while not match.outcome:
        seat = asked(match).seat
        match.answer(seat, PLAYERS["random"](match, seat, rng))
        state, agora = match.state, match.state.agora
        triggered = [plot.number for plots in agora.plots for plot in plots if plot.triggered]
        secrets = [name for number, name in enumerate(agora.conspiracies.faces) if number not in triggered]
        secrets += [state.structure.cards[slot] for slot in state.structure.face_down] + state.boxed
        secrets += [
            name for number, name in enumerate(agora.decrees.faces) if not agora.decrees.known(number, None)
        ]
        lines = [entry.event for entry in match.take_log() if entry.audience is None]
        public = repr(lines if match.outcome else [match.view(None), lines])
        assert not [name for name in secrets if repr(name) in public]
