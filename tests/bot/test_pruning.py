"""`senatus prune` beside a running bot, as its host and its players see it."""

import asyncio
import struct
from types import SimpleNamespace

import pytest
from typer.testing import CliRunner

from bot.cli import app, pruning
from bot.tables.paces import DAY


@pytest.fixture
def senatus(world, tmp_path, monkeypatch):
    """Runs a command ten days from now."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(pruning, "time", SimpleNamespace(time=lambda: world.now + 10 * DAY))
    env = {"DATABASE_URL": f"sqlite:///{world.services.database.path}"}
    return lambda line, typed=None: asyncio.to_thread(
        CliRunner().invoke, app, line.split(), typed, env, catch_exceptions=False
    )


@pytest.fixture
async def finished(world, after_bids):
    """The winner and the loser."""
    for person in after_bids:
        await person.tap(person.dm, "Pass")
    return after_bids


async def test_it_says_what_it_will_do_and_deletes_only_on_a_yes(world, finished, senatus):
    table = await world.table()
    await finished[0].command("newgame", game="tribute")
    await finished[0].tap(await finished[0].command("endgame"), "End the game")
    assert "nothing to delete" in (await senatus("prune --older-than 2w --yes")).stdout
    for flags, typed, code in [("--dry-run --yes", None, 0), ("", "n\n", 1), ("", "\n", 1), ("", "", 2)]:
        result = await senatus(f"prune --older-than 1w {flags}", typed)
        assert result.exit_code == code and "nothing was deleted" in result.output.lower()
        assert all(words in result.stdout for words in ("test.db", "1 finished", "1 called off"))
    listed = (await senatus("list")).stdout
    assert table.id in listed and listed.startswith(f"Games in {world.services.database.path}:")

    assert "Deleted 2 games." in (await senatus("prune --older-than 1w", "y\n")).stdout
    assert "No games are stored" in (await senatus("list")).stdout
    assert "has deleted that game" in (await senatus(f"export {table.id}")).stderr


async def test_stats_stay_as_they_were_and_old_buttons_say_what_became_of_the_game(world, finished, senatus):
    winner, board = finished[0], world.board
    stats, messages = (await winner.command("stats")).text, [each.text for each in world.messages()]
    assert "1 win in 1 game, rated" in stats
    assert "Deleted 1 game." in (await senatus("prune --older-than 9d --yes")).stdout
    assert (await winner.command("stats")).text == stats
    assert {"Rematch", "Recap", "Record"} <= set(board.labels)
    for label in set(board.labels) - {"Rules"}:
        reply = await winner.tap(board, label)
        assert "has deleted it. Its result still counts" in reply.text and not reply.stored.visible_to(None)
    assert "no game in this channel" in (await winner.command("board")).text
    assert [each.text for each in world.messages()] == messages
    assert "Join" in (await winner.command("newgame", game="tribute")).labels


async def test_forgetme_reaches_what_is_kept_and_leaves_the_rivals_rating(world, finished, senatus, tmp_path):
    winner, loser = finished
    table = await world.table()
    await senatus("prune --older-than 9d --yes")

    def traces():
        stored = b"".join(file.read_bytes() for file in tmp_path.glob("test.db*"))
        return [trace in stored for trace in (table.seed.encode(), struct.pack(">q", loser.id))]

    assert traces() == [False, True]
    rating = (await winner.command("stats")).text.partition("(number")[0]
    assert "Done." in (await loser.tap(await loser.command_in_dms("forgetme"), "Forget me")).text
    stats = (await winner.command("stats")).text
    assert traces() == [False, False] and stats.startswith(rating) and loser.name not in stats
    kept = await world.services.keeper.store.get(table.id)
    assert kept.names == [winner.name, "Citizen"] and kept.due_at is None


@pytest.mark.parametrize(
    ("age", "days"), [("0d", 0), ("90d", 90), (" 1 Day", 1), ("2 weeks", 14), ("6mo", 180), ("2y", 730)]
)
def test_an_age_is_read_as_people_write_it(age, days):
    assert pruning.seconds_in(age) == days * DAY


@pytest.mark.parametrize("age", ["90", "6m", "-1d", "1.5y", "", "30s", "9" * 400 + "d"], ids=range(7))
def test_an_age_that_could_be_misread_is_refused(age):
    result = CliRunner().invoke(app, ["prune", f"--older-than={age}", "--dry-run"])
    assert result.exit_code == 2 and "90d, 12w, 6mo or 1y" in result.stderr
