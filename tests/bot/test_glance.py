"""The start of a turn: what touched the reader, their cards, and what each choice is worth."""

from random import Random

from bot.screens.controls import Control, Verb
from bot.screens.rows import in_rows
from bot.screens.screen import button
from bot.screens.text import score_table
from bot.screens.worth import on_a_button
from bot.tables import Now
from bot.tables.change import Change
from games.core import Row
from games.core.previews import Preview
from games.registry import GAMES
from games.senatus.effects import steps_of
from games.senatus.effects.standing import Corruption
from games.senatus.pieces import Box, Move
from games.senatus.rules.actions import CallInFavor, Contact, Plain, Subterfuge, TakeAction
from tests.bot.world import GALLERY
from tests.games.kit import asked, play
from tests.games.panels import captions, caught_up, controls, outlook_of, watched
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    BOB,
    CAT,
    DAN,
    MERCATOR,
    PLEBEIANS,
    Heading,
    corrupt,
    give,
    give_agendas,
    options,
    place,
    run,
    seat_in_senate,
    table,
    turn_of,
)


def test_four_lost_seats_lead_with_their_cost_and_the_clause_however_much_follows():
    """The most Seats are worth 15 VP and each Seat 1."""
    state = table()
    seat_in_senate(state, ANN, 1, 1, 1, 1)
    give(state, BOB, "Proscription")
    state.will_deck.clear()
    later = [TakeAction(CAT, second=False), TakeAction(DAN, second=False), Heading()] * 12
    match = run(state, TakeAction(BOB, second=False), *later)
    with watched(match):
        play(match, CallInFavor("Proscription"))
        while asked(match).seat == BOB:
            play(match, asked(match).default)
        for turn in range(24):
            play(match, Contact((PLEBEIANS if turn % 2 else MERCATOR,)))
    hit, clause, omission, *story = caught_up(match, ANN)
    assert hit == "⚠️ You lost 4 Seats and the lead in Seats (−19) · 🟦 Bob’s Proscription"
    assert clause.startswith("Seats −10, most Seats −9. “Remove 1 cube from each of 4 rival Seats.")
    assert omission.endswith("more lines in the log")
    assert story[0].startswith("🟦 Played Proscription")
    assert story[-2:] == ["🔶 Contacted Mercator", "💚 Contacted Plebeians"]


def test_a_faction_says_on_its_button_what_it_gains_and_whom_it_costs():
    """Every track starts at 5, and only a sole leader scores it."""
    state = table()
    place(state, ARTIFEX, 0, 1)
    place(state, MERCATOR, 0, 2)
    place(state, PLEBEIANS, 0, 3)
    named = captions(controls(turn_of(state)).rows["Factions"])
    assert named[:4] == ["Plebeians (±0)", "Artifex (+5 🟦−5)", "Mercator (🟦−5)", "Scolaris (+5)"]


def test_moves_that_do_nothing_come_last_and_say_so():
    state = table()
    give(state, ANN, "Saturnalia")
    state.board.support[ANN] = state.board.support_caps[ANN]
    match = turn_of(state)
    choices = controls(match)
    assert Subterfuge.FAVORS in options(match) and captions(choices.buttons) == ["Pass"]
    idle = [each.label for each in choices.menus[-1].options[-4:]]
    assert all(label.endswith("⇒ does nothing") for label in idle)
    assert {label.split()[0] for label in idle} == {"Play", "Bribery:", "+2", "Rebellion:"}


def test_a_rivals_turn_is_one_line_with_what_it_did_to_the_tracks():
    state = table()
    give(state, BOB, "Aqueduct")
    place(state, Box.FAVOR, 3, 1, 1, 1)
    match = run(state, TakeAction(BOB, second=False))
    play(match, CallInFavor("Aqueduct"))
    play(match, options(match)[0])
    assert caught_up(match, CAT)[-1] == "🟦 Played Aqueduct, +1 Favor, Plebeians track +2, Artifex track +2"


def test_a_scoring_tables_columns_can_be_told_apart():
    def heads(*names):
        return score_table([Row("Senate", (1, 2, 3))], 0, names=names).splitlines()[1].split()

    assert heads("Ann", "Дмитрий", "Cat") == ["you", "Дми", "Cat"]
    for unfit in (("Ann", "Marcus", "Marcia"), ("Ann", "李明", "Cat"), ("Ann", "`x`", "Cat")):
        assert heads(*unfit) == ["you", "Blu", "Amb"]


async def test_the_picture_switches_in_place_and_keeps_the_question(world):
    (ann,) = await world.begin("senatus", ["Ann"], computers=2)
    while "Place opening cube" not in ann.dm.text:
        await ann.play_anything(ann.dm, Random(0))
    panel, moves, version = ann.dm, ann.dm.moves, (await world.table()).version
    assert await ann.tap(panel, "My cards") == panel
    ((picture,),) = [each["items"] for each in panel.parts(GALLERY)]
    assert picture["description"].startswith("Your hand has") and panel.moves == moves
    await ann.tap(panel, "Board")
    assert "My cards" in panel.labels and (await world.table()).version == version


def test_a_rivals_line_says_whom_else_it_cost_and_what_it_gave_the_reader():
    """Bob ties Cat in Artifex, and leaves Ann alone in the lead in Mercator."""
    state = table()
    place(state, ARTIFEX, 0, 0, 1)
    place(state, MERCATOR, 1, 1)
    match = run(state, TakeAction(BOB, second=False), TakeAction(BOB, second=False))
    with watched(match):
        play(match, Contact((ARTIFEX,)), Plain.REMOVE_INFLUENCE, (Move(BOB, MERCATOR, None),))
    assert caught_up(match, ANN) == [
        "🎁 You gained the lead in Mercator (+5) · 🟦 Bob’s Remove Influence",
        "🟦 Contacted Artifex, 1 cube off Mercator (🔶−5)",
    ]


def test_figures_that_do_not_fit_are_repeated_in_a_note():
    wide = Preview((1, 5, -3, 4))
    assert on_a_button(wide, ANN, 20) == ("+1 🟦+5 🔶−3 💚+4", True)
    assert on_a_button(wide, ANN, 10) == ("+1 🟦+5 🔶−3 💚+4", False)


def test_a_card_that_moves_several_cubes_is_tried_to_its_end():
    """Two of Ann's three cubes would take the Sceleratus, worth 8, and she would keep the Plebeians."""
    state = table()
    place(state, PLEBEIANS, 3)
    place(state, Box.FAVOR, 1, 5, 5, 0)
    give(state, ANN, "Manumission")
    (played,) = captions(controls(turn_of(state)).rows["cards"])
    assert played == "Play Manumission (e.g. +8)"


def test_with_no_cubes_left_taking_two_back_is_two_taps_that_say_what_it_costs():
    state = table()
    place(state, ARTIFEX, 28)
    place(state, MERCATOR, 2)
    match = turn_of(state)
    assert captions(controls(match).buttons)[0].startswith("Remove Influence")
    play(match, Plain.REMOVE_INFLUENCE)
    assert captions(controls(match).rows["bundles"]) == ["2 from Artifex (±0 VP)", "2 from Mercator (−5 VP)"]


def test_a_card_is_tried_past_a_choice_that_it_puts_to_a_rival():
    more = """
        [[augurs]]
        name = "Tithe"
        effects = [
            { do = "each_player", other = true, effects = [{ do = "remove_influence", count = 1, from = "factions", whose = "own" }] },
            { do = "points", amount = 3 },
        ]
    """  # noqa: E501
    state = table(more=more)
    place(state, ARTIFEX, 0, 4)
    place(state, MERCATOR, 0, 4)
    give(state, ANN, "Tithe")
    assert captions(controls(turn_of(state)).rows["cards"]) == ["Play Tithe (e.g. +3)"]


def test_cards_that_play_themselves_are_read_in_a_menu_and_leave_the_factions_their_buttons():
    state = table()
    give(state, ANN, *sorted(state.cards.out_of_turn)[:3])
    choices = controls(turn_of(state))
    (menu,) = [each for each in choices.menus if each.title.startswith("⚡")]
    assert len(choices.rows["Factions"]) == 6 and len(menu.options) == 3
    assert all(each.description.startswith("When ") for each in menu.options)


def test_a_card_that_begins_with_chance_is_not_shown_as_worthless():
    state = table()
    give(state, ANN, "Purging")
    assert captions(controls(turn_of(state)).rows["cards"]) == ["Play Purging (e.g. ±0 before a Will)"]


def test_such_a_card_gives_the_rest_of_its_worth_as_an_example():
    """Purging sheds 5 Corruption after its Will, so Ann would no longer lose 5 VP as the most corrupt."""
    state = table()
    corrupt(state, 7, 2, 2, 0)
    give(state, ANN, "Purging")
    assert captions(controls(turn_of(state)).rows["cards"]) == ["Play Purging (e.g. +5 before a Will)"]


def test_a_choice_that_meets_an_agenda_says_so_and_a_rival_who_undoes_it_is_named_to_its_owner_alone():
    """Cincinnatus needs control of a Faction, and no Seat."""
    state = table()
    give_agendas(state, ANN, "Cincinnatus")
    match = run(state, TakeAction(ANN, second=False), TakeAction(BOB, second=False))
    assert any("Artifex" in note and "🎯 meets Cincinnatus" in note for note in controls(match).notes)
    change = Change(outlook_of(match, ANN).table, GAMES, Now(0, 0, 0))
    change.match = match
    for seat in (ANN, BOB):
        change.play(seat, Contact((ARTIFEX,)))
    (setback,) = [line for line in change.additions.log if "Setback" in line.event]
    (told,) = change.outlook(ANN).tell([setback])
    assert setback.audience == ANN and told.on_your_behalf
    assert told.text == "After Bob's move, your agenda Cincinnatus was no longer met."


def test_support_promises_only_what_the_limit_leaves():
    state = table()
    give(state, ANN, "Saturnalia")
    state.board.support[ANN] = state.board.support_caps[ANN] - 1
    choices = controls(turn_of(state))
    assert captions(choices.buttons)[0].startswith("+1 Support, the limit")
    assert "Pay Saturnalia" in choices.notes[0]


def test_six_short_buttons_make_two_lines_and_six_long_ones_no_more_rows():
    def sizes(label):
        return [*map(len, in_rows([button(label, Control(Verb.PICK))] * 6))]

    assert sizes("Artifex") == [3, 3] and sizes("Artifex (+5)") == [4, 2]


def test_buttons_with_one_note_share_its_line():
    state = table()
    state.faction_decks[PLEBEIANS].clear()
    state.faction_decks[MERCATOR].clear()
    assert "Plebeians or Mercator · No cards left to draw" in controls(turn_of(state)).notes


def test_a_rivals_corruption_is_told_when_it_moves_the_standings():
    """Bob overtakes Ann as the most corrupt, which costs 5 VP."""
    state = table()
    corrupt(state, 3, 2)
    match = run(state, TakeAction(CAT, second=False), *steps_of([Corruption(2), Corruption(1)], BOB, "Test"))
    with watched(match):
        match.answer(CAT, Plain.PASS)
    assert caught_up(match, DAN)[-1] == "🔶 Passed, Bob +2 Corruption (🔴+5 🟦−5)"


def test_a_move_that_was_seen_before_its_turn_was_ended_is_not_told_again():
    state = table()
    state.board.support[ANN] = 1
    match = turn_of(state)
    change = Change(outlook_of(match, ANN).table, GAMES, Now(0, 0, 0))
    change.match = match
    change.play(ANN, Plain.PASS)
    seen = change.table.log_length
    change.play(ANN, Plain.PASS)
    assert seen and change.table.players[ANN].last_move_at == seen
