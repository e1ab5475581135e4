"""A worker: reads requests from its standard input, and ends when that closes."""

import os
import signal
import sys
from base64 import b64encode
from functools import lru_cache
from queue import SimpleQueue
from random import Random
from threading import Thread
from time import monotonic
from typing import Any

from bot.workers.messages import JOBS, Drawing, Previewing, Reply, Search, fault_of
from games.computer import SEARCHERS
from games.computer.judging import judge_with
from games.core import Match
from games.core.saving import load_event
from games.registry import GAMES


def think(request: Search) -> Reply:
    strategy = GAMES[request.game].strategy
    if request.player == "strong" and strategy and strategy.learned:
        # The first search loads NumPy, which must not eat its time.
        judge_with(strategy)
    deadline = monotonic() + request.seconds
    match = Match.load(GAMES[request.game], request.snapshot, request.cards)
    player = SEARCHERS[request.player]
    answer = player(match, request.seat, Random(request.seed), lambda: monotonic() >= deadline)
    return Reply(answer=match.questions[request.seat].encode(answer))


def draw(job: Drawing) -> Reply:
    words = GAMES[job.game].presenter(_match(job.game, job.snapshot, job.cards).view(job.reader), job.names)
    pictures = (words.hand_pictures if job.of_hand else words.marked_pictures)([*map(load_event, job.recent)])
    return Reply(answer=b64encode(pictures[job.index].draw()).decode())


def preview(job: Previewing) -> Reply:
    return Reply(answer=b64encode(job.carry_out(_match(job.game, job.snapshot, job.cards))).decode())


@lru_cache(maxsize=4)
def _match(game: str, snapshot: str, cards: str | None) -> Match[Any, Any]:
    """Kept, since a panel's previews and its pictures are of one state."""
    return Match.load(GAMES[game], snapshot, cards)


def work(job: Search | Drawing | Previewing) -> Reply:
    match job:
        case Search():
            return think(job)
        case Drawing():
            return draw(job)
    return preview(job)


def listen(lines: SimpleQueue[bytes]) -> None:
    """The system closes the pipe however the bot ends. This thread sees that even if the search is stuck."""
    for line in sys.stdin.buffer:
        lines.put(line)
    os._exit(0)


def send(reply: Reply) -> None:
    sys.stdout.buffer.write(reply.line())
    sys.stdout.buffer.flush()


def main() -> None:
    # Ctrl+C reaches every process of a terminal, and is the bot's to act on.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    lines = SimpleQueue[bytes]()
    Thread(target=listen, args=(lines,), daemon=True).start()
    send(Reply())
    while True:
        line = lines.get()
        try:
            send(work(JOBS.validate_json(line)))
        except Exception as error:
            send(Reply(fault=fault_of(error)))


main()
