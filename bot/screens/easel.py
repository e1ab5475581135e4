"""Draws pictures off the event loop, once each."""

import asyncio
from collections import OrderedDict
from concurrent.futures import Future, ThreadPoolExecutor

from games.core import Picture

_PICTURES_KEPT = 48

# Drawing holds the GIL for the most part, so more threads would only crowd out the clicks.
_painter = ThreadPoolExecutor(1, thread_name_prefix="pictures")
_drawings: OrderedDict[str, Future[bytes]] = OrderedDict()


async def drawn_once(name: str, picture: Picture) -> bytes:
    """A board and its panels show the same picture, so the last few are kept by name."""
    drawing = _drawings.pop(name, None)
    if drawing is None or (drawing.done() and drawing.exception()):
        drawing = _painter.submit(picture.draw)
    _drawings[name] = drawing
    if len(_drawings) > _PICTURES_KEPT:
        _drawings.popitem(last=False)
    # Queued behind the drawing, and so never blocking. Cancelling it leaves the drawing to the others.
    if not drawing.done():
        await asyncio.get_running_loop().run_in_executor(_painter, drawing.result)
    return drawing.result()
