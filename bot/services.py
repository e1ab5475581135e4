"""The parts of a running bot, wired together."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import discord

from bot.delivery.dispatcher import Dispatcher
from bot.delivery.errand import Office
from bot.delivery.messenger import Messenger
from bot.delivery.nicknames import NicknameChecker
from bot.delivery.pens import Pens
from bot.delivery.watch import Watch
from bot.delivery.worker import Worker
from bot.tables import Clock, Keeper, Refusal
from bot.tables.computers import Computers
from bot.tables.guests import Guests
from bot.tables.hints import Hints
from bot.tables.limits import Doorkeeper, Limits
from bot.tables.lobby import Lobby
from bot.tables.nicknames import Renamer
from bot.tables.people import People
from bot.tables.practice import Practice
from bot.tables.proposals import Proposals
from bot.tables.referee import Referee
from bot.tables.seats import Seats
from bot.tables.steward import Steward
from bot.tables.uptime import Uptime
from bot.workers import Thinkers
from games.core import AnyGame
from games.core.wording import listed
from persistence import Database, Directory, Mailroom, Nicknames, Profiles, Store


@dataclass(frozen=True, slots=True, kw_only=True)
class Setup:
    """What a host or a test can choose."""

    games: Mapping[str, AnyGame]
    limits: Limits
    clock: Clock
    new_seed: Callable[[], str]
    sweep_seconds: float


class Services:
    def __init__(self, client: discord.AutoShardedClient, database: Database, setup: Setup) -> None:
        self._client = client
        self._sweep_seconds = setup.sweep_seconds
        self._uptime = Uptime(database, setup.clock, setup.sweep_seconds)
        self._thinkers = Thinkers()
        self._messenger = Messenger(client, setup.limits.calls_per_second)

        self.outages = self._messenger.outages
        self.uploads = self._messenger.uploads
        self.interactions = 0
        self.database = database
        self.directory = Directory(database)
        self.mailroom = Mailroom(database)
        self.profiles = Profiles(database)
        self.nicknames = Nicknames(database)

        self.keeper = keeper = Keeper(Store(database), setup.games, self._uptime)
        self.doorkeeper = Doorkeeper(setup.limits, self.directory, setup.clock)
        self.lobby = Lobby(keeper, self.doorkeeper, self.profiles, setup.new_seed)
        self.guests = Guests(keeper)
        self.proposals = Proposals(keeper)
        self.renamer = Renamer(keeper, self.directory, self.nicknames)
        self.referee = Referee(keeper)
        self.computers = Computers(keeper, self._thinkers, database.locks)
        self.seats = Seats(keeper, self.doorkeeper, self.profiles)
        self.steward = Steward(keeper)
        self.people = People(keeper, self.directory, self.profiles)

        self.practice = Practice(keeper, self.lobby, self.doorkeeper, self.directory)
        self.hints = Hints(self._thinkers)

        self.pens = Pens(database.locks)
        office = Office(keeper, self.mailroom, self.profiles, self._messenger, self.pens)
        self.nickname_checker = NicknameChecker(office, self.nicknames, self.renamer)
        worker = Worker(office, self.computers, self.steward, self.nickname_checker)
        self.delivery = Dispatcher(worker, self.mailroom, database.locks, setup.clock, self.outages)
        self.watch = Watch(office, self.directory, self.delivery)

    @property
    def has_a_pulse(self) -> bool:
        return self._uptime.is_beating

    def game(self, game_id: str) -> AnyGame:
        games = self.keeper.games
        if game_id not in games:
            raise Refusal(
                f"I do not know that game. I can referee {listed(g.title for g in games.values())}."
            )
        return games[game_id]

    async def start(self) -> None:
        await self.database.migrate()
        await self.beat()
        self.delivery.start(self._sweep_seconds, self.beat)

    async def beat(self) -> None:
        connected = [number for number, shard in self._client.shards.items() if not shard.is_closed()]
        self.outages.look_again()
        serving = [] if self._messenger.finds_discord_down else connected
        await self._uptime.beat(serving, self._client.shard_count or 1)

    async def stop(self) -> None:
        await self.delivery.stop()
        await self.outages.stop()
        await self._thinkers.close()
        await self.database.close()
