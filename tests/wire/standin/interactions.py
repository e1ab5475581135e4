"""A command, click or form on its way to the bot, and all that the bot does about it."""

import asyncio
import secrets
import time
from contextlib import suppress
from dataclasses import dataclass
from enum import IntEnum

from tests.wire.standin.errors import Error, require
from tests.wire.standin.faces import LABEL, Face
from tests.wire.standin.things import EPHEMERAL, INVITED_WITH, LOADING, Message, snowflake

FIRST_RESPONSE_WITHIN = 3
_TOKEN_LASTS = 15 * 60


class Kind(IntEnum):
    COMMAND = 2
    COMPONENT = 3
    AUTOCOMPLETE = 4
    FORM = 5


class Response(IntEnum):
    MESSAGE = 4
    THINKING = 5
    DEFERRED_UPDATE = 6
    UPDATE = 7
    SUGGESTIONS = 8
    FORM = 9


@dataclass(frozen=True)
class Reply:
    at: float
    message: Message
    face: Face


class Interaction:
    """Making one sends it. It is lost if no session serves its shard."""

    def __init__(self, discord, kind, user, channel, data, message=None):
        self._discord, self._kind = discord, kind
        self.user, self.channel, self.message = user, channel, message
        self.id, self.token = snowflake(), secrets.token_hex(16)
        self.sent_at = time.monotonic()
        self.acknowledged_at = None
        self.replies = []
        self.form = None
        self.suggestions = None
        self._original = None
        self._acknowledged, self._answered = asyncio.Event(), asyncio.Event()
        discord.interactions[self.token] = self
        discord.gateway.dispatch("INTERACTION_CREATE", self._payload(data), channel.guild)

    @classmethod
    def command(cls, discord, user, channel, name, **options):
        return cls(discord, Kind.COMMAND, user, channel, _command_data(discord.commands[name], options))

    @classmethod
    def autocomplete(cls, discord, user, channel, name, option):
        data = _command_data(discord.commands[name], {option: ""})
        data["options"][0]["focused"] = True
        return cls(discord, Kind.AUTOCOMPLETE, user, channel, data)

    @classmethod
    def click(cls, discord, user, message, control, values=None):
        data = {"custom_id": control["custom_id"], "component_type": control["type"]}
        data |= {} if values is None else {"values": values}
        return cls(discord, Kind.COMPONENT, user, message.channel, data, message)

    def submit(self, typed):
        """Send in the form that this interaction opened, with a text for each field."""
        fields = [part["component"] for part in Face(self.form["components"]).parts(LABEL)]
        filled = [
            {
                "type": LABEL,
                "component": {"type": each["type"], "custom_id": each["custom_id"], "value": text},
            }
            for each, text in zip(fields, typed, strict=True)
        ]
        data = {"custom_id": self.form["custom_id"], "components": filled}
        return Interaction(self._discord, Kind.FORM, self.user, self.channel, data, self.message)

    async def is_acknowledged(self):
        """False when Discord would show "This interaction failed"."""
        return await _within(self.sent_at + FIRST_RESPONSE_WITHIN - time.monotonic(), self._acknowledged)

    async def is_answered(self, patience):
        """Whether a message, a form or suggestions come of it."""
        return await self.is_acknowledged() and await _within(patience, self._answered)

    def respond(self, body, uploads):
        require(self.acknowledged_at is None, Error.ALREADY_ACKNOWLEDGED)
        require(time.monotonic() - self.sent_at <= FIRST_RESPONSE_WITHIN, Error.UNKNOWN_INTERACTION)
        response, data = Response(body["type"]), body.get("data") or {}
        match response:
            case Response.MESSAGE:
                self._original = self._post(data, uploads)
            case Response.THINKING:
                flags = data.get("flags", 0) & EPHEMERAL | LOADING
                self._original = self._discord.post(self.channel, {"flags": flags}, asker=self.user)
            case Response.DEFERRED_UPDATE | Response.UPDATE:
                require(self.message, Error.INVALID_FORM_BODY, "no message to update")
                self._original = self.message
                if response is Response.UPDATE:
                    self._edit(self.message, data, uploads)
            case Response.SUGGESTIONS:
                self.suggestions = data["choices"]
                self._answered.set()
            case Response.FORM:
                require(self._kind is not Kind.FORM, Error.INVALID_FORM_BODY, "a form in answer to a form")
                self.form = data
                self._answered.set()
        self.acknowledged_at = time.monotonic()
        self._acknowledged.set()
        return self._receipt(response)

    def find(self, message_id):
        self._require_token()
        replied = {str(reply.message.id): reply.message for reply in self.replies}
        message = self._original if message_id == "@original" else replied.get(message_id)
        require(message and not message.deleted, Error.UNKNOWN_MESSAGE)
        return message

    def edit(self, message_id, body, uploads):
        return self._edit(self.find(message_id), body, uploads)

    def follow_up(self, body, uploads):
        self._require_token()
        if self._original and self._original.flags & LOADING:
            return self._edit(self._original, body, uploads)
        return self._post(body, uploads)

    def _require_token(self):
        is_fresh = time.monotonic() - self.sent_at < _TOKEN_LASTS
        require(self.acknowledged_at and is_fresh, Error.UNKNOWN_WEBHOOK)

    def _post(self, body, uploads):
        require(self.channel.id in self._discord.channels, Error.UNKNOWN_CHANNEL)
        return self._note(self._discord.post(self.channel, body, uploads, asker=self.user))

    def _edit(self, message, body, uploads):
        require(not getattr(self.channel, "archived", False), Error.THREAD_ARCHIVED)
        self._discord.edit(message, body, uploads)
        return self._note(message)

    def _note(self, message):
        self.replies.append(Reply(time.monotonic(), message, message.face))
        self._answered.set()
        return message

    def _receipt(self, response):
        about, resource = {"id": str(self.id), "type": self._kind}, {"type": response}
        if self._original:
            about["response_message_id"] = str(self._original.id)
            about["response_message_loading"] = bool(self._original.flags & LOADING)
            about["response_message_ephemeral"] = bool(self._original.flags & EPHEMERAL)
        if response in (Response.MESSAGE, Response.UPDATE):
            resource["message"] = self._original.payload()
        return {"interaction": about, "resource": resource}

    def _payload(self, data):
        guild = self.channel.guild
        payload = {
            "id": str(self.id),
            "application_id": str(self._discord.bot.id),
            "type": self._kind,
            "token": self.token,
            "version": 1,
            "data": data,
            "channel_id": str(self.channel.id),
            "channel": self.channel.payload(),
            "app_permissions": str(self.channel.permissions.value),
            "attachment_size_limit": 10 << 20,
            "locale": "en-US",
            "context": 0 if guild else 1,
        }
        if self.message:
            payload["message"] = self.message.payload()
        if guild:
            member = self.user.member_payload() | {"permissions": str(INVITED_WITH.value)}
            return payload | {"guild_id": str(guild.id), "member": member}
        return payload | {"user": self.user.payload()}


def _command_data(command, options):
    kinds = {option["name"]: option["type"] for option in command.get("options", ())}
    given = [{"name": key, "type": kinds[key], "value": value} for key, value in options.items()]
    return {"id": command["id"], "name": command["name"], "type": 1, "options": given}


async def _within(seconds, event):
    with suppress(TimeoutError):
        async with asyncio.timeout(max(seconds, 0)):
            await event.wait()
    return event.is_set()
