"""The sums behind a panel's figures: Explain, a mix's total, and a catch-up that adds up."""

import re
from dataclasses import replace
from random import Random

import pytest

from bot.screens.news import news
from bot.screens.pages import figures_page
from bot.screens.previewing import previews_with
from bot.screens.results import standings_line
from bot.tables import Now
from bot.tables.catch_up import catch_up
from bot.tables.change import Change
from games.computer import PLAYERS
from games.core import Match
from games.core.keys import key_of
from games.core.previews import previews
from games.registry import GAMES
from games.senatus import GAME
from games.senatus.effects.flags import Ballot
from games.senatus.pieces import Box, Move
from games.senatus.rules.actions import CallInFavor, Contact, Plain, TakeAction
from tests.bot.test_limits import check
from tests.games.kit import NAMES, asked, play
from tests.games.panels import caught_up, lines_for, outlook_of, unmarked, watched
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    BOB,
    FILE,
    MERCATOR,
    give,
    place,
    run,
    seat_in_senate,
    table,
    turn_of,
)

CARDS = """
    [[augurs]]
    name = "Bribe"
    effects = [{ do = "points", amount = 7 }]
    corruption = 1

    [[augurs]]
    name = "Hurry"
    flags = ["vote", "resolve"]
    effects = [{ do = "points", amount = 2 }]
"""


def asking(match):
    outlook = replace(outlook_of(match, ANN), question=asked(match))
    outlook.table.snapshot = match.save()
    return outlook


def test_explain_has_the_standings_by_part_and_the_sums_that_a_name_does_not_give():
    """Everyone starts on 5. Ann has Artifex (5), the most Favor (5), and as Orator 3 and a token."""
    state = table(more=CARDS)
    give(state, ANN, "Bribe")
    place(state, ARTIFEX, 1)
    place(state, Box.FAVOR, 1)
    match = turn_of(state)
    check(page := figures_page(asking(match), previews(match, ANN, NAMES[:4])))
    lines = [" ".join(unmarked(line).split()) for text in page.texts for line in text.splitlines()]
    assert lines[2:8] == [
        "you Bob Cat Dan",
        "Banked 5 5 5 5",
        "Orator 4 · · ·",
        "Artifex 5 · · ·",
        "Favor 5 · · ·",
        "Total 19 5 5 5",
    ]
    assert lines[lines.index("Play Bribe ⇒ you +2 VP") + 1] == "You: +7 VP, most Corruption −5 VP"
    assert not any(line.startswith("Mercator") for line in lines)


async def test_explain_is_a_private_page_that_leaves_the_panel_as_it_is(world):
    (ann,) = await world.begin("senatus", ["Ann"], computers=2)
    assert "Explain" not in ann.dm.labels  # No agenda has a figure.
    while "Place opening cube" not in ann.dm.text:
        await ann.play_anything(ann.dm, Random(0))
    before = ann.dm.text
    page = await ann.tap(ann.dm, "Explain")
    assert "Banked" in page.text and "Your choices" in page.text and ann.dm.text == before


async def test_a_mix_is_priced_once_it_is_picked_and_not_while_it_is_illegal():
    state = table()
    place(state, ARTIFEX, 1)
    place(state, MERCATOR, 2, 1)
    match = turn_of(state)
    play(match, Plain.REMOVE_INFLUENCE)
    outlook = replace(asking(match), cards=FILE)
    mix = (Move(ANN, ARTIFEX, None), Move(ANN, MERCATOR, None))
    assert key_of(mix) not in previews(match, ANN, NAMES[:4])
    assert (await previews_with(outlook, mix))[key_of(mix)].swing == (-5 - 5, 0, 0, 0)
    too_many = (*mix, mix[1])
    assert key_of(too_many) not in await previews_with(outlook, too_many)


def test_a_vote_in_the_middle_of_a_turn_does_not_split_its_line():
    state = table(more=CARDS)
    give(state, BOB, "Hurry")
    seat_in_senate(state, BOB, 1)
    state.bill_deck.clear()
    match = run(state, TakeAction(BOB, second=False), TakeAction(BOB, second=False))
    with watched(match):
        play(match, CallInFavor("Hurry"), Ballot(0, 1), Contact((ARTIFEX,)))
    assert caught_up(match, ANN) == [
        "🟦 Played Hurry, voted 1 No, Lex Theatralis failed 0–1, contacted Artifex (+7)"
    ]


def test_a_line_that_is_cut_keeps_the_deed_that_a_warning_names():
    state = table(more=CARDS)
    give(state, BOB, "Bribe")
    place(state, MERCATOR, 1)
    match = run(state, *[TakeAction(BOB, second=False)] * 2)
    with watched(match):
        play(match, CallInFavor("Bribe"), Contact((MERCATOR,)))
    outlook = outlook_of(match, ANN)
    sorted_out = catch_up(outlook, lines_for(match, ANN))
    sorted_out.story *= 6
    told = unmarked(news(outlook, sorted_out, 3000, height=0).splitlines()[-1])
    assert told.startswith("🟦 … contacted Mercator")


@pytest.mark.parametrize("seed", [0, pytest.param(1, marks=pytest.mark.slow)])
def test_the_figures_on_the_shortest_panel_lead_from_the_standing_last_seen_to_the_present_one(seed):
    options = {"legions": "true", "decks": "both"} if seed else {"short": "true"}
    match, rng, checked = Match.start(GAME, 4, f"sums/{seed}", options), Random(seed), 0
    change = Change(outlook_of(match, ANN).table, GAMES, Now(0, 0, 0))
    change.match, ann, last_seen = match, change.table.players[ANN], None
    change.settle()
    while not match.outcome:
        seat = min(match.questions)
        if seat == ANN and last_seen is not None:
            outlook = change.outlook(ANN)
            unseen = [line for line in change.additions.log[ann.receipt_to :] if line.audience in (None, ANN)]
            sorted_out = catch_up(outlook, outlook.tell(unseen))
            now = outlook.words.standings().scores[ANN]
            assert last_seen + sum(readers_figures(news(outlook, sorted_out, 3000, height=0))) == now
            line = unmarked(standings_line(outlook, sorted_out.swing(ANN))).replace("−", "-")
            assert (f"you {now}" if now == last_seen else f"you {last_seen}→{now}") in line
            checked += now != last_seen
        change.play(seat, PLAYERS["easy"](match, seat, rng))
        change.settle()
        last_seen = change.outlook(ANN).words.standings().scores[ANN] if seat == ANN else last_seen
    assert checked > 5


def readers_figures(text):
    """As a player would pick them out."""
    for line in text.replace("−", "-").replace("\u00a0", " ").splitlines():
        if touch := re.search(r"\*\*You (.*?)\*\*", line):
            found = re.search(r"\(([+-]\d+)\)$", touch[1])
            said = re.fullmatch(r"(lost|gained) (\d+) VP", touch[1])
            yield int(found[1]) if found else int(said[2]) * (-1 if said[1] == "lost" else 1) if said else 0
        elif own := re.search(r"you ([+-]\d+)\)$", line) or re.search(r"For you: .*\(([+-]\d+)", line):
            yield int(own[1])
