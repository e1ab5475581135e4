"""Draws pictures and works out previews off the event loop, once each."""

import asyncio
import logging
from base64 import b64decode
from collections import OrderedDict
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from itertools import count
from queue import PriorityQueue

from bot.tables.outlook import TablePicture
from bot.workers.messages import Job
from bot.workers.worker import Worker, WorkerFailed
from games.core import Picture

logger = logging.getLogger(__name__)

_PICTURES_KEPT = 64
_PATIENCE_SECONDS = 10

_thread = ThreadPoolExecutor(1, thread_name_prefix="pictures")
_drawings: OrderedDict[str, Future[bytes]] = OrderedDict()
_orders: PriorityQueue[tuple[bool, int, Job | None, Callable[[], bytes], Future[bytes]]] = PriorityQueue()
"""Those that cannot wait come first, and then the oldest."""
_numbers = count()
_worker: Worker | None = None


@contextmanager
def drawing_in_a_process() -> Iterator[None]:
    """For a bot under load. Drawing holds the GIL for the most part, so in a thread it slows every click."""
    global _worker
    worker = _worker = Worker()
    _thread.submit(worker.running)
    try:
        yield
    finally:
        _worker = None
        worker.retire()


async def drawn_once(name: str, picture: Picture, can_wait: bool = False) -> bytes:
    """A board and its panels show the same picture, so the last few are kept by name."""
    return await made_once(
        name, picture.job if isinstance(picture, TablePicture) else None, picture.draw, can_wait
    )


async def made_once(name: str, job: Job | None, make: Callable[[], bytes], can_wait: bool = False) -> bytes:
    """`job` is how the worker can do what `make` does."""
    drawing = _drawings.pop(name, None)
    if drawing is None or (drawing.done() and drawing.exception()):
        drawing = Future()
    _drawings[name] = drawing
    if len(_drawings) > _PICTURES_KEPT:
        _drawings.popitem(last=False)
    if drawing.done():
        return drawing.result()
    # Ordered again even if it is in the queue, since this order may be the more pressing.
    _orders.put((can_wait, next(_numbers), job, make, drawing))
    _thread.submit(_fill_next_order)
    # Shielded, so that a wait which is cancelled leaves the drawing to the others.
    return await asyncio.shield(asyncio.wrap_future(drawing))


def _fill_next_order() -> None:
    *_, job, make, drawing = _orders.get()
    if not drawing.done():
        try:
            drawing.set_result(_make(job, make))
        except BaseException as error:
            drawing.set_exception(error)


def _make(job: Job | None, make: Callable[[], bytes]) -> bytes:
    if (worker := _worker) and job:
        try:
            return b64decode(str(worker.ask(job, _PATIENCE_SECONDS)))
        except (WorkerFailed, OSError) as error:
            logger.warning("A job is done in the bot's own process, since the worker failed: %s", error)
    return make()
