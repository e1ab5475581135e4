"""Setting a game up from a given deal."""

import re
from inspect import getmodule
from random import Random
from textwrap import dedent

import pytest

from games.computer import PLAYERS
from games.core import BadOption, IllegalAnswer, Match
from games.duel import GAME
from games.duel.cards import (
    Back,
    cards_with,
)
from games.duel.deal import Deal
from games.duel.options import DuelOptions
from games.duel.replay import replay
from games.duel.rules.agora.conspiring import Keep, Prepare, Trigger
from games.duel.rules.base.science import ChooseBoxedProgress
from games.duel.rules.base.turn import Build, Discard
from tests.games.duel.scenes import (
    ANN,
    BOARD,
    BOB,
    holdings,
    options,
)
from tests.games.kit import asked, play

BASE = DuelOptions(agora=False)
WONDERS = ["The Sphinx", "Piraeus", "The Colossus", "The Pyramids"]


def test_the_docstrings_example_runs():
    example = dedent(re.search(r"\n\n(    .*?)\n\nNames", getmodule(replay).__doc__, re.DOTALL)[1])
    names = {}
    exec(example, names)
    assert holdings(names["match"], BOB) == ("Tavern", "The Sphinx", "Pharmacist")


@pytest.mark.parametrize("forced", [[], ["The Pyramids"]])
def test_a_record_may_hold_a_forced_answer_or_leave_it_out(forced):
    match = replay(Deal(wonders=[*WONDERS, "The Mausoleum"]), BASE, [*WONDERS[:3], *forced, "The Mausoleum"])
    assert match.state.cities[ANN].unbuilt == ["The Sphinx", "The Pyramids"]
    assert match.state.cities[BOB].unbuilt == ["Piraeus", "The Colossus", "The Mausoleum"]


def test_a_wrong_answer_is_refused_by_its_place_in_the_record():
    with pytest.raises(IllegalAnswer, match="Answer 2, 'The Sphinx'"):
        replay(Deal(wonders=WONDERS), BASE, ["The Sphinx", "The Sphinx"])


def test_a_wrong_answer_in_the_place_of_a_forced_one_is_refused():
    with pytest.raises(IllegalAnswer, match="Answer 4, 'The Sphinx'"):
        replay(Deal(wonders=[*WONDERS, "The Mausoleum"]), BASE, [*WONDERS[:3], "The Sphinx"])


@pytest.mark.parametrize("forced", [[], ["Theater"], ["Theater", "Altar"]])
def test_a_record_may_hold_both_forced_parts_of_a_choice(forced):
    wonders = ["Curia Julia", *WONDERS, "The Mausoleum", "The Appian Way", "Circus Maximus"]
    open_row = ["Altar", "Theater", "Tavern", "Quarry"]
    deal = Deal(wonders=wonders, conspiracies=["Coercion"], ages=[[None] * 18 + open_row])
    draft = [wonders[0], Keep("Coercion", True), *wonders[1:]]
    turns = [Build("Altar"), Build("Theater"), Prepare("Coercion"), "Tavern", Discard("Quarry")]
    match = replay(deal, DuelOptions(), [*draft, *turns, Trigger("Coercion"), *forced])
    assert (holdings(match), holdings(match, BOB)) == (("Theater",), ("Altar",))


def test_a_whole_game_is_replayed_from_its_deal_under_another_seed():
    original, rng, answers = Match.start(GAME, 2, "recorded", {"pantheon": "true"}), Random(3), []
    state = original.copy().state
    tokens, gods = state.pantheon.tokens, state.pantheon.gods
    draws = []
    while not original.outcome:
        before = original.state.chance.draws
        answers.append(PLAYERS["easy"](original, asked(original).seat, rng))
        play(original, answers[-1])
        if original.state.chance.draws != before:
            on_enki = original.view(None).pantheon.on_enki
            draws.append(
                options(original) if isinstance(asked(original).step, ChooseBoxedProgress) else on_enki
            )
    deal = Deal(
        wonders=(state.on_offer + state.wonder_deck)[:8],
        progress=state.progress,
        ages=[list(state.structure.cards.values()), *state.decks[1:]],
        draws=draws,
        decrees=state.agora.decrees.faces[:6],
        conspiracies=state.agora.conspiracies.faces,
        gods={mythology: gods.names(deck) for mythology, deck in state.pantheon.decks.items()},
        mythology_tokens=list(tokens.values()),
        offerings=state.pantheon.waiting[0],
    )
    again = replay(deal, DuelOptions(pantheon=True), answers, seed="another")
    assert again.outcome and again.view(None) == original.view(None)


@pytest.mark.parametrize(
    "deal",
    [
        Deal(wonders=["Knossos"]),
        Deal(wonders=["Piraeus", "Piraeus"]),
        Deal(progress=[*BOARD, "Economy"]),
        Deal(ages=[["Palace"]]),
        Deal(ages=[["Conspirator 1"]]),
        Deal(ages=[["Altar"]], boxed=["Altar"]),
        Deal(ages=[[], [], cards_with(Back.GUILD)]),
        Deal(ages=[[]] * 4),
        Deal(boxed=["Altar", "Baths", "Theater", "Tavern"]),
        Deal(draws=[["Altar"]]),
        Deal(decrees=["Levy"]),
        Deal(offerings=["Offering of 2"]),
    ],
)
def test_a_deal_that_cannot_happen_is_refused(deal):
    with pytest.raises(BadOption):
        replay(deal, BASE)
