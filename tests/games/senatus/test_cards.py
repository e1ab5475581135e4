"""The card set as a whole, and a sweep that plays every card."""

import re
from importlib.resources import files

import pytest

from games.core import Chance, SomeOf
from games.drawing import BOLD, SMALL, SMALL_BOLD
from games.drawing.fonts import width_of, wrapped
from games.senatus import GAME, events
from games.senatus.cards import built_in_set, original_set, read_card_set
from games.senatus.effects import (
    compound,
    flags,
    hands,
    influence,
    lasting,
    rules_text,
    senate,
    standing,
    tracks,
)
from games.senatus.effects.compound import Branch
from games.senatus.effects.flags import CastAVote, ClaimSeat, EmperorsFavor, ResolveTheVote, WillOfTheSenate
from games.senatus.effects.standing import Support
from games.senatus.options import SenatusOptions
from games.senatus.pieces import FACTIONS, LAWFUL, Box, Category, Move
from games.senatus.rules.actions import CallInFavor, Contact, ControlSenator, Plain, TakeAction
from games.senatus.rules.optional_decks import ResolveHalf
from games.senatus.rules.reactions import React
from tests.games.kit import asked, entries, play, story, words
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    AUGURS,
    DAN,
    MERCATOR,
    PLEBEIANS,
    SCELERATUS,
    corrupt,
    give,
    give_agendas,
    is_done,
    on_top,
    place,
    resolving,
    run,
    seat_in_senate,
    table,
    turn_of,
)

CARDS = original_set()
FILE = files("games.senatus.cards").joinpath("cards.toml").read_text(encoding="utf-8")


@pytest.fixture(params=[original_set, built_in_set], ids=["first edition", "second edition"])
def cards(request):
    return request.param()


def test_the_decks_have_their_printed_sizes(cards):
    for faction in FACTIONS:
        assert len(cards.decks[faction]) == 30 and len(set(cards.decks[faction])) >= 15
    decks = (cards.senators, cards.bills, cards.riders, cards.agendas, cards.wills)
    assert [len(deck) for deck in decks] == [30, 25, 25, 30, 30]


def test_no_two_cards_of_a_kind_do_the_same(cards):
    """Other numbers alone do not make another card."""

    def shapes(texts):
        return {re.sub(r"\d+", "N", text) for text in texts}

    assert len(shapes(card.goals_text for card in cards.agendas.values())) == len(cards.agendas)
    for deck in (cards.bills, cards.riders, cards.wills, cards.senators):
        assert len(shapes(card.text for card in deck.values())) == len(deck)
    assert len(
        shapes(f"{card.when} {rules_text(card.resolution)}" for card in cards.faction_cards.values())
    ) == len(cards.faction_cards)


def test_the_named_cards_are_as_the_rulebook_shows_them(cards):
    named, paris = cards.faction_cards, cards.senators["Paris"]
    shift = influence.MoveInfluence(count=3, source=MERCATOR, to=PLEBEIANS)
    assert named["Inflation"].icons == ()
    assert named["Inflation"].resolution == (CastAVote(), shift, standing.Corruption(1))
    assert named["Purging"].resolution == (WillOfTheSenate(), standing.Corruption(-5))
    assert named["Connections"].icons == (ARTIFEX,)
    assert named["Blackmail"].icons == (MERCATOR, AUGURS)
    for name in ("Abduction", "Back Alley Deals"):
        assert cards.deck_of[name] is SCELERATUS and senate.ActivateSenator() in named[name].effects
    assert cards.wills["Restructuring"].effects == (hands.LoseAgenda(),)
    assert paris.cost == (ARTIFEX, MERCATOR, AUGURS)
    purge = influence.RemoveInfluence(count=3, source=influence.Zone.SENATE)
    assert paris.resolution == (purge, ClaimSeat(3), standing.Corruption(2))


def test_icons_match_their_deck_except_among_the_sceleratus(cards):
    for name, card in cards.faction_cards.items():
        assert cards.deck_of[name] is SCELERATUS or set(card.icons) <= {cards.deck_of[name]}


@pytest.mark.parametrize("flag", [ClaimSeat, EmperorsFavor, CastAVote])
def test_seats_favor_and_votes_are_each_on_a_fifth_of_the_cards_and_in_every_deck(cards, flag):
    counts = [
        sum(flag in map(type, cards.faction_cards[name].flags) for name in cards.decks[faction])
        for faction in FACTIONS
    ]
    assert min(counts) > 0 and sum(counts) >= 180 / 5


def test_rules_text_is_made_from_the_effects():
    assert CARDS.faction_cards["Inflation"].text == "Move 3 cubes from Mercator to Plebeians."
    assert CARDS.faction_cards["Pontiff's Nod"].text.endswith("empty Seat. Either way, add 1 cube to Augurs.")
    assert CARDS.senators["Paris"].text == "Remove 1 cube from each of 3 Seats."
    assert CARDS.agendas["Cato's Heir"].text == "9 VP if you end with the least Corruption and 2+ Seats."


def test_every_text_fits_a_menu_entry(cards):
    for deck in (cards.faction_cards, cards.senators, cards.agendas):
        assert [card.name for card in deck.values() if len(card.text) > 100] == []


def test_every_bill_and_senator_fits_its_place_in_the_picture(cards):
    for bill in cards.bills.values():
        assert width_of(f"Bill: {bill.name}", BOLD) <= 480 and len(wrapped(bill.text, SMALL, 480)) <= 3
    for senator in cards.senators.values():
        assert width_of(senator.name, SMALL_BOLD) <= 277


def test_the_rules_take_their_numbers_from_the_games_own_set():
    changed = FILE.replace("\nseats = 10", "\nseats = 7")
    cards = read_card_set(changed.replace("first_change_point = 10", "first_change_point = 11"))
    state = GAME.set_up(3, SenatusOptions(), Chance("own"), cards)
    corrupt(state, 10, 11, 21)
    assert len(state.board.senate) == 7
    assert [state.board.corruption_pool(seat) for seat in range(3)] == [0, 1, 2]


def busy_board(leader, bill="Lex Theatralis", rider="Free Baths", senators=("Frontinus",), file=FILE):
    """Everyone has something of everything, `leader` has the most of it, and the next player the least."""
    state = table(bill=bill, rider=rider, senators=senators, file=file)
    board = state.board
    board.orator = leader
    for seat, share in zip(state.clockwise_from(leader), (3, 1, 2, 2), strict=True):
        for area in (*FACTIONS, Box.FAVOR):
            board.make(Move(seat, None, area, min(share, 2) if seat == leader else 1))
        seat_in_senate(state, seat, *[2] * share)
        gain = {3: 14, 1: 6, 2: 8}[share]
        corrupt(state, *[0] * seat, gain)
        board.support[seat] = share + 1
        board.points[Category.START][seat] += share
        board.controlled[seat].append(state.senator_deck.pop())
        give_agendas(state, seat, state.agenda_deck[-1])
    for seat, deck in zip(range(4), LAWFUL, strict=False):
        doubles = [name for name in state.cards.decks[deck] if state.cards.faction_cards[name].copies > 1]
        give(state, seat, *doubles[:10:2])
        state.spend(seat, state.secrets[seat].hand[:1])
    place(state, Box.YES, 1, 1, 1, 0)
    place(state, Box.NO, 1, 0, 0, 1)
    board.tracks.update(zip(LAWFUL, (3, 4, 6, 7, 8), strict=True))
    on_top(state.will_deck, "Censor's Mark", "Infamia")
    return state


# What must show in the log when an effect of each kind has done something.
TRACES = {
    flags.CastAVote: events.CubesMoved,
    flags.EmperorsFavor: events.CubesMoved,
    flags.ClaimSeat: events.CubesMoved,
    flags.ResolveTheVote: events.VoteResolved,
    flags.WillOfTheSenate: events.WillDrawn,
    influence.AddInfluence: events.CubesMoved,
    influence.MoveInfluence: events.CubesMoved,
    influence.RemoveInfluence: events.CubesMoved,
    influence.ReplaceInfluence: events.CubesMoved,
    tracks.AdjustTrack: events.TracksMoved,
    tracks.SetTrack: events.TracksMoved,
    tracks.SwapTracks: events.TracksMoved,
    standing.Corruption: events.CorruptionChanged,
    standing.Support: events.SupportChanged,
    standing.Points: events.PointsGained,
    standing.Scapegoat: events.Scapegoated,
    standing.RaiseSupportCap: events.SupportCapRaised,
    standing.SecondAction: events.SecondActionTaken,
    senate.FillEmptySeat: events.CubesMoved,
    senate.ClearSeat: events.CubesMoved,
    senate.ActivateSenator: events.SenatorActivated,
    senate.SwaySenator: events.SenatorControlled,
    senate.NewSenators: events.SenatorsArrived,
    senate.WithdrawBill: events.BillWithdrawn,
    hands.Draw: events.CardsDrawn,
    hands.Discard: events.CardsDiscarded,
    hands.Recover: events.CardRecovered,
    hands.DrawAgenda: events.AgendasKept,
    hands.LoseAgenda: events.AgendaLost,
    **dict.fromkeys(lasting.Lasting.__subclasses__(), events.AbilityBegan),
}


def traces(effects, branch):
    for effect in effects:
        if isinstance(effect, compound.Either):
            yield from traces([effect.effects[branch]], branch)
        elif hasattr(effect, "effects") and not isinstance(effect, lasting.Whenever):
            yield from traces(effect.effects, branch)
        else:
            yield TRACES[type(effect)]


def play_eagerly(match, branch):
    """Take all that is offered, and the given branch of a fork. Every question and event must have words."""
    while not is_done(match):
        question = asked(match)
        presenter = words(match, question.seat)
        labels = [presenter.label(question, option) for option in dict.fromkeys(question.options)]
        assert presenter.prompt(question).title and len(set(labels)) == len(labels)
        assert all(len(label.text) <= 100 and len(label.detail) <= 100 for label in labels)
        if isinstance(question, SomeOf):
            play(match, tuple(question.options[: question.most]))
        elif isinstance(question.step, TakeAction):
            play(match, Contact((AUGURS,)) if match.state.board.free_second_action else Plain.PASS)
        else:
            play(match, Branch(branch) if Branch(branch) in question.options else question.options[0])
    assert all(story(match))
    return [type(entry.event) for entry in entries(match)]


def assert_every_effect_happens(effects, begin):
    """In order, under one of two leaders: some cards need the most of a thing, and some the least."""
    for branch in range(1 + any(isinstance(effect, compound.Either) for effect in effects)):
        expected = list(traces(effects, branch))
        # A free second action is taken after the rest of the card.
        expected.sort(key=lambda trace: trace is events.SecondActionTaken)
        for leader in (ANN, DAN):
            match = begin(leader)
            box = GAME.census(match.state)
            log = iter(play_eagerly(match, branch))
            assert GAME.census(match.state) == box
            if all(trace in log for trace in expected):
                break
        else:
            pytest.fail(f"expected {[trace.__name__ for trace in expected]}, but: {story(match)}")


@pytest.mark.parametrize("name", CARDS.faction_cards)
def test_each_faction_card_does_all_that_it_says(name):
    def begin(leader):
        state = busy_board(leader)
        state.secrets[ANN].hand.append(name)
        if trigger := CARDS.faction_cards[name].when:
            return run(state, React(ANN, trigger))
        match = turn_of(state)
        play(match, CallInFavor(name))
        return match

    assert_every_effect_happens(CARDS.faction_cards[name].resolution, begin)


@pytest.mark.parametrize("name", CARDS.senators)
def test_each_senator_does_all_that_it_says(name):
    def begin(leader):
        state = busy_board(leader, senators=[name])
        state.secrets[ANN].hand += [
            "Saturnalia",
            "Guild Charter",
            "Market Day",
            "Forged Letter",
            "Lustration",
        ]
        match = turn_of(state)
        play(match, ControlSenator(name))
        return match

    assert_every_effect_happens((*CARDS.senators[name].resolution, Support(1)), begin)


@pytest.mark.parametrize("name", CARDS.bills)
def test_each_bill_does_all_that_it_says(name):
    def begin(leader):
        return resolving(busy_board(leader, bill=name), ResolveTheVote())

    assert_every_effect_happens((ResolveTheVote(), *CARDS.bills[name].effects), begin)


@pytest.mark.parametrize("name", CARDS.wills)
def test_each_will_of_the_senate_does_all_that_it_says(name):
    def begin(leader):
        state = busy_board(leader)
        on_top(state.will_deck, name)
        return resolving(state, WillOfTheSenate())

    assert_every_effect_happens((WillOfTheSenate(), *CARDS.wills[name].effects), begin)


@pytest.mark.parametrize(
    ("deck", "name"), [(deck, name) for deck, cards in CARDS.two_part.items() for name in cards]
)
def test_each_half_of_each_two_part_card_does_all_that_it_says(deck, name):
    card = CARDS.two_part[deck][name]
    for upper, effects in ((True, card.most), (False, card.least)):
        assert_every_effect_happens(
            effects, lambda leader, upper=upper: run(busy_board(leader), ResolveHalf(deck, name, ANN, upper))
        )


def test_out_of_turn_cards_bring_no_corruption_and_no_will(cards):
    for card in cards.faction_cards.values():
        assert not card.when or (card.corruption <= 0 and WillOfTheSenate() not in card.flags)


@pytest.mark.parametrize("name", CARDS.riders)
def test_each_rider_moves_its_tracks_and_no_others(name):
    state = table(rider=name)
    place(state, Box.YES, 1)
    resolving(state, ResolveTheVote())
    assert {each: value - 5 for each, value in state.board.tracks.items() if value != 5} == CARDS.riders[
        name
    ].tracks
