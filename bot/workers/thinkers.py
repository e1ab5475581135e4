"""Gets a legal answer from any computer player, whatever goes wrong."""

import asyncio
import logging
import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from queue import LifoQueue
from random import Random
from typing import Any, TypeVar

from bot.workers.messages import Search, fault_of
from bot.workers.worker import Worker, WorkerFailed
from games.computer import PLAYERS, SEARCHERS, shortlist
from games.core import Answer, Match, Question, Seat
from games.registry import GAMES

logger = logging.getLogger(__name__)

T = TypeVar("T")

_SEARCH_SECONDS = 0.9
"""The clock is read between playouts, so this leaves the last one room within a second."""
_PATIENCE_SECONDS = 5.0
"""Generous, because a busy machine keeps a process of low priority waiting."""
_WORKERS = 2 if (os.cpu_count() or 1) > 2 else 1

_NEEDS_SEARCH = object()


@dataclass(frozen=True, slots=True)
class _Problem:
    match: Match[Any, Any]
    seat: Seat
    seed: str
    cards: str | None

    @property
    def question(self) -> Question:
        return self.match.questions[self.seat]

    def quick_answer(self, player: str) -> Answer:
        try:
            if player not in SEARCHERS:
                return self._legal(PLAYERS[player](self.match, self.seat, Random(self.seed)))
            # A worker knows only the games of the registry.
            if self.match.game.id in GAMES:
                first, *others = shortlist(self.match, self.seat, Random(self.seed))
                return _NEEDS_SEARCH if others else self._legal(first)
        except Exception as error:
            self.report(player, error)
        return self.question.default if player == "easy" else self.quick_answer("easy")

    def request(self, seconds: float, player: str = "strong") -> Search:
        game, snapshot = self.match.game.id, self.match.save()
        return Search(
            game=game,
            snapshot=snapshot,
            cards=self.cards,
            seat=self.seat,
            seed=self.seed,
            seconds=seconds,
            player=player,
        )

    def report(self, player: str, error: Exception) -> None:
        cause = error if isinstance(error, WorkerFailed) else fault_of(error)
        instead = "the default answer" if player == "easy" else "the easy player's answer"
        logger.error(
            "The %s player of %s failed (%s), so %s stands", player, self.match.game.id, cause, instead
        )

    def _legal(self, answer: Answer) -> Answer:
        return answer if answer in self.question.asides else self.question.check(answer)


class Thinkers:
    """Has threads of its own, so that waiting games hold up neither pictures nor quick answers."""

    def __init__(
        self, workers: int = _WORKERS, seconds: float = _SEARCH_SECONDS, patience: float = _PATIENCE_SECONDS
    ) -> None:
        self._seconds, self._patience = seconds, patience
        self._workers = [Worker(low_priority=True) for _ in range(workers)]
        # Last in, first out: a second process starts only when two games think at once.
        self._idle = LifoQueue[Worker]()
        for worker in self._workers:
            self._idle.put(worker)
        self._quick = ThreadPoolExecutor(1, "quick-answer")
        self._searching = ThreadPoolExecutor(workers, "search")
        self._closed = False

    async def answer(
        self, match: Match[Any, Any], seat: Seat, player: str, seed: str, cards: str | None = None
    ) -> Answer:
        """For a seat that is asked. `cards` is the game's card file. Leave the match alone meanwhile."""
        problem = _Problem(match, seat, seed, cards)
        answer = await self._run(self._quick, lambda: problem.quick_answer(player))
        if answer is _NEEDS_SEARCH:
            return await self._run(self._searching, lambda: self._search(problem, player))
        return answer

    async def close(self) -> None:
        """End the workers. Whoever still waits for one gets `easy`'s answer."""
        self._closed = True
        await asyncio.to_thread(self._shut_down)

    async def _run(self, threads: ThreadPoolExecutor, job: Callable[[], T]) -> T:
        return await asyncio.get_running_loop().run_in_executor(None if self._closed else threads, job)

    def _search(self, problem: _Problem, player: str) -> Answer:
        worker = self._idle.get()
        try:
            return problem.question.decode(worker.ask(problem.request(self._seconds, player), self._patience))
        except Exception as error:
            worker.stop()
            if not self._closed:
                problem.report(player, error)
            return problem.quick_answer("easy")
        finally:
            self._idle.put(worker)

    def _shut_down(self) -> None:
        for worker in self._workers:
            worker.retire()
        self._quick.shutdown()
        self._searching.shutdown()
        for worker in self._workers:
            worker.stop()
