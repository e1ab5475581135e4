"""Whole games, played by pressing what the players see."""

import json
import re
from random import Random

import pytest

from bot.records import export_record, read_record
from bot.records import replay as replay_record
from games.core import Match
from games.registry import GAMES
from tests.games.from_docs import LAURELS
from tests.sampling import slow_except

TABLES = {
    "senatus": ("senatus", 2, 1, {"short": "true"}),
    "senatus-expanded": (
        "senatus",
        1,
        2,
        {"short": "true", "legions": "true", "decks": "both", "way": "roman"},
    ),
    "senators": ("senators", 3, 1, {"support": "true", "edition": "later"}),
    "senator": ("senator", 2, 1, {}),
    "the-example-in-the-docs": ("laurels", 2, 1, {}),
    "duel-base": ("duel", 2, 0, {"agora": "false"}),
    "duel-agora": ("duel", 1, 1, {}),
    "duel-pantheon": ("duel", 1, 1, {"agora": "false", "pantheon": "true"}),
    "duel-both": ("duel", 2, 0, {"pantheon": "true"}),
}
QUICK_TABLES = ("senatus", "senators", "senator", "the-example-in-the-docs")


async def restart_with_a_form_open(world):
    """False if nobody who is awaited has a form to open."""
    for person in await world.awaited():
        panel = await person.panel()
        for label in panel.labels:
            if panel.id_of(label).startswith("form:"):
                moves, form = (await world.table()).moves, await person.open_form(panel, label)
                await world.restart()
                least = form.fields[0]["placeholder"].split()[0]
                assert await form.submit(least, *[""] * (len(form.fields) - 1)) == panel
                assert (await world.table()).moves > moves
                return True
    return False


@pytest.mark.parametrize(("game_id", "people", "computers", "options"), slow_except(TABLES, *QUICK_TABLES))
async def test_a_whole_game_with_restarts_and_closed_dms(world, game_id, people, computers, options):
    game, rng = (GAMES | {LAURELS.id: LAURELS})[game_id], Random(game_id)
    host, *guests = await world.lobby(game_id, ["Ann", "Bob", "Cat"][:people], computers)
    for option in game.options.offered():
        if option.key in options:
            menu = await host.tap(world.board, "Options")
            (chooser,) = [each for each in menu.parts(3) if each["placeholder"] == option.title]
            await host.select(menu, chooser, [options[option.key]])
    sent_before = host.dms
    host.close_dms()
    await host.tap(world.board, "Start")

    turns, form_survived = 0, False
    while await world.play_turn(rng):
        turns += 1
        if turns % 15 == 1:
            await world.restart()
        if game_id == "senators" and not form_survived:
            form_survived = await restart_with_a_form_open(world)
    assert turns > 1 and form_survived == (game_id == "senators")

    table = await world.table()
    assert table.status == "finished" and table.options.items() >= options.items()
    replay = Match.start(game, len(table.players), table.seed, table.options)
    for move in await world.services.keeper.store.moves(table.id):
        replay.answer(move.seat, replay.questions[move.seat].decode(json.loads(move.answer)))
    assert replay.save() == table.snapshot

    verdict = game.presenter(replay.view(None), table.names).verdict()
    assert verdict in world.board.text
    assert host.dms == sent_before
    for guest in guests:
        assert verdict in guest.dm.text
        assert not any(message.asks for message in guest.dms)
    assert [message for message in world.messages() if message.labels] == [world.board]
    assert "🔒" not in "".join(message.text for message in world.messages())


@pytest.mark.parametrize("game", slow_except(GAMES, "senators"))
async def test_plans_and_undos_in_any_order_leave_a_record_that_replays(world, game):
    people, rng = await world.begin(game.id, ["Ann", "Bob", "Cat"][: game.seats[0]]), Random(game.id)
    for _ in range(30):
        person = rng.choice(people)
        panel = await person.command("hand")
        for label in sorted({"Undo", "Change my answer"} & set(panel.labels)):
            await person.tap(panel, label)
            assert panel.asks and not re.search(r"(?m)^⚠️ (?!\*\*You )", panel.text), "a tap was refused"
        if "Plan ahead" in panel.labels and rng.random() < 0.5:
            page = await person.tap(panel, "Plan ahead")
            for _ in range(2):
                if page.asks:
                    await person.play_anything(page, rng)
        for person in (await world.awaited())[:1]:
            await person.play_anything(await person.command("hand"), rng)

    store, table = world.services.keeper.store, await world.table()
    assert any(move.undone for move in await store.moves(table.id))
    logs = [await person.command("log") for person in people]
    assert all("cannot read" not in log.text for log in logs)
    assert replay_record(read_record((await export_record(store, table)).decode()), GAMES).compared_state
