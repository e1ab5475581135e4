"""What a player reads and sees."""

import pytest

from games.senator.cards import Card
from games.senator.rules.debate import WITHDRAW
from tests.games.kit import asked, play, story, words
from tests.games.panels import controls
from tests.games.senator.scenes import (
    ANN,
    BOB,
    CAT,
    REBELLION,
    TAXES,
    TRADE,
    WAR,
    WORKS,
    act,
    cards,
    labels,
    scene,
    win,
)


def test_a_raise_is_one_tap_that_names_its_cards_and_total():
    match = scene(hands={ANN: "521A"})
    play(match, WAR)
    act(match, "2", "21", "-")
    choices = labels(match)
    assert list(choices) == ["Raise to 7 (add 5)", "Raise to 8 (add 5+1)", "🗡️ Assassinate", "Withdraw"]
    assert choices["🗡️ Assassinate"].detail == "Nobody gets it. You lose 🗡️ and your 2; rivals lose 3."
    assert choices["Withdraw"].detail == "You get your 2 back. Bob then gets it for 3."
    assert not any(label.group for label in choices.values())


def test_the_cheapest_bids_are_buttons_and_the_rest_share_one_menu():
    match = scene()
    play(match, WAR)
    choices = labels(match)
    buttons = [text for text, label in choices.items() if not label.group]
    assert buttons == ["Bid 1", "Bid 2", "Bid 2 (1+1)", "🗡️ Assassinate", "Withdraw"]
    assert len({label.group for label in choices.values() if label.group}) == 1
    assert choices["Bid 7 (5+2)"].detail == "Leaves you 2 2 1 1 🗡️"


def test_withdrawing_under_hannibal_says_that_the_bid_is_lost():
    match = scene(event="Hannibal")
    play(match, WAR)
    act(match, "1", "2", "5")
    assert labels(match)["Withdraw"].detail == "You lose your 1."
    assert labels(match)["🗡️ Assassinate"].detail == "Nobody gets it. You lose 🗡️ and your 1."


def test_each_award_says_what_conflict_it_would_cause():
    match = scene(veto=CAT, claimed={BOB: [TRADE, TRADE, WORKS], CAT: [REBELLION]})
    win(match, WAR)
    play(match, None)
    assert {text: label.detail for text, label in labels(match).items()} == {
        "Keep it": "",
        "🟦 To Bob": "💥 They lose 2 Trade.",
        "🔶 To Cat": "💥 They lose 1 Rebellion. −1 for them, unless they veto it.",
    }


def test_trade_warns_of_an_extra_agenda_that_opposes_it():
    match = scene()
    win(match, TRADE)
    assert "keeping Trade as well would lose both" in labels(match)["Claim ⚔️ War"].detail


def test_a_bidder_is_warned_that_the_subject_threatens_them():
    match = scene(claimed={ANN: [TRADE, TRADE]})
    play(match, WAR)
    assert "Conflicts with your 2 Trade" in words(match, ANN).prompt(asked(match)).items[0].text


def test_the_log_tells_a_debate_as_it_would_be_said():
    match = scene(claimed={BOB: [TRADE]})
    play(match, WAR)
    act(match, "1", "11", "-", "2", "-")
    play(match, Card.FIVE, BOB)
    assert story(match) == [
        "⚔️ Ann opened a debate on War.",
        "Ann bid 1.",
        "Bob bid 2 with 1+1.",
        "Cat withdrew.",
        "Ann raised to 3, adding 2.",
        "Bob withdrew.",
        "Ann won War for 3.",
        "Ann made Bob and Cat discard a 5.",
        "Ann gave War to Bob.",
        "💥 Conflict: Bob lost 1 Trade, and the new War too.",
    ]


def test_the_table_can_stand_in_for_the_picture():
    match = scene([WAR, WAR, TAXES], event="Hannibal", veto=BOB, claimed={BOB: [TRADE]}, hands={BOB: "5A"})
    play(match, TAXES)
    sections = {each.title: {item.name: item.text for item in each.items} for each in words(match).table()}
    assert list(sections["Now"]) == ["⚡ Hannibal", "Debating 💰 Taxes"]
    assert sections["Docket"]["⚔️ War ×2"].endswith("Opposes Rebellion and Trade.")
    bob = sections["🟦 Bob: 1 agenda"]
    assert (bob["Hand"], bob["Claimed"]) == ("5, assassin", "1 Trade, at risk from War or Taxes")
    assert "✋ Veto" in bob


def test_the_picture_follows_the_debate():
    match = scene(event="Hannibal")
    pictures = set()
    for answer in (WAR, cards("1"), WITHDRAW, WITHDRAW, None):
        pictures.add(words(match).pictures()[0].draw())
        play(match, answer)
    assert len(pictures) == 5


def test_striking_a_threat_is_not_called_a_conflict():
    match = scene([REBELLION, TRADE, TAXES], claimed={ANN: [WAR]})
    win(match, REBELLION)
    assert {text: label.detail for text, label in labels(match).items() if label.detail} == {
        "Strike 🏺 Trade": "Removes a threat to your 1 War."
    }


def test_the_veto_names_the_giver_and_what_accepting_would_cost():
    match = scene(veto=BOB, claimed={BOB: [TAXES]})
    win(match, WORKS)
    play(match, BOB)
    assert words(match, BOB).prompt(asked(match)).help.startswith("Ann is giving it to you.")
    assert "Accept it · ⚠️ conflict: you lose your 1 Taxes · You keep the veto." in controls(match).notes


def test_under_spartacus_each_assassination_says_which_cards_go():
    match = scene(event="Spartacus")
    play(match, WAR)
    assert labels(match)["🗡️ Assassinate with 2+1"].detail == "Nobody gets it. You lose 🗡️ and your 2+1."
    assert [text for text, label in labels(match).items() if "🗡️" in text and not label.group] == [
        "🗡️ Assassinate with 1"
    ]


@pytest.mark.parametrize(
    ("cats", "event", "who_pays"),
    [
        ("1", None, "Only they pay: no rival left in has an assassin."),
        ("1A", None, "Only they pay, but if an assassin strikes, every bid is lost."),
        ("1A", "Hannibal", "Hannibal: every bid is spent, win or lose."),
    ],
)
def test_a_bidder_is_told_when_a_losing_bid_is_lost(cats, event, who_pays):
    match = scene(hands={BOB: "221", CAT: cats}, event=event)
    play(match, WAR)
    assert who_pays in words(match, ANN).prompt(asked(match)).help


def test_the_cheapest_bid_that_no_rival_can_beat_is_named_and_is_a_button():
    match = scene(hands={BOB: "221", CAT: "1"})
    play(match, WAR)
    assert words(match, ANN).prompt(asked(match)).help.endswith("No rival can outbid 5.")
    assert not labels(match)["Bid 5"].group and labels(match)["Bid 4 (2+2)"].group


def test_no_such_bid_is_named_if_the_event_forbids_it():
    match = scene(event="Spartacus", hands={ANN: "5A", BOB: "2", CAT: "1"})
    play(match, WAR)
    assert "outbid" not in words(match, ANN).prompt(asked(match)).help


def test_withdrawing_names_the_rival_who_would_win_by_it():
    match = scene()
    play(match, WAR)
    assert labels(match)["Withdraw"].detail == "Costs nothing."
    act(match, "-")
    assert labels(match)["Withdraw"].detail == "Costs nothing. Cat then gets it for nothing."


@pytest.mark.parametrize(("hand", "opening"), [("51", "You act first."), ("5", "and will withdraw.")])
def test_an_opener_learns_whether_they_can_play_and_who_wins_if_nobody_does(hand, opening):
    match = scene(event="Spartacus", hands={ANN: hand})
    assert f"{opening} If nobody bids, Cat gets it." in words(match, ANN).prompt(asked(match)).help
