"""The people at one game, and its channel."""

import asyncio
import math
from contextlib import asynccontextmanager
from random import Random

from tests.wire.panels import shows_final_score
from tests.wire.people import PATIENCE, Person
from tests.wire.standin.interactions import FIRST_RESPONSE_WITHIN
from tests.wire.waiting import LIMIT, until

_NAMES = ("Ann", "Bob", "Cat", "Dan", "Eve", "Fay")


class Party:
    def __init__(self, discord, game, channel, people, seed):
        self.discord, self.game, self.channel, self.seed = discord, game, channel, seed
        self.people = [
            Person(self, discord.add_user(name, channel.guild), Random(f"{seed}/{name}"))
            for name in _NAMES[:people]
        ]
        self.host = self.people[0]
        self.staged_moves = 0
        """Those that were in the database before anyone pressed anything."""
        self.awake = asyncio.Event()
        """While it is clear, nobody taps."""
        self.awake.set()

    def __repr__(self):
        return f"{self.game.id} ({self.seed})"

    @property
    def boards(self):
        """The public messages that have buttons. All being well there is one."""
        return [message for message in self.channel.messages.values() if message.face.controls]

    @property
    def board(self):
        return self.boards[-1]

    @property
    def has_begun(self):
        return bool(self.boards) and "Start" not in self.board.face.labels

    @property
    def is_over(self):
        return bool(self.boards) and shows_final_score(self.board.face)

    @property
    def attempts(self):
        return [attempt for person in self.people for attempt in person.attempts]

    @property
    def confirmed(self):
        return sum(bool(attempt.confirmation) for attempt in self.attempts)

    @property
    def channel_ids(self):
        return {self.channel.id, *(self.discord.direct_channel(person.user).id for person in self.people)}

    async def begin(self):
        """Open a lobby, join it and start. Each step is repeated until it shows."""
        host = self.host
        await self._insist(lambda: host.command("newgame", game=self.game.id), lambda: self.boards)
        for guest in self.people[1:]:
            await self._insist(
                lambda guest=guest: guest.tap(self.board, "Join"),
                lambda guest=guest: guest.user.name in self.board.face.text,
            )
        await self._insist(lambda: host.tap(self.board, "Start"), lambda: self.has_begun)

    async def ends(self):
        await until(lambda: self.is_over, f"{self} to end", limit=math.inf)

    async def next_to_play(self):
        return await until(lambda: next((each for each in self.people if each.panel), None), "a panel")

    async def take_turn(self):
        """Someone who is asked plays until their panel is a receipt. Returns them."""
        person = await self.next_to_play()
        async with asyncio.timeout(LIMIT):
            while person.panel:
                await person.answer()
        return person

    async def _insist(self, send, shows):
        async def done():
            await self.awake.wait()
            if not shows():
                send()
                for _ in range((FIRST_RESPONSE_WITHIN + PATIENCE) * 20):
                    await asyncio.sleep(0.05)
                    if shows():
                        break
            return shows()

        await until(done, f"the lobby of {self} to move on")


@asynccontextmanager
async def playing(parties, pause=0.0):
    """Everyone plays by themselves for the length of the block."""
    people = [person for party in parties for person in party.people]
    tasks = [asyncio.create_task(person.play_on(pause)) for person in people]
    try:
        yield
    finally:
        for task in tasks:
            task.cancel()
        for outcome in await asyncio.gather(*tasks, return_exceptions=True):
            if isinstance(outcome, Exception):
                raise outcome
