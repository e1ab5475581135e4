"""The REST routes. Each takes the path's ids, the body and the uploads, and returns JSON or is refused."""

import time

from tests.wire.standin.errors import Error, require
from tests.wire.standin.things import DirectChannel, Thread, snowflake

_GUILDS_TO_A_SHARD = 1000
_NONCES_LAST = 180
"""Discord says "a few minutes"."""


class Routes:
    def __init__(self, discord):
        self._discord = discord
        self._nonces = {}

    def table(self):
        message, reply = (
            "/channels/{channel}/messages/{message}",
            "/webhooks/{app}/{token}/messages/{message}",
        )
        return [
            ("GET", "/users/@me", lambda *_: self._discord.bot.payload()),
            ("GET", "/oauth2/applications/@me", self._application),
            ("GET", "/gateway/bot", self._gateway),
            ("PUT", "/applications/{app}/commands", self._set_commands),
            ("GET", "/applications/{app}/commands", lambda *_: list(self._discord.commands.values())),
            ("POST", "/users/@me/channels", self._open_dm),
            ("GET", "/channels/{channel}", lambda ids, *_: self._channel(ids).payload()),
            ("PATCH", "/channels/{channel}", self._rename_thread),
            ("GET", "/guilds/{guild}/members/{user}", self._member),
            ("GET", "/users/{user}", lambda ids, *_: self._user(ids["user"]).payload()),
            ("POST", "/channels/{channel}/threads", self._open_thread),
            ("POST", "/channels/{channel}/messages", self._send),
            ("GET", message, lambda ids, *_: self._message(ids).payload()),
            ("PATCH", message, self._edit),
            ("DELETE", message, lambda ids, *_: self._discord.delete(self._message(ids))),
            ("POST", "/interactions/{interaction}/{token}/callback", self._respond),
            ("POST", "/webhooks/{app}/{token}", self._follow_up),
            ("GET", reply, lambda ids, *_: self._reply(ids).payload()),
            ("PATCH", reply, self._edit_reply),
            ("DELETE", reply, lambda ids, *_: self._discord.delete(self._reply(ids))),
        ]

    def _application(self, *_):
        bot = self._discord.bot
        names = {"id": str(bot.id), "name": bot.name, "description": "", "icon": None, "verify_key": ""}
        return names | {"bot_public": True, "bot_require_code_grant": False, "owner": bot.payload()}

    def _gateway(self, *_):
        limit = {"total": 1000, "remaining": 1000, "reset_after": 86_400_000, "max_concurrency": 1}
        shards = len(self._discord.guilds) // _GUILDS_TO_A_SHARD + 1
        return {"url": self._discord.gateway.url, "shards": shards, "session_start_limit": limit}

    def _set_commands(self, ids, commands, _uploads):
        self._discord.commands = {
            each["name"]: {"description": ""} | each | {"id": str(snowflake()), "application_id": ids["app"]}
            for each in commands
        }
        return list(self._discord.commands.values())

    def _open_dm(self, _ids, body, _uploads):
        return self._discord.direct_channel(self._user(body["recipient_id"])).payload()

    def _member(self, ids, *_):
        user = self._user(ids["user"])
        require(any(guild.id == int(ids["guild"]) for guild in user.guilds), Error.UNKNOWN_MEMBER)
        return user.member_payload()

    def _rename_thread(self, ids, body, _uploads):
        thread = self._channel(ids)
        require(isinstance(thread, Thread) and thread.owner is self._discord.bot, Error.MISSING_PERMISSIONS)
        require(0 < len(body["name"]) <= 100, Error.INVALID_FORM_BODY, "name")
        thread.name = body["name"]
        return thread.payload()

    def _open_thread(self, ids, *_):
        parent = self._channel(ids)
        require(parent.permissions.create_public_threads, Error.MISSING_PERMISSIONS)
        return self._discord.add_thread(parent, self._discord.bot).payload()

    def _send(self, ids, body, uploads):
        channel, nonce = self._channel(ids), str(body.get("nonce", ""))
        _require_leave_to_send(channel, uploads)
        require(body.get("components") or body.get("content") or uploads, Error.EMPTY_MESSAGE)
        require(len(nonce) <= 25, Error.INVALID_FORM_BODY, "nonce")
        earlier = self._nonces.get(nonce) if nonce and body.get("enforce_nonce") else None
        if earlier and time.monotonic() - earlier.posted_at < _NONCES_LAST:
            require(not earlier.deleted, Error.UNKNOWN_MESSAGE)
            return earlier.payload()
        message = self._nonces[nonce] = self._discord.post(channel, body, uploads)
        return message.payload()

    def _edit(self, ids, body, uploads):
        message = self._message(ids)
        require(not getattr(message.channel, "archived", False), Error.THREAD_ARCHIVED)
        require(not uploads or message.channel.permissions.attach_files, Error.MISSING_PERMISSIONS)
        self._discord.edit(message, body, uploads)
        return message.payload()

    def _respond(self, ids, body, uploads):
        return self._interaction(ids, Error.UNKNOWN_INTERACTION).respond(body, uploads)

    def _follow_up(self, ids, body, uploads):
        return self._interaction(ids).follow_up(body, uploads).payload()

    def _edit_reply(self, ids, body, uploads):
        return self._interaction(ids).edit(ids["message"], body, uploads).payload()

    def _user(self, user_id):
        require(int(user_id) in self._discord.users, Error.UNKNOWN_USER)
        return self._discord.users[int(user_id)]

    def _channel(self, ids):
        channel = self._discord.channels.get(int(ids["channel"]))
        require(channel, Error.UNKNOWN_CHANNEL)
        require(channel.guild is None or channel.guild.has_bot, Error.MISSING_ACCESS)
        require(channel.permissions.view_channel, Error.MISSING_ACCESS)
        return channel

    def _message(self, ids):
        message = self._channel(ids).messages.get(int(ids["message"]))
        require(message, Error.UNKNOWN_MESSAGE)
        return message

    def _interaction(self, ids, error=Error.UNKNOWN_WEBHOOK):
        require(ids["token"] in self._discord.interactions, error)
        return self._discord.interactions[ids["token"]]

    def _reply(self, ids):
        return self._interaction(ids).find(ids["message"])


def _require_leave_to_send(channel, uploads):
    granted = channel.permissions
    if isinstance(channel, DirectChannel):
        require(any(guild.has_bot for guild in channel.user.guilds), Error.NO_MUTUAL_GUILD)
        require(channel.user.takes_dms, Error.CLOSED_DMS)
    elif isinstance(channel, Thread):
        require(not channel.locked, Error.THREAD_LOCKED)
        require(granted.send_messages_in_threads, Error.MISSING_PERMISSIONS)
    else:
        require(granted.send_messages, Error.MISSING_PERMISSIONS)
    require(not uploads or granted.attach_files, Error.MISSING_PERMISSIONS)
