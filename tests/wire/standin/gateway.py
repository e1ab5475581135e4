"""The gateway: a session for each shard that identifies, which outlives its connection for a while."""

import asyncio
import json
import time
from collections import deque
from contextlib import suppress
from enum import IntEnum

from aiohttp import WSMsgType, web
from discord import Intents

from tests.wire.standin.things import snowflake

_RESUMABLE_FOR = 60
_BAD_TOKEN = 4004


class Op(IntEnum):
    DISPATCH = 0
    HEARTBEAT = 1
    IDENTIFY = 2
    RESUME = 6
    INVALID_SESSION = 9
    HELLO = 10
    HEARTBEAT_ACK = 11


class _Connection:
    def __init__(self, socket, transport):
        self.socket, self.transport = socket, transport
        self.outbox = asyncio.Queue()
        self.session = None

    def send(self, op, data=None):
        self.outbox.put_nowait(json.dumps({"op": op, "d": data}))

    async def write(self):
        with suppress(ConnectionError):
            while True:
                await self.socket.send_str(await self.outbox.get())


class Session:
    def __init__(self, identity):
        self.id = str(snowflake())
        self.shard, self.shards = identity.get("shard", (0, 1))
        self.intents = Intents(identity["intents"])
        self.connection = None
        self.lost_at = None
        self._sequence = 0
        self._backlog = deque(maxlen=1000)

    def serves(self, guild):
        """What has no server goes to shard 0."""
        return self.shard == ((guild.id >> 22) % self.shards if guild else 0)

    def send(self, event, data):
        self._sequence += 1
        frame = json.dumps({"op": Op.DISPATCH, "t": event, "s": self._sequence, "d": data})
        self._backlog.append((self._sequence, frame))
        if self.connection:
            self.connection.outbox.put_nowait(frame)

    def attach(self, connection, seen=0):
        self.connection, self.lost_at, connection.session = connection, None, self
        for sequence, frame in self._backlog:
            if sequence > seen:
                connection.outbox.put_nowait(frame)


class Gateway:
    def __init__(self, discord):
        self._discord = discord
        self.url = ""
        self.sessions = {}
        self.resumes = 0

    @property
    def connected(self):
        return [session for session in self.sessions.values() if session.connection]

    def dispatch(self, event, data, guild, intent=None):
        if guild and not guild.has_bot:
            return
        for session in list(self.sessions.values()):
            if session.lost_at and time.monotonic() - session.lost_at > _RESUMABLE_FOR:
                del self.sessions[session.id]
            elif session.serves(guild) and (intent is None or getattr(session.intents, intent)):
                session.send(event, data)

    def drop(self):
        """Cut every connection without a word."""
        for session in self.connected:
            session.connection.transport.abort()

    async def serve(self, request):
        socket = web.WebSocketResponse(compress=False)
        await socket.prepare(request)
        connection = _Connection(socket, request.transport)
        writing = asyncio.create_task(connection.write())
        connection.send(Op.HELLO, {"heartbeat_interval": 41250})
        try:
            async for frame in socket:
                if frame.type is WSMsgType.TEXT:
                    await self._hear(connection, **json.loads(frame.data))
        finally:
            writing.cancel()
            if (session := connection.session) and session.connection is connection:
                session.connection, session.lost_at = None, time.monotonic()
        return socket

    async def _hear(self, connection, op, d):
        if op == Op.HEARTBEAT:
            connection.send(Op.HEARTBEAT_ACK)
        elif op in (Op.IDENTIFY, Op.RESUME) and d["token"] != self._discord.token:
            await connection.socket.close(code=_BAD_TOKEN)
        elif op == Op.IDENTIFY:
            self._identify(connection, d)
        elif op == Op.RESUME:
            self._resume(connection, d)

    def _identify(self, connection, identity):
        session, bot = Session(identity), self._discord.bot
        self.sessions[session.id] = session
        session.attach(connection)
        guilds = [guild for guild in self._discord.guilds if guild.has_bot and session.serves(guild)]
        ready = {
            "v": 10,
            "user": bot.payload(),
            "application": {"id": str(bot.id), "flags": 0},
            "session_id": session.id,
            "resume_gateway_url": self.url,
            "shard": [session.shard, session.shards],
            "guilds": [{"id": str(guild.id), "unavailable": True} for guild in guilds],
        }
        session.send("READY", ready)
        for guild in guilds:
            session.send("GUILD_CREATE", guild.payload(bot) | {"unavailable": False})

    def _resume(self, connection, wish):
        if session := self.sessions.get(wish["session_id"]):
            session.attach(connection, wish["seq"] or 0)
            session.send("RESUMED", {})
            self.resumes += 1
        else:
            connection.send(Op.INVALID_SESSION, False)
