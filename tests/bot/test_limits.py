"""Every screen of every game fits in a message, with the most players and the worst names."""

from random import Random

import pytest
from simcord.components import walk_components

from bot.screens import pages
from bot.screens.board import BoardNotes, board, story
from bot.screens.forms import form
from bot.screens.lobby import lobby, options_menu
from bot.screens.panel import panel, receipt
from bot.screens.plans import plans_page
from bot.screens.text import size
from bot.tables import Now
from bot.tables.change import Change
from games.computer import PLAYERS
from games.core import Form, Match, Number
from games.registry import GAMES
from persistence import Player, Status, Table

SNOWFLAKE = 2**63 - 1
URL = f"https://discord.com/channels/{SNOWFLAKE}/{SNOWFLAKE}/{SNOWFLAKE}"
LONGEST = {"custom_id": 100, "placeholder": 150, "description": 100, "label": 80}


def check(screen):
    parts = list(walk_components(screen.view().to_components()))
    assert len(parts) <= 40
    assert sum(size(part.get("content", "")) for part in parts) <= 4000
    ids = [part["custom_id"] for part in parts if "custom_id" in part]
    assert len(ids) == len(set(ids))
    for part in parts:
        assert all(len(part.get(key, "")) <= longest for key, longest in LONGEST.items()), part
        options = part.get("options", [])
        assert len({option["value"] for option in options}) == len(options) <= 25


def check_form(modal):
    sent = modal.to_dict()
    assert 1 <= len(sent["components"]) <= 5 and len(sent["title"]) <= 45 and len(sent["custom_id"]) <= 100
    for part in sent["components"]:
        assert len(part.get("label", "")) <= 45 and len(part.get("description") or "") <= 100, part


def plan_everything(change, rng):
    """One seat fills in each plan on offer, and then withdraws them all."""
    seat = rng.randrange(len(change.table.players))
    for plan in change.outlook(seat).plans_offered:
        outlook = change.outlook(seat)
        question = plan.ask(outlook.words.view)
        check(plans_page(outlook, notice="x" * 100))
        check(plans_page(outlook, question))
        if isinstance(question, Number | Form) and not question.is_forced():
            check_form(form(outlook, question))
        change.planner.make(change.match, plan, question.random_answer(rng), 0)
    change.planner.withdraw(seat)


@pytest.mark.parametrize("player", ["random", pytest.param("easy", marks=pytest.mark.slow)])
@pytest.mark.parametrize("game", GAMES.values(), ids=GAMES)
def test_every_screen_fits(game, player):
    seats, rng = game.seats[-1], Random(0)
    players = [Player("*_" * 15 + f"🤖{seat}", SNOWFLAKE - seat) for seat in range(seats)]
    options = list(game.options.combinations())[-1]
    table = Table(
        "a" * 10, game.id, SNOWFLAKE, SNOWFLAKE, SNOWFLAKE, 0, 0, Status.PLAYING, options, players=players
    )
    table.seed = "f" * 32
    for each in players:
        each.away_until = 2e9
    check(lobby(table, game))
    check(options_menu(table, game))

    change = Change(table, GAMES, Now(1.9e9, 1.9e9, 0))
    change.match = match = Match.start(game, seats, "limits", options)
    while True:
        change.settle()
        # Clocks show only while there is no trouble, so the two take turns.
        table.trouble, table.house_rules = "x" * 260 * (table.moves % 2) or None, {"pace": "24 hours"}
        seat = next(iter(match.questions), 0)
        outlook = change.outlook(seat)
        lines = outlook.tell([line for line in change.additions.log[-40:] if line.audience in (None, seat)])
        check(panel(outlook, lines, URL, notice="x" * 100))
        if isinstance(outlook.question, Number | Form) and not outlook.question.is_forced():
            check_form(form(outlook, outlook.question))
        if table.moves % 10 == 0:
            plan_everything(change, rng)
        if match.outcome or table.moves % 20 == 0:
            check(board(change.outlook(None), lines, BoardNotes(range(seats), is_first=True, stalled=True)))
            for screen in (
                receipt(outlook, lines, URL, table),
                pages.table_page(outlook),
                pages.hand_page(outlook),
            ):
                check(screen)
        if match.outcome:
            break
        change.play(seat, PLAYERS[player](match, seat, rng))

    whole_log = outlook.tell([line for line in change.additions.log if line.audience in (None, seat)])
    check(story(table, whole_log, is_first=True))
    check(pages.log_page(outlook, whole_log))
    check(pages.recap_page(change.outlook(None), None))
    for card in game.catalogue(game.read_cards()):
        check(pages.card_page([(game.title, card)] * 3))
