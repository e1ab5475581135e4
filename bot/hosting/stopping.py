"""SIGTERM and Ctrl-C wind the bot or a command up, and end it in time even if something is stuck."""

import asyncio
import faulthandler
import signal
import socket
import sys
import threading
from collections.abc import Callable, Coroutine, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from typing import Any, TypeVar

T = TypeVar("T")

GRACE = 8.0
"""Seconds. Hosts commonly kill a process 10 s after they ask it to stop."""

_SIGNALS = (signal.SIGTERM, signal.SIGINT)
_ENDING_A_COMMAND = (*_SIGNALS, getattr(signal, "SIGHUP", signal.SIGTERM))  # Windows has no hang-up.
_STANDARD_ERROR = 2


def until_stopped(work: Coroutine[Any, Any, None]) -> None:
    """A signal cancels the work. If the process is still there `GRACE` later, it exits with code 1."""

    async def main() -> None:
        task = asyncio.ensure_future(work)
        if threading.current_thread() is threading.main_thread():
            _on_signal(lambda: _stop(task))
        await task

    with suppress(KeyboardInterrupt, asyncio.CancelledError):
        asyncio.run(main())


class Interrupted(Exception):
    def __init__(self, signal_number: int) -> None:
        self.exit_code = 128 + signal_number
        """As a shell reports it."""


def unless_interrupted(work: Coroutine[Any, Any, T]) -> T:
    """For work that has an end. A signal cancels it, and once it has cleaned up, raises `Interrupted`."""
    received: list[int] = []

    async def main() -> T:
        task = asyncio.ensure_future(work)

        def stop(number: int) -> None:
            if not received:  # A second would cut short the cleaning up.
                received.append(number)
                _stop(task)

        with _handling_signals(stop):
            return await task

    try:
        return asyncio.run(main())
    except asyncio.CancelledError:
        raise Interrupted(received[0]) from None
    finally:
        if received:
            faulthandler.cancel_dump_traceback_later()


def exiting_on_signals() -> AbstractContextManager[None]:
    """For work with no event loop. A signal raises `SystemExit`, so that what is open gets closed."""
    return _handling_signals(lambda number: sys.exit(Interrupted(number).exit_code))


@contextmanager
def _handling_signals(handle: Callable[[int], None]) -> Iterator[None]:
    """A signal that is ignored, as under nohup, stays so."""
    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            for number in _ENDING_A_COMMAND:
                if signal.getsignal(number) != signal.SIG_IGN:
                    before = signal.signal(number, lambda received, _frame: handle(received))
                    stack.callback(signal.signal, number, before)
        yield


def _stop(task: asyncio.Future[Any]) -> None:
    # This timer needs no GIL, and prints where each thread was stuck, without any values.
    faulthandler.dump_traceback_later(GRACE, exit=True, file=_STANDARD_ERROR)
    with suppress(RuntimeError):  # The loop has closed already.
        task.get_loop().call_soon_threadsafe(task.cancel)


def _on_signal(stop: Callable[[], None]) -> None:
    """Python runs a handler only when the main thread is free, so a thread listens for the signal itself."""
    ear, mouth = socket.socketpair()
    mouth.setblocking(False)

    def listen() -> None:
        while ear.recv(1)[0] not in _SIGNALS:
            pass
        stop()
        # Later signals are heard and ignored: each would cut short the winding up.
        while ear.recv(1):
            pass

    signal.set_wakeup_fd(mouth.detach(), warn_on_full_buffer=False)
    for number in _SIGNALS:
        signal.signal(number, lambda *_: None)
    threading.Thread(target=listen, name="signals", daemon=True).start()
