"""The bot's end of one worker process."""

import os
import subprocess
import sys
from contextlib import suppress
from threading import Lock, Timer

from pydantic import JsonValue

from bot.workers.messages import Job, Reply

_SECONDS_TO_START = 60
_NICENESS = 10
_BUFFER_BYTES = 256 * 1024
"""Room for a picture. After each read, its thread has to wait for the GIL."""
_INHERITED = ("PATH", "SYSTEMROOT", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH", "PYTHONHOME", "LANG", "LC_ALL")
"""What Python needs in order to start. All else stays behind, the token and the database's address too."""


class WorkerFailed(Exception):
    """The message holds no secret."""


class Worker:
    """Starts its process when first asked, and again after a failure. One thread may ask at a time."""

    def __init__(self, low_priority: bool = False) -> None:
        self._low_priority = low_priority
        self._process: subprocess.Popen[bytes] | None = None
        self._retired = False
        self._starting = Lock()

    def ask(self, job: Job, patience: float) -> JsonValue:
        """Blocks. The seconds of `patience` count from when the process is ready."""
        return _exchange(self.running(), job.line(), patience).answer

    def running(self) -> subprocess.Popen[bytes]:
        """Blocks until its process is ready."""
        process = self._process
        return process if process and process.poll() is None else self._start()

    def retire(self) -> None:
        """From any thread: cut short what is being asked, and start no further process."""
        with self._starting:
            self._retired = True
            if self._process:
                self._process.kill()

    def stop(self) -> None:
        if process := self._process:
            self._process = None
            process.kill()
            # Leaving the block closes the pipes, which may hold unsent bytes, and reaps the process.
            with suppress(OSError), process:
                pass

    def _start(self) -> subprocess.Popen[bytes]:
        with self._starting:
            if self._retired:
                raise WorkerFailed("the bot is stopping")
            self.stop()
            process = self._process = _launch(self._low_priority)
        _exchange(process, b"", _SECONDS_TO_START)
        return process


def _launch(low_priority: bool) -> subprocess.Popen[bytes]:
    environment = {name: os.environ[name] for name in _INHERITED if name in os.environ}
    environment["PYTHONPATH"] = os.pathsep.join(sys.path)
    process = subprocess.Popen(
        [sys.executable, "-P", "-m", "bot.workers"],
        bufsize=_BUFFER_BYTES,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=environment,
        creationflags=getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0) if low_priority else 0,
    )
    if sys.platform != "win32" and low_priority:
        # Some sandboxes forbid this, and a worker at full priority is better than none.
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, process.pid, os.getpriority(os.PRIO_PROCESS, 0) + _NICENESS)
    return process


def _exchange(process: subprocess.Popen[bytes], line: bytes, patience: float) -> Reply:
    assert process.stdin and process.stdout
    # Windows has no timeout for a pipe, but everywhere killing the process ends a read or a write.
    watchdog = Timer(patience, process.kill)
    watchdog.start()
    try:
        process.stdin.write(line)
        process.stdin.flush()
        answered = process.stdout.readline()
    except OSError:
        answered = b""
    finally:
        watchdog.cancel()
    if not answered.endswith(b"\n"):
        raise WorkerFailed(f"its process ended, or gave no answer in {patience:g} seconds")
    reply = Reply.model_validate_json(answered)
    if reply.fault:
        raise WorkerFailed(reply.fault)
    return reply
