"""Whole games on the real process, several at once, and the verdict on them."""

import asyncio
import sys
import time
from collections.abc import AsyncIterator, Iterable, Mapping
from contextlib import asynccontextmanager
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from games.registry import GAMES
from tests.wire import audit
from tests.wire.party import Party, playing
from tests.wire.rig import Rig, open_rig
from tests.wire.waiting import LIMIT

_CLOSED_DMS_EVERY = 3
_LONGEST_PAUSE = 0.5


@asynccontextmanager
async def scratch_rig(log_file: Path | None) -> AsyncIterator[Rig]:
    with TemporaryDirectory() as folder:
        async with open_rig(Path(folder), haste=1) as rig:
            try:
                yield rig
            finally:
                if log_file:
                    await asyncio.to_thread(log_file.write_text, rig.log)


class Crowd:
    """The games take turns, each begins with its lobby, and every third has a player whose DMs are closed."""

    def __init__(self, rig: Rig, seed: int) -> None:
        self._rig, self._seed, self._numbers = rig, seed, count()
        self.parties: list[Party] = []
        self._is_closing = False
        self._awake = asyncio.Event()
        self._awake.set()
        self._tables: list[asyncio.Task[None]] = []

    @property
    def under_way(self) -> list[Party]:
        return [party for party in self.parties if party.has_begun and not party.is_over]

    def wait(self) -> None:
        self._awake.clear()

    def go_on(self) -> None:
        self._awake.set()

    def open_table(self, computer: str | None = None) -> None:
        """One game after another. With a computer, one person plays it at Duel, and there is no lobby."""
        self._tables.append(asyncio.create_task(self._play_games(computer)))

    async def finish(self) -> None:
        """Let the games end, and begin no more. They are given up after a long time with no move."""
        self._is_closing, pending = True, set(self._tables)
        confirmed, moved_at = 0, time.monotonic()
        while pending and time.monotonic() - moved_at < LIMIT:
            _, pending = await asyncio.wait(pending, timeout=5)
            if (now := sum(party.confirmed for party in self.parties)) > confirmed:
                confirmed, moved_at = now, time.monotonic()
        for table in pending:
            table.cancel()
        await asyncio.wait(self._tables)
        for table in set(self._tables) - pending:
            table.result()

    async def verdict(self) -> dict[str, list[str]]:
        rig, over = self._rig, [party for party in self.parties if party.is_over]
        begun = [party for party in self.parties if party.has_begun]
        secrets = [rig.discord.token, *[(await rig.table(party)).seed for party in begun]]
        return {
            "Games that never finished": [await self._last_seen(p) for p in self.parties if p not in over],
            "Moves lost, changed or doubled": [each for one in begun for each in await rig.wrong_moves(one)],
            "Stale or missing messages at the end": await rig.loose_ends(over),
            "Duplicate notices": [each for party in begun for each in audit.duplicate_notices(party)],
            "Notices without words": [each for party in begun for each in audit.wordless_notices(party)],
            "Tokens or seeds in the log": [secret for secret in secrets if secret in rig.log],
        }

    def totals(self) -> dict[str, object]:
        attempts = [attempt for party in self.parties for attempt in party.attempts]
        taps = [attempt.interaction for attempt in attempts]
        return {
            "Games": len(self.parties),
            "Answers tapped": len(taps),
            "… confirmed": sum(bool(attempt.confirmation) for attempt in attempts),
            '… met with "This interaction failed"': sum(not tap.acknowledged_at for tap in taps),
            "… acknowledged, with no reply": sum(
                bool(tap.acknowledged_at and not tap.replies) for tap in taps
            ),
        }

    async def _last_seen(self, party: Party) -> str:
        screens = {
            person.user.name: [each.face for each in person.user.private[-2:]] for person in party.people
        }
        return f"{await self._rig.table(party)}, with {party.boards} and {screens}"

    async def _play_games(self, computer: str | None) -> None:
        while True:
            party = await self._seat_party(computer)
            async with playing([party], _LONGEST_PAUSE):
                if not computer:
                    await party.begin()
                await party.ends()
            if self._is_closing:
                return

    async def _seat_party(self, computer: str | None) -> Party:
        number = next(self._numbers)
        seed = f"{self._seed}/{number}"
        if computer:
            party = await self._rig.staged("duel", 0, [computer], people=1, seed=seed)
        else:
            party = self._rig.party(list(GAMES)[number % len(GAMES)], seed=seed)
        party.host.user.takes_dms = bool((number + 1) % _CLOSED_DMS_EVERY)
        party.awake = self._awake
        self.parties.append(party)
        return party


def print_table(heading: Iterable[str], rows: Mapping[str, Iterable[object]]) -> None:
    heading = list(heading)
    print(f"| {' | '.join(heading)} |\n|{'---|' * len(heading)}")
    for name, cells in rows.items():
        print(f"| {name} | {' | '.join(f'{c:,}' if isinstance(c, int) else str(c) for c in cells)} |")


def report(figures: Mapping[str, object], complaints: Mapping[str, list[str]]) -> int:
    """Print the table, then each complaint on stderr. Returns the exit code."""
    counts = {name: len(each) for name, each in complaints.items()}
    print_table(["Measure", "Result"], {name: [value] for name, value in {**figures, **counts}.items()})
    for name, found in complaints.items():
        for complaint in found:
            print(f"{name}: {complaint}", file=sys.stderr)
    return int(any(counts.values()))
