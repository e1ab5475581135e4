"""The controls of a Senatus turn, which come nearest to what a message can hold."""

from dataclasses import replace

import pytest

from bot.screens.answers import Input
from bot.screens.choices import Draft, choices_for
from bot.screens.controls import Control
from bot.screens.panel import panel
from bot.tables import Line
from games.core import Prompt
from games.core.history import Given
from games.core.previews import previews
from games.senatus.plans import BuyNoAction
from games.senatus.rules.actions import Contact, TakeAction
from games.senatus.rules.asides import AskAboutFlags
from tests.bot.test_limits import check
from tests.games import panels
from tests.games.kit import NAMES, asked, play
from tests.games.senatus.scenes import ANN, ARTIFEX, MERCATOR, give, place, run, table, text_of, turn_of


def outlook_of(match, **more):
    return replace(panels.outlook_of(match, ANN), question=asked(match), **more)


def choose(match, label):
    """Tap the button, or pick the line of a menu, that has this label."""
    outlook, question = outlook_of(match), asked(match)
    choices = choices_for(outlook, question, outlook.words.prompt(question), Draft())
    uses = {each.label: (Control.parse(each.custom_id), []) for row in choices.rows.values() for each in row}
    uses |= {each.label: (menu.control, [each.value]) for menu in choices.menus for each in menu.options}
    return Input(*uses[label], {}).answer(outlook, question)


def test_a_faction_is_one_tap_and_the_habit_about_flags_is_in_a_menu():
    state = table()
    state.board.asks_about_flags[ANN] = False
    match = turn_of(state)
    assert choose(match, "Artifex") == Contact((ARTIFEX, ARTIFEX))
    assert choose(match, "🚩 Ask me at every flag") == AskAboutFlags(True)


def test_one_tap_moves_a_handful_of_cubes():
    state = table()
    place(state, MERCATOR, 1, 4)
    match = text_of(state, "Inflation")
    play(match, choose(match, "1 of yours + 2 of Bob's"))
    assert state.board.cubes[MERCATOR][:2] == [0, 2]


@pytest.mark.parametrize("waiting_cards", range(4))
def test_the_fullest_turn_fits_in_a_message(waiting_cards):
    state = table(legions=True)
    state.board.support[ANN] = 1
    place(state, MERCATOR, 1)
    give(state, ANN, "Saturnalia", "Connections", "Blackmail")
    give(state, ANN, *sorted(state.cards.out_of_turn)[:waiting_cards])
    match = run(state, TakeAction(ANN, second=True))
    assert len(asked(match).asides) == waiting_cards + 1
    outlook = outlook_of(match, undo=Given(0, ANN, "", False, True), plans_offered=[BuyNoAction(ANN)])
    check(panel(outlook, [Line(0, "Ann passed.")], "", previews=previews(match, ANN, NAMES[:4])))


def test_a_round_in_which_nothing_has_happened_gets_no_heading():
    lines = [Line(0, "Bob passed."), Line(1, "Round 2", heading=True)]
    text = "\n".join(panel(outlook_of(turn_of(table())), lines, "").texts)
    assert "Bob passed." in text and "**Round 2**" not in text


def test_a_panel_that_would_be_too_tall_has_its_cards_in_a_menu():
    state = table()
    give(state, ANN, "Street Gangs", "Purging", "Connections")
    outlook = outlook_of(turn_of(state))
    for tip, is_spelled_out in (("", True), ("A long tip. " * 90, False)):
        text = "\n".join(panel(outlook, [], "", tip=tip).texts)
        assert ("−5 Corruption" in text) == is_spelled_out
    choices = choices_for(
        replace(outlook, words=outlook.words.crowded()), outlook.question, Prompt(""), Draft()
    )
    (purging,) = [each for menu in choices.menus for each in menu.options if each.label.startswith("Purging")]
    assert "−5 Corruption" in purging.label
