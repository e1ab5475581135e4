"""The cards that new games use, and the first edition beside them."""

import pytest
from typer.testing import CliRunner

from bot.cli import app
from games.core import BadCards, Match
from games.senatus import GAME
from games.senatus.cards import built_in_file, built_in_set, original_file, original_set
from games.senatus.cards.offers import check_offer
from games.senatus.effects import steps_of
from games.senatus.effects.compound import EachPlayer, Either, Provided
from games.senatus.effects.hands import Draw, Drawing
from games.senatus.effects.lasting import Barred, Deed
from games.senatus.effects.senate import Swaying, SwaySenator
from games.senatus.effects.standing import SecondAction
from games.senatus.effects.trials import differs, outcomes
from games.senatus.flaws import flaws
from games.senatus.pieces import LAWFUL, Faction
from tests.games.kit import asked, play, words
from tests.games.senatus.scenes import ANN, give_agendas, is_done, resolving, table
from tests.games.senatus.test_cards import busy_board, play_eagerly, traces

CARDS = built_in_set()


def test_new_games_use_the_second_edition_and_a_game_saved_with_the_first_keeps_it():
    assert Match.start(GAME, 3, "new").state.cards == CARDS != original_set()
    saved = Match.start(GAME, 3, "old", cards=original_file(), revision=1).save()
    assert Match.load(GAME, saved).state.cards == original_set()


@pytest.mark.parametrize(("given", "text"), [([], built_in_file), (["--edition", "1"], original_file)])
def test_each_edition_is_exported_and_can_be_offered_as_an_owners_set(given, text):
    assert CliRunner().invoke(app, ["cards", "export", *given]).stdout == text()
    check_offer(GAME.read_cards(text()))


def test_an_edition_that_never_was_is_refused():
    result = CliRunner().invoke(app, ["cards", "export", "--edition", "0"])
    assert result.exit_code == 2 and "no edition 0" in result.stderr


def test_no_card_is_beaten_and_no_price_buys_nothing():
    assert flaws(CARDS) == []


def test_icons_are_on_at_most_half_of_each_deck():
    for faction in LAWFUL:
        assert sum(bool(CARDS.faction_cards[name].icons) for name in CARDS.decks[faction]) <= 15


def penalties():
    yield from ((name, card.effects) for name, card in CARDS.wills.items())
    yield from ((name, card.most) for name, card in CARDS.two_part["corruption"].items())
    yield from ((name, card.least) for name, card in CARDS.two_part["favor"].items())


def test_every_penalty_costs_something_to_a_player_who_has_nothing_but_an_agenda():
    state = table(file=built_in_file())
    give_agendas(state, ANN, "Brazen")
    for name, effects in penalties():
        assert all(differs(state, after) for after in outcomes(state, steps_of(effects, ANN, name))), name


@pytest.mark.parametrize("deck", ["faction_cards", "senators", "bills", "wills"])
def test_each_card_does_what_it_says_without_condition_and_has_words_for_it(deck):
    for name, card in getattr(CARDS, deck).items():
        effects = getattr(card, "resolution", card.effects)
        state = busy_board(ANN, file=built_in_file())
        state.board.bills_passed = 1
        box = GAME.census(state)
        log = play_eagerly(resolving(state, *effects), branch=0)
        certain = [
            each for each in effects if not isinstance(each, Provided | EachPlayer | SecondAction | Either)
        ]
        assert {*traces(certain, 0)} <= {*log} and GAME.census(state) == box, name


def test_a_swayed_senator_costs_no_icons_asks_about_its_flags_and_is_replaced():
    state = table(file=built_in_file())
    state.board.asks_about_flags[ANN] = False
    match = resolving(state, SwaySenator())
    play(match, Swaying("Paris"), None)
    board = state.board
    assert is_done(match) and (board.controlled[ANN], board.seats_held(ANN)) == (["Paris"], 0)
    assert (board.support[ANN], board.corruption[ANN], len(board.senators)) == (1, 2, 3)


def test_whoever_may_not_control_a_senator_cannot_sway_one():
    assert is_done(resolving(table(), Barred(deed=Deed.SENATORS), SwaySenator()))


def test_a_senator_cannot_sway_another():
    with pytest.raises(BadCards, match="cannot use sway_senator"):
        table(more='[[senator]]\nname = "Nero"\nflags = ["vote"]\neffects = [{ do = "sway_senator" }]')


@pytest.mark.parametrize(("file", "plan"), [(built_in_file, "Build up a track · "), (original_file, "")])
def test_whoever_picks_a_deck_is_told_its_plan_if_it_has_one(file, plan):
    match = resolving(table(file=file()), Draw(1))
    assert words(match, ANN).label(asked(match), Drawing(Faction.ARTIFEX, 1)).detail == f"{plan}30 cards left"
