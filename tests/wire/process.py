"""The real `python -m bot`, able to reach the stand-in and its database and nothing else."""

import asyncio
import os
import signal
import time
from contextlib import suppress
from pathlib import Path

import psutil

from tests.wire.waiting import NeverHappened, until

REDIRECT = Path(__file__).parent / "redirect"
_PROJECT = Path(__file__).parents[2]


def confined(folder, token, ports):
    """A whole environment: nothing is inherited, so no real token, proxy or database can slip in."""
    return {
        "PYTHONPATH": f"{REDIRECT}{os.pathsep}{_PROJECT}",
        "PYTHONUTF8": "1",
        "HOME": str(folder),
        "TMPDIR": str(folder),
        "STAND_IN_PORTS": ",".join(map(str, ports)),
        "STAND_IN_TOKEN": token,
    }


class BotProcess:
    def __init__(self, process, started_at):
        self._process, self.started_at = process, started_at
        self.system = psutil.Process(process.pid)
        self.log = ""
        self._reading = asyncio.create_task(self._read_log())

    @classmethod
    async def start(cls, folder, environment, command):
        started_at = time.monotonic()
        # A pipe, because a full disk must not cut off the log. A session of its own marks its workers.
        process = await asyncio.create_subprocess_exec(
            *command,
            cwd=folder,
            env=environment,
            stdin=asyncio.subprocess.DEVNULL,
            stdout=asyncio.subprocess.PIPE,
            stderr=asyncio.subprocess.STDOUT,
            start_new_session=True,
        )
        return cls(process, started_at)

    @property
    def exit_code(self):
        return self._process.returncode

    def workers(self):
        """The living processes that it started, even once it is dead and they have another parent."""
        found = []
        for pid in psutil.pids():
            with suppress(ProcessLookupError, PermissionError, psutil.NoSuchProcess):
                is_ours = pid != self._process.pid and os.getsid(pid) == self._process.pid
                if is_ours and (worker := psutil.Process(pid)).status() != psutil.STATUS_ZOMBIE:
                    found.append(worker)
        return found

    def cpu_seconds(self):
        return sum(sum(each.cpu_times()[:4]) for each in (self.system, *self.workers()))

    def peak_megabytes(self):
        """Of the main process, on Linux."""
        status = Path(f"/proc/{self._process.pid}/status").read_text()
        return int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6

    async def stop(self, how=signal.SIGKILL, limit=60):
        """Signal the main process alone. Returns how many workers outlive it, which are then killed."""
        if self.exit_code is None:
            self._process.send_signal(how)
        await until(lambda: self.exit_code is not None, "the bot to exit", limit)
        with suppress(NeverHappened):
            await until(lambda: not self.workers(), "its workers to follow it", limit=20)
        left = self.workers()
        for worker in left:
            with suppress(psutil.NoSuchProcess):
                worker.kill()
        await self._reading
        return len(left)

    async def _read_log(self):
        while chunk := await self._process.stdout.read(1 << 16):
            self.log += chunk.decode(errors="replace")
