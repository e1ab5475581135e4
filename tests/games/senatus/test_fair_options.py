"""No penalty is dodged by picking what one cannot pay, and no price is taken for nothing."""

import re

import pytest

from games.senatus.cards import read_card_set
from games.senatus.effects import rules_text
from games.senatus.effects.compound import Branch, Target
from games.senatus.effects.hands import Recover
from games.senatus.pieces import OptionalDeck, Tally
from games.senatus.rules.agendas import OfferAgenda
from games.senatus.rules.optional_decks import ResolveHalf
from games.senatus.rules.recess import Replenish
from tests.games.kit import asked, play, story, words
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    AUGURS,
    BOB,
    CAT,
    DAN,
    FILE,
    MERCATOR,
    give,
    is_done,
    options,
    place,
    points,
    resolving,
    run,
    seat_in_senate,
    table,
    text_of,
)


def fine_or_disgrace(support, revision=2):
    state = table()
    state.revision, state.board.support[ANN] = revision, support
    return run(state, ResolveHalf(OptionalDeck.CORRUPTION, "Fine or Disgrace", ANN, True))


@pytest.mark.parametrize("support", [0, 2])
def test_whoever_cannot_pay_the_fine_takes_the_disgrace(support):
    match = fine_or_disgrace(support)
    assert is_done(match) and (points(match.state)[ANN], match.state.board.support[ANN]) == (5 - 8, support)


@pytest.mark.parametrize(("support", "revision"), [(3, 2), (0, 1)])
def test_both_are_open_to_whoever_can_pay_both_and_in_older_games(support, revision):
    assert options(fine_or_disgrace(support, revision)) == [Branch(0), Branch(1)]


@pytest.mark.parametrize(
    ("cards", "cubes", "left"),
    [(0, 3, (0, 0)), (3, 0, (0, 0)), (2, 3, (2, 0)), (1, 2, (1, 0)), (2, 1, (0, 1))],
)
def test_expiation_takes_what_can_be_paid_most_nearly_in_full(cards, cubes, left):
    state = table()
    give(state, ANN, *("Comet", "Arson", "Graffiti")[:cards])
    place(state, ARTIFEX, cubes)
    assert is_done(text_of(state, "Expiation"))
    assert (len(state.secrets[ANN].hand), state.board.cubes[ARTIFEX][ANN]) == left


@pytest.mark.parametrize("card", ["Relegation", "Lex de Collegiis"])
def test_cubes_come_from_a_faction_that_has_enough(card):
    state = table()
    for faction, cubes in ((ARTIFEX, 1), (MERCATOR, 2), (AUGURS, 5)):
        place(state, faction, cubes)
    assert options(text_of(state, card)) == [MERCATOR, AUGURS]


def test_an_attacker_may_still_pick_a_faction_with_too_few():
    state = table()
    place(state, ARTIFEX, 0, 1)
    place(state, MERCATOR, 0, 3)
    assert options(text_of(state, "Arson")) == [ARTIFEX, MERCATOR]


@pytest.mark.parametrize("card", ["Damages Awarded", "Accuser Rewarded", "Estates Divided"])
def test_a_gift_to_a_rival_goes_to_one_who_can_take_it(card):
    state = table()
    state.board.support[BOB] = 6
    place(state, ARTIFEX, 0, 30)
    assert options(text_of(state, card)) == [Target(CAT), Target(DAN)]


def full_senate(state):
    seat_in_senate(state, BOB, *[1] * 10)


def no_supply(state):
    place(state, ARTIFEX, 30)


def full_purse(state):
    state.board.support[ANN] = 6


@pytest.mark.parametrize(
    ("card", "hardship"),
    [
        ("Equestrian Fortune", full_senate),
        ("Equestrian Fortune", no_supply),
        ("Silk from the East", no_supply),
        ("Street Gangs", no_supply),
        ("Gift to the Fiscus", no_supply),
        ("Back Alley Deals", full_purse),
    ],
)
def test_an_offer_that_would_bring_nothing_is_not_made(card, hardship):
    for revision, is_hard, is_offered in ((2, False, True), (2, True, False), (1, True, True)):
        state = table(senators=[])
        state.revision, state.board.support[ANN] = revision, 1
        if is_hard:
            hardship(state)
        assert is_done(text_of(state, card)) != is_offered


def test_an_offer_to_make_a_rival_discard_goes_by_the_number_of_cards_alone():
    state = table()
    assert is_done(text_of(state, "Forged Letter"))
    give(state, CAT, "Comet")
    assert options(text_of(state, "Forged Letter")) == [Branch(0), None]


@pytest.mark.parametrize(("revision", "offers"), [(2, 6), (1, 4)])
def test_six_players_are_each_offered_an_agenda_though_cards_have_drawn_two(revision, offers):
    state = table(6)
    state.revision = revision
    state.secrets[BOB].abandoned, state.agenda_deck = state.agenda_deck[4:], state.agenda_deck[:4]
    match, offered = run(state, Replenish()), []
    while isinstance(asked(match).step, OfferAgenda):
        offered.append(asked(match).seat)
        play(match, False)
    assert offered == [*range(offers)]
    assert any("30 discarded were shuffled" in line for line in story(match)) == (revision == 2)


def test_a_card_that_counts_ones_own_cubes_says_so():
    cards = read_card_set(FILE)
    assert cards.faction_cards["Beloved of the Mob"].text == "−1 Corruption per own Plebeians cube (max 5)."
    assert cards.bills["Lex Tabellaria"].text == "Each player: +2 VP per own Yes vote (max 6 VP)."
    for _, card in cards.by_deck():
        text = getattr(card, "text", None) or rules_text(
            (*getattr(card, "most", ()), *getattr(card, "least", ()))
        )
        assert not re.search(r"(per|\d\+|\bno|most \d+) (?!own)\w+ (cube|vote)|per Seat", text), text


def test_a_stored_card_that_only_just_fitted_is_still_read():
    effects = ", ".join(['{ do = "points", amount = 1, per = "plebeians" }'] * 8 + ['{ do = "draw_agenda" }'])
    card = read_card_set(f'{FILE}\n[[will]]\nname = "Long"\neffects = [{effects}]').wills["Long"]
    assert len(card.text.replace(" own", "")) <= 240 < len(card.text)


def test_recovering_states_its_exception_and_says_why_it_found_nothing():
    state = table()
    give(state, ANN, "Pawnbroker", "Broker's Cut")
    state.spend(ANN, ["Pawnbroker", "Broker's Cut"])
    match = text_of(state, "Legal Precedent")
    assert "none that recovers or plays itself" in state.cards.faction_cards["Legal Precedent"].text
    assert is_done(match) and story(match)[0].startswith("Ann found no card to recover")
    assert "Broker's Cut, Pawnbroker" in str(words(match).table())


@pytest.mark.parametrize(("revision", "tally"), [(2, 1), (1, 0)])
def test_a_recovered_card_still_counts_as_spent(revision, tally):
    state = table()
    state.revision = revision
    give(state, ANN, "Comet")
    state.spend(ANN, ["Comet"])
    resolving(state, Recover())
    assert state.secrets[ANN].hand == ["Comet"] and state.board.measure(Tally.CARDS_SPENT, ANN) == tally
