"""Release 1's `strong`, taken from git history and run in a process of its own.

That process keeps its own copy of each game, and is told every answer. So it never has to read a newer save.
"""

import json
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from games.core import AnyGame, Match

COMMIT = "048bc5f"
REVISION = 1
_HERE = Path(__file__).parent


class NoRelease(Exception):
    pass


class Release:
    def __init__(self, process: subprocess.Popen[str]) -> None:
        self._process = process
        self.seconds = 0.0
        """Of CPU, spent on its decisions."""

    def start(self, game: AnyGame, seats: int, seed: str, options: dict[str, str]) -> Match:
        """A game by the rules and with the cards that both versions know."""
        cards = self._ask(do="start", game=game.id, seats=seats, seed=seed, options=options)["cards"]
        return Match.start(game, seats, seed, options, cards, REVISION)

    def hear(self, match: Match, seat: int, answer) -> None:
        """Before the answer is played."""
        self._ask(do="hear", seat=seat, answer=match.questions[seat].encode(answer))

    def __call__(self, match: Match, seat: int, rng):
        reply = self._ask(do="think", seat=seat, seed=rng.getrandbits(64))
        self.seconds += reply["seconds"]
        return match.questions[seat].decode(reply["answer"])

    def _ask(self, **request) -> dict:
        print(json.dumps(request), file=self._process.stdin, flush=True)
        if not (line := self._process.stdout.readline()):
            raise NoRelease(f"Release 1's process ended when it was asked to {request['do']}.")
        return json.loads(line)


@contextmanager
def release_1() -> Iterator[Release]:
    command = ["git", "archive", "--format=zip", COMMIT, "games"]
    try:
        archive = subprocess.run(command, cwd=_HERE.parents[1], capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        raise NoRelease(
            f"Release 1 is commit {COMMIT}: it needs git, and a clone with its history."
        ) from None
    with TemporaryDirectory() as folder:
        ZipFile(BytesIO(archive)).extractall(folder)
        # A script's own folder comes first on its path, ahead of any installed version.
        script = Path(folder, "serve.py")
        script.write_bytes(_HERE.joinpath("release_process.py").read_bytes())
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        with subprocess.Popen([sys.executable, script], **pipes) as process:
            yield Release(process)
