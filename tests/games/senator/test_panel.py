"""A turn at a glance: what happened, what each choice is worth, and what the picture marks."""

from random import Random

import pytest

from games.core import Match
from games.senator import GAME
from games.senator.cards import CONSUL, Card
from games.senator.picture.changes import Changes
from tests.games.drawing.proofs import faults, lettered
from tests.games.kit import asked, entries, play, words
from tests.games.panels import captions, caught_up, controls, watched
from tests.games.senator.scenes import ANN, BOB, CAT, IMPERIAL, TAXES, TRADE, WAR, act, scene, win


def test_a_war_and_its_gift_lead_with_their_cost_and_the_debate_is_one_line():
    match = scene(claimed={BOB: [TRADE, TRADE]})
    with watched(match):
        win(match, WAR, "21")
        play(match, Card.FIVE, BOB, TAXES)
        act(match, "2")
    assert caught_up(match, BOB) == [
        "⚠️ You discarded a 5 · 🔴 Ann’s War",
        "“Name a card: each rival discards one.”",
        "⚠️ You lost 2 Trade (−2) · 🔴 Ann’s gift of War",
        "“War opposes Rebellion and Trade.”",
        "🔴 Won ⚔️ War for 3, made rivals discard a 5, gave War to you",
        "▸ 🔴 opened a debate on Taxes.",
        "🔴 Bid 2",
    ]
    assert "🟦 Lost 2 Trade in a 💥 conflict (−2)" in caught_up(match, CAT)


def test_a_bid_lost_to_an_assassin_is_told_to_all_but_the_assassin():
    match = scene()
    with watched(match):
        play(match, WAR)
        act(match, "1", "11", "-", "A")
    assert caught_up(match, BOB) == [
        "⚠️ You lost your bid of 1+1 · 🔴 Ann’s assassin",
        "🔴 Assassinated the War debate",
    ]
    assert not any("You lost" in line for line in caught_up(match, ANN) + caught_up(match, CAT))


def test_a_bid_lost_to_hannibal_quotes_him():
    match = scene(event="Hannibal")
    with watched(match):
        play(match, CONSUL)
        act(match, "1", "2", "-", "-")
    assert caught_up(match, ANN)[:2] == [
        "⚠️ You lost your bid of 1 · Hannibal",
        "“Losers of a debate discard their bids too.”",
    ]


def test_a_win_a_welcome_gift_and_a_lost_veto_are_told():
    match = scene(veto=BOB)
    with watched(match):
        win(match, IMPERIAL)
        win(match, TAXES)
        play(match, True, BOB)
    assert caught_up(match, ANN)[0].startswith("🎁 You won 👑 Imperial for 1")
    assert caught_up(match, BOB)[:3:2] == [
        "⚠️ You lost the veto · 🔴 Ann’s Taxes",
        "🎁 You were given 💰 Taxes (+1) · 🔴 Ann",
    ]


def test_a_bidder_sees_how_each_rival_stands():
    match = scene(seats=5)
    play(match, WAR)
    act(match, "-", "1")
    items = words(match, CAT).prompt(asked(match)).items
    assert [(item.name, item.text) for item in items[1:]] == [
        ("🔴 Ann", "withdrawn"),
        ("🟦 Bob", "bid 1, holding 5 2 2 2 1 🗡️"),
        ("💚 🟣", "holding 5 2 2 2 1 1 🗡️"),
    ]


def test_each_award_says_what_it_is_worth_and_keeping_a_conflict_is_warned_of():
    match = scene(claimed={ANN: [TRADE], BOB: [TRADE, TRADE]})
    win(match, WAR)
    play(match, None)
    assert controls(match).notes == [
        "Keep it · ⚠️ conflict: you lose your 1 Trade",
        "🟦 To Bob · 💥 They lose 2 Trade.",
    ]
    assert captions(controls(match).buttons) == ["Keep it (−1) ⚠️", "🟦 To Bob (🟦−2)", "🔶 To Cat (🔶+1)"]


def test_the_last_award_of_a_turn_is_as_certain_as_any():
    match = scene([TAXES], consuls=0, veto=ANN)
    act(match, "1", "-", "-")
    assert captions(controls(match).buttons)[0] == "Keep it (+1)"


def test_the_last_debate_says_who_would_win_the_game():
    match = scene([IMPERIAL], consuls=0, turn=3, hands={ANN: "1", BOB: "2", CAT: ""})
    act(match, "1")
    bid, withdraw = controls(match).notes
    assert bid == "Bid 2 · 🏆 you win"
    assert withdraw.startswith("Withdraw · ⚠️ ends the game: 🔴 wins")


def test_the_two_revisions_differ_only_in_a_shuffle_after_the_last_turn():
    old, new = (Match.start(GAME, 4, "revisions", revision=revision) for revision in (1, 2))
    rng = Random(0)
    while not new.outcome:
        assert old.state.forum == new.state.forum
        answer = asked(new).random_answer(rng)
        play(old, answer)
        play(new, answer)
    assert old.view(None) == new.view(None)
    assert old.state.chance.draws > new.state.chance.draws


@pytest.mark.parametrize("seed", range(3))
def test_the_marks_agree_with_the_scores_from_any_answer_to_any_later_one(seed):
    match, rng, moments = Match.start(GAME, 3, f"marks/{seed}"), Random(seed), []
    while not match.outcome:
        moments.append((len(entries(match)), words(match).standings().scores))
        play(match, asked(match).random_answer(rng))
        start, before = rng.choice(moments[-8:])
        gains = Changes.by([entry.event for entry in entries(match)[start:]], match.view(None)).scores
        assert [was + gains[seat] for seat, was in enumerate(before)] == words(match).standings().scores


def test_the_picture_marks_scores_lost_cards_and_new_bids_and_stays_legible():
    match = scene(seats=5, claimed={BOB: [TRADE, TRADE]}, event="Ludi Gladiatorum", veto=CAT)
    win(match, WAR)
    play(match, Card.FIVE, BOB, TAXES)
    act(match, "21")
    recent = [entry.event for entry in entries(match)]
    changes = Changes.by(recent, match.view(None))
    assert (changes.bidders, changes.cards_lost[CAT], changes.cards_lost[ANN]) == ({ANN}, [Card.FIVE], [])
    (marked,), (plain,) = words(match).marked_pictures(recent), words(match).pictures()
    assert "0 −2" in lettered(marked.draw) and "since your last move" not in lettered(plain.draw)
    assert not faults(marked.draw)
