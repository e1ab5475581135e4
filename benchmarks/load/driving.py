"""Starts turns at a fixed rate, whether or not the bot keeps up."""

import asyncio
import time
from collections import deque
from random import Random

from tests.wire.party import Party
from tests.wire.people import Person

_THINKING = 1.0
"""Seconds between two taps in one turn."""


class Driver:
    def __init__(self, parties: list[Party], chat_share: float) -> None:
        self._idle = deque(parties)
        self._chat_share, self._rng = chat_share, Random(0)
        self.not_started = 0
        """Turns whose time came when nobody in any idle game had a panel."""

    async def drive(self, rate: float, seconds: float) -> None:
        began = time.monotonic()
        async with asyncio.TaskGroup() as turns:
            for number in range(round(rate * seconds)):
                await asyncio.sleep(began + number / rate - time.monotonic())
                if person := self._longest_waiting():
                    turns.create_task(self._take_turn(person))
                else:
                    self.not_started += 1

    def _longest_waiting(self) -> Person | None:
        for party in self._idle:
            if person := next((each for each in party.people if each.panel), None):
                self._idle.remove(party)
                return person
        return None

    async def _take_turn(self, person: Person) -> None:
        party = person.party
        if self._rng.random() < self._chat_share:
            party.discord.post(party.channel, {"content": "Whose turn is it?"}, author=person.user)
        while person.panel:
            await person.answer()
            await asyncio.sleep(_THINKING)
        self._idle.append(party)
