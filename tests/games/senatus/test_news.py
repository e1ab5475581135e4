"""What a catch-up says, and what a choice is said to be worth."""

from games.core import Brief, Impact, Row
from games.core.keys import key_of
from games.core.previews import previews
from games.senatus import events
from games.senatus.effects import rules_text
from games.senatus.effects.standing import Scapegoat, Support
from games.senatus.pieces import Category, Move
from games.senatus.rules.actions import CallInFavor, Subterfuge
from tests.games.kit import NAMES, asked, play, story, words
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    BOB,
    CAT,
    MERCATOR,
    give,
    give_agendas,
    place,
    resolving,
    table,
    turn_of,
)


def anns_words():
    return words(turn_of(table()), ANN)


def test_a_hit_names_the_card_its_player_and_the_clause():
    said = anns_words()
    hit = events.CubesMoved(BOB, (Move(ANN, MERCATOR, ARTIFEX, 4),))
    clause = said.view.cards.faction_cards["Servile War"].text
    impact = said.impact(hit, [events.FavorCalledIn(BOB, "Servile War")], -14)
    assert impact.text == "had 4 cubes moved from Mercator to Artifex"
    assert (impact.by, impact.cause) == (BOB, "Servile War")
    assert impact.clause and impact.clause in clause


def test_the_readers_own_move_is_no_news():
    gained = events.CorruptionChanged(ANN, 2, 2, 0)
    assert anns_words().impact(gained, [events.FavorCalledIn(ANN, "Servile War")], -5) is None


def test_a_rider_is_not_put_down_to_whoever_acted_last():
    state = table()
    place(state, ARTIFEX, 1)
    said, moved = words(turn_of(state), ANN), events.TracksMoved(((ARTIFEX, 3, 1),))
    played, rider = events.FavorCalledIn(BOB, "Servile War"), events.RiderApplied("Spoils of Victory")
    harm = Impact("", "the Rider Spoils of Victory")
    assert said.impact(moved, [played, rider], -2) == harm
    assert not said.continues([played], rider) and said.continues([rider], moved)
    assert said.tell_run([rider, moved]) == "The Rider Spoils of Victory: Artifex track 3 → 1."


def test_a_rivals_attack_on_the_reader_says_your():
    said = anns_words()
    assert said.brief(events.SeatAttacked(BOB, ANN, 1, 0, 1)) == Brief("took your Seat", BOB, rejoins=True)
    assert said.brief(events.SeatAttacked(BOB, CAT, 1, 0, 0)) == Brief(
        "emptied Cat's Seat", BOB, rejoins=True
    )


def test_the_log_calls_support_what_its_button_does():
    state = table()
    give(state, ANN, "Saturnalia")
    match = turn_of(state)
    assert words(match, ANN).label(asked(match), Subterfuge.FAVORS).text == "+2 Support"
    play(match, Subterfuge.FAVORS)
    assert story(match)[0] == "Ann used Subterfuge for Support, paying Saturnalia."


def test_an_effect_that_comes_twice_is_said_once():
    assert rules_text([Scapegoat(2), Scapegoat(2), Support(1)]) == "Scapegoat 2, twice. +1 Support."


def test_a_move_that_does_nothing_is_marked_so():
    state = table()
    give(state, ANN, "Saturnalia")
    state.board.support[ANN] = state.board.support_caps[ANN]
    match = turn_of(state)
    stated, said = previews(match, ANN, NAMES[:4]), words(match, ANN)
    schemes = [each for each in asked(match).options if isinstance(each, Subterfuge)]
    idle = {Subterfuge.BRIBERY, Subterfuge.REBELLION, Subterfuge.FAVORS}
    assert {each for each in schemes if said.label(asked(match), each).idle} == idle
    assert stated[key_of(CallInFavor("Saturnalia"))].idle  # Nobody has any Corruption to lose.
    assert not stated[key_of(Subterfuge.EXTORTION)].idle


def test_payments_and_draws_stay_in_the_log():
    said = anns_words()
    assert said.brief(events.CardsDrawn(CAT, (ARTIFEX,))) == Brief()
    assert said.brief(events.SenatorControlled(CAT, "Paris", ("Servile War",))).text == "took Paris"


def test_a_scoring_is_one_table():
    said = anns_words()
    run = [
        events.Scored(Category.SENATE, (2, 0, 0, 1)),
        events.Scored(Category.FACTIONS, (0, 5, 0, 0), ARTIFEX),
        events.ScoringEnded((2, 5, 0, 1)),
    ]
    assert said.continues(run[:1], run[1]) and said.continues(run[:2], run[2])
    assert not said.continues(run, events.Passed(ANN))
    assert said.tabulate(run) == [
        Row("Banked", (0, 0, 0, 0)),
        Row("Senate", (2, 0, 0, 1)),
        Row("Artifex", (0, 5, 0, 0), "Factions"),
        Row("VP now", (2, 5, 0, 1)),
    ]


def test_a_seat_is_warned_of_whether_or_not_the_rest_of_the_agenda_is_met():
    """Cincinnatus needs a Faction and no Seats."""
    for cubes, warnings in ((1, {"spoils Cincinnatus", ""}), (0, {"too many for Cincinnatus", ""})):
        state = table()
        give_agendas(state, ANN, "Cincinnatus")
        place(state, ARTIFEX, cubes)
        match = resolving(state, state.cards.faction_cards["Temple Contract"].flags[0])
        stated = previews(match, ANN, NAMES[:4])
        assert {stated[key_of(each)].warning for each in asked(match).options} == warnings


def test_a_seat_lost_to_a_flag_quotes_the_flag_and_not_the_text():
    earlier = [events.FavorCalledIn(BOB, "Warehouses of Ostia")]
    clause = anns_words().impact(events.SeatAttacked(BOB, ANN, 1, 0, 1), earlier, -10).clause
    assert clause.startswith("🚩 Seat ") and "Support" not in clause


def test_a_card_that_played_itself_for_the_reader_is_news_with_its_text():
    said = anns_words()
    told = said.impact(events.PlayedOutOfTurn(ANN, "Scaffolding"), [], 0)
    assert told.text == "played ⚡ Scaffolding" and told.welcome
    assert told.cause.startswith("it plays itself when") and told.clause == "One track +3."
    assert said.impact(events.PlayedOutOfTurn(BOB, "Scaffolding"), [], 0) is None
