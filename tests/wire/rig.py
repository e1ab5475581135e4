"""A stand-in, a database and the bot's processes, with parties to play on them."""

import sys
import time
from contextlib import asynccontextmanager, suppress
from hashlib import blake2b

from sqlalchemy import make_url

from games.registry import GAMES
from persistence import Database, Store
from tests.wire import audit
from tests.wire.party import Party
from tests.wire.process import BotProcess, confined
from tests.wire.staging import stage
from tests.wire.standin import Server
from tests.wire.waiting import LIMIT, NeverHappened, until

_NO_LIMITS = {"MAX_CLICKS_PER_MINUTE": "0", "MAX_GAMES_PER_USER": "0", "MAX_GAMES_PER_SERVER": "0"}
_POSTGRES_PORT = 5432
_HASTE = 25
"""Tests play far faster than people, so for them each route's bucket refills so many times sooner."""
_AT_REST_FOR = 200
"""A game that has nothing due for this many seconds is neither claimed nor being retried."""


class Rig:
    def __init__(self, folder, server, database_url, database):
        self.server, self.discord = server, server.discord
        self.database, self.store = database, Store(database)
        self.bots = []
        self.command = (sys.executable, "-m", "bot")
        url, ports = make_url(database_url), [server.port]
        if url.host:
            ports.append(url.port or _POSTGRES_PORT)
            url = url.set(host="127.0.0.1") if url.host == "localhost" else url
        self.folder = folder
        self._environment = confined(folder, self.discord.token, ports) | _NO_LIMITS
        self._environment["DATABASE_URL"] = url.render_as_string(hide_password=False)

    @property
    def log(self):
        return "".join(bot.log for bot in self.bots)

    async def launch(self, **settings):
        self.bots.append(await BotProcess.start(self.folder, self._environment | settings, self.command))
        return self.bots[-1]

    async def start(self, **settings):
        """Launch a process, and wait until it is on the gateway."""
        gateway = self.discord.gateway
        earlier, bot = set(gateway.sessions), await self.launch(**settings)
        await until(
            lambda: gateway.sessions.keys() - earlier or bot.exit_code is not None, "the bot to connect"
        )
        assert bot.exit_code is None, bot.log
        if "SHARD_IDS" not in settings:
            await until(lambda: self.discord.commands, "its commands")
        return bot

    def party(self, game_id, people=None, channel=None, seed=""):
        """By default as few as can play, in a server of their own."""
        game, channel = GAMES[game_id], channel or self.discord.add_channel(self.discord.add_guild())
        seed = blake2b(f"{game_id}/{seed}".encode(), digest_size=16).hexdigest()
        return Party(self.discord, game, channel, people or game.seats[0], seed)

    async def staged(self, game_id, moves, computers=(), **details):
        party = self.party(game_id, **details)
        await stage(self.store, party, moves, computers)
        return party

    async def table(self, party):
        return await self.store.in_channel(party.channel.id)

    async def record(self, party):
        """The table with the moves that led to it, even while more are being made."""
        table = await self.table(party)
        return table, (await self.store.moves(table.id))[: table.moves]

    async def wrong_moves(self, party):
        return audit.wrong_moves(party, *await self.record(party))

    async def rests(self, party):
        """Wait until the bot has nothing more to do for the game, and plans no retry."""

        async def is_at_rest():
            due_at = (await self.table(party)).due_at
            return due_at is None or due_at > time.time() + _AT_REST_FOR

        await until(is_at_rest, f"{party} to rest")

    async def stranded(self, parties, limit=LIMIT):
        """The awaited players who have no panel even after `limit` seconds."""

        async def complaints(party):
            return audit.without_a_panel(party, await self.table(party))

        return await _lasting(complaints, parties, limit)

    async def loose_ends(self, parties, limit=LIMIT):
        async def complaints(party):
            return audit.loose_ends(party)

        return await _lasting(complaints, parties, limit)


async def _lasting(complaints, parties, limit):
    """The complaints about those parties that are never found without any."""
    latest = dict.fromkeys(parties)

    async def are_gone():
        for party in list(latest):
            latest[party] = await complaints(party)
            if not latest[party]:
                del latest[party]
        return not latest

    with suppress(NeverHappened):
        await until(are_gone, "all to be well", limit)
    return [complaint for each in latest.values() for complaint in each]


@asynccontextmanager
async def open_rig(folder, database_url=None, haste=_HASTE):
    """By default on SQLite, in `senatus.db` in the folder. A PostgreSQL server must be on this machine."""
    database_url = database_url or f"sqlite:///{folder}/senatus.db"
    database = Database(database_url)
    async with Server(haste) as server:
        rig = Rig(folder, server, database_url, database)
        try:
            await database.migrate()
            yield rig
        finally:
            for bot in rig.bots:
                await bot.stop()
            await database.close()
    assert not server.surprises, server.surprises
