"""Computers' answers, with real worker processes."""

import asyncio
import subprocess
import sys
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from random import Random

import psutil
import pytest

from bot.workers import Thinkers
from games.computer import PLAYERS, shortlist
from games.core import BACK, Match, Strategy
from games.registry import GAMES
from tests.games.example import TRIBUTE
from tests.games.senator.scenes import ANN, scene

UNHURRIED = 600


def answer_of(player, match, seed):
    return PLAYERS[player](match, ANN, Random(seed))


@pytest.fixture(scope="module")
def puzzle():
    """A short search, and a seed with which its answer is neither `easy`'s nor its own first thought."""
    match = scene(seats=4, turn=3, hands=dict.fromkeys(range(4), "21"))
    for seed in map(str, range(50)):
        hasty = {answer_of("easy", match, seed), shortlist(match, ANN, Random(seed))[0]}
        if (best := answer_of("strong", match, seed)) not in hasty:
            return match, seed, best
    pytest.fail("the search never changes its mind")


def workers(parent=None):
    found = []
    for child in psutil.Process(parent).children():
        with suppress(psutil.NoSuchProcess):
            found += [child] * ("bot.workers" in child.cmdline())
    return found


@pytest.fixture
async def hire():
    hired = []

    def hire(**limits):
        hired.append(Thinkers(**{"workers": 1, "seconds": UNHURRIED, "patience": UNHURRIED} | limits))
        return hired[-1]

    yield hire
    for thinkers in hired:
        await thinkers.close()
    assert workers() == []


async def test_a_worker_searches_humbly_and_is_told_no_password(hire, puzzle, monkeypatch):
    match, seed, best = puzzle
    monkeypatch.setenv("DISCORD_TOKEN", "hush")
    monkeypatch.setenv("DATABASE_URL", "postgresql://hush")
    thinkers = hire(workers=2)
    assert workers() == []

    for _ in range(2):
        assert await thinkers.answer(match, ANN, "strong", seed, None) == best

    (worker,) = workers()
    assert "hush" not in str(worker.environ())
    if sys.platform == "win32":
        assert worker.nice() == psutil.BELOW_NORMAL_PRIORITY_CLASS
    else:
        assert worker.nice() == min(psutil.Process().nice() + 10, 19)


async def test_medium_thinks_in_a_worker_too(hire, puzzle):
    thinkers, (match, _, _) = hire(), puzzle
    seeds = [*map(str, range(8))]
    answers = [await thinkers.answer(match, ANN, "medium", seed, None) for seed in seeds]
    assert answers == [answer_of("medium", match, seed) for seed in seeds]
    assert answers != [answer_of("strong", match, seed) for seed in seeds] and len(workers()) == 1


def test_a_worker_loads_neither_discord_nor_the_database():
    command = [sys.executable, "-X", "importtime", "-m", "bot.workers"]
    run = subprocess.run(command, input="", capture_output=True, text=True, cwd=Path(__file__).parents[2])
    loaded = {line.split("|")[-1].strip().split(".")[0] for line in run.stderr.splitlines()}
    assert "games" in loaded
    assert not loaded & {"discord", "aiohttp", "sqlalchemy", "persistence", "dotenv"}


async def test_quick_players_obvious_decisions_and_strange_games_need_no_worker(hire, puzzle, caplog):
    thinkers, (match, seed, _) = hire(), puzzle
    for player in ("random", "easy"):
        assert await thinkers.answer(match, ANN, player, seed, None) == answer_of(player, match, seed)

    penniless = Match.start(GAMES["senators"], 3, "obvious")
    while not any(question.is_forced() for question in penniless.questions.values()):
        for player in penniless.state.players:
            player.senators, player.talents = 1, 0
        seat, question = next(iter(penniless.questions.items()))
        penniless.answer(seat, question.default)
    seat, question = next(iter(penniless.questions.items()))
    assert await thinkers.answer(penniless, seat, "strong", seed, None) == question.default

    strange = Match.start(replace(TRIBUTE, strategy=Strategy(evaluate=lambda *_: 0, effort=9)), 3, "strange")
    assert await thinkers.answer(strange, ANN, "strong", seed, None) == answer_of("easy", strange, seed)
    assert workers() == [] and not caplog.records


@pytest.mark.parametrize("player", ["easy", "strong"])
@pytest.mark.parametrize(
    "easy", [lambda *_: {}["Ann holds a Censor"], lambda *_: "nonsense", lambda *_: BACK]
)
async def test_when_easy_fails_too_the_default_stands(hire, caplog, player, easy):
    match = Match.start(replace(TRIBUTE, easy=easy), 3, "broken")
    assert await hire().answer(match, ANN, player, "seed", None) == match.questions[ANN].default
    assert "the default answer stands" in caplog.text and "Censor" not in caplog.text


@pytest.mark.slow
async def test_a_worker_that_overruns_is_replaced_and_those_behind_it_lose_nothing(hire, puzzle, caplog):
    thinkers, (match, seed, _) = hire(seconds=0, patience=3), puzzle
    first_thought = shortlist(match, ANN, Random(seed))[0]
    assert await thinkers.answer(match, ANN, "strong", seed, None) == first_thought, "its time was up"
    (stuck,) = workers()
    stuck.suspend()

    answers = await asyncio.gather(*(thinkers.answer(match, ANN, "strong", seed, None) for _ in range(3)))

    assert answers == [answer_of("easy", match, seed), first_thought, first_thought]
    assert len(caplog.records) == 1
    assert not stuck.is_running() and len(workers()) == 1


async def test_a_queue_holds_up_nothing_else_and_outlives_its_worker(hire, puzzle, caplog):
    thinkers, (match, seed, _) = hire(seconds=0), puzzle
    await thinkers.answer(match, ANN, "strong", seed, None)
    (worker,) = workers()
    worker.suspend()
    queue = [asyncio.create_task(thinkers.answer(match, ANN, "strong", seed, None)) for _ in range(50)]
    await asyncio.sleep(0)

    assert await thinkers.answer(match, ANN, "easy", seed, None) == answer_of("easy", match, seed)
    assert await asyncio.to_thread(lambda: "a picture") == "a picture"
    assert not any(task.done() for task in queue)

    worker.kill()
    assert (await asyncio.gather(*queue))[0] == answer_of("easy", match, seed)
    assert len(caplog.records) == 1


async def test_a_search_that_fails_gives_easys_answer_and_logs_no_secret(hire, puzzle, caplog):
    match, seed, _ = puzzle
    answer = await hire().answer(match, ANN, "strong", seed, "cards that Senator does not take")
    assert answer == answer_of("easy", match, seed)
    assert "UnreadableSave at core/saving.py" in caplog.text and match.state.chance.seed not in caplog.text
    assert workers() == []


async def test_closing_answers_those_who_wait_and_any_who_come_late(hire, puzzle, caplog):
    thinkers, (match, seed, _) = hire(), puzzle
    queue = [asyncio.create_task(thinkers.answer(match, ANN, "strong", seed, None)) for _ in range(3)]
    while not workers():
        await thinkers.answer(match, ANN, "easy", seed, None)
    workers()[0].suspend()

    await thinkers.close()

    queue.append(thinkers.answer(match, ANN, "strong", seed, None))
    assert await asyncio.gather(*queue) == [answer_of("easy", match, seed)] * 4
    assert workers() == [] and not caplog.records


DOOMED_BOT = """
import asyncio
from bot.workers import Thinkers
from games.core import Match
from games.registry import GAMES

async def main():
    match, thinkers = Match.start(GAMES["senator"], 4, "doomed"), Thinkers()
    while True:
        await thinkers.answer(match, *match.questions, "strong", "seed", None)
        print("thinking", flush=True)

asyncio.run(main())
"""


def test_a_worker_ends_when_its_bot_is_killed():
    root = Path(__file__).parents[2]
    with subprocess.Popen([sys.executable, "-c", DOOMED_BOT], stdout=subprocess.PIPE, cwd=root) as bot:
        try:
            bot.stdout.readline()
            (worker,) = workers(bot.pid)
        finally:
            bot.kill()
    # In a container, nobody may be there to reap an orphan.
    with suppress(psutil.NoSuchProcess):
        for _ in range(600):
            if worker.status() == psutil.STATUS_ZOMBIE:
                return
            with suppress(psutil.TimeoutExpired):
                worker.wait(0.05)
        worker.kill()
        pytest.fail("the worker outlived its bot")


async def test_the_stand_in_for_discord_waits_for_a_search(world, hire, puzzle):
    thinkers, (match, seed, best), answers = hire(), puzzle, []
    usual = world.env.bot.on_interaction

    async def think_too(interaction):
        await usual(interaction)
        answers.append(await thinkers.answer(match, ANN, "strong", seed, None))

    world.env.bot.on_interaction = think_too
    await world.person("Ann").command("newgame", game="senator")
    assert answers == [best]
