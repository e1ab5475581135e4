"""All that Discord holds. Whoever changes it, the bot hears the events that Discord would send."""

import re
import secrets

from discord import Permissions

from tests.wire.standin.errors import Error, require
from tests.wire.standin.faces import Face
from tests.wire.standin.gateway import Gateway
from tests.wire.standin.things import (
    EPHEMERAL,
    LAYOUT,
    LOADING,
    Channel,
    DirectChannel,
    Guild,
    Message,
    Thread,
    User,
    snowflake,
)

_MENTION = re.compile(r"<@!?(\d+)>")
_SILENT = 1 << 12


class Discord:
    def __init__(self):
        self.token = f"stand-in.{secrets.token_urlsafe(24)}"
        self.bot = User("Senatus", is_bot=True)
        self.gateway = Gateway(self)
        self.guilds = []
        self.users = {}
        self.channels = {}
        self.commands = {}
        self.interactions = {}
        """By token."""
        self._direct = {}

    def add_guild(self):
        """Servers take turns at the shards, beginning with shard 1."""
        guild = Guild((60 * 10**9 + len(self.guilds) + 1) << 22, has_bot=False)
        self.guilds.append(guild)
        self.invite_bot(guild)
        return guild

    def invite_bot(self, guild):
        guild.has_bot = True
        self._tell("GUILD_CREATE", guild.payload(self.bot), guild)

    def remove_bot(self, guild):
        self._tell("GUILD_DELETE", {"id": str(guild.id)}, guild)
        guild.has_bot = False

    def add_user(self, name, guild):
        user = User(name, guilds=[guild])
        self.users[user.id] = user
        return user

    def direct_channel(self, user):
        if user not in self._direct:
            channel = self._direct[user] = DirectChannel(None, user=user)
            self.channels[channel.id] = channel
        return self._direct[user]

    def add_channel(self, guild):
        return self._open(Channel(guild), "CHANNEL_CREATE")

    def add_thread(self, parent, owner):
        return self._open(Thread(parent.guild, parent=parent, owner=owner), "THREAD_CREATE")

    def deny(self, channel, *permissions):
        """With none named, all are given back."""
        channel.denied = Permissions(**dict.fromkeys(permissions, True))
        self._tell("CHANNEL_UPDATE", channel.payload(), channel.guild)

    def set_thread(self, thread, *, archived, locked=False):
        thread.archived, thread.locked = archived, locked
        self._tell("THREAD_UPDATE", thread.payload(), thread.guild)

    def delete_channel(self, channel):
        """Its threads go with it, unannounced."""
        guild = channel.guild
        for each in [each for each in guild.channels if channel in (each, getattr(each, "parent", None))]:
            guild.channels.remove(each)
            del self.channels[each.id]
        event = "THREAD_DELETE" if isinstance(channel, Thread) else "CHANNEL_DELETE"
        self._tell(event, channel.payload(), guild)

    def post(self, channel, body, uploads=(), *, author=None, asker=None):
        """`asker` is the user whose interaction this answers."""
        flags = body.get("flags") or 0
        reader = asker if flags & EPHEMERAL else getattr(channel, "user", None)
        message = Message(channel, author or self.bot, reader, flags)
        self._write(message, body, uploads)
        message.first_face = message.face
        if reader:
            reader.private.append(message)
            reader.news.set()
        if not flags & EPHEMERAL:
            if isinstance(channel, Thread) and channel.archived:
                self.set_thread(channel, archived=False)
            channel.messages[message.id], channel.last_message_id = message, message.id
            self._tell_of("MESSAGE_CREATE", message, message.payload())
            self._ring(message, body, by_dm=reader and not asker)
        return message

    def edit(self, message, body, uploads=()):
        self._write(message, body, uploads)
        message.flags = (message.flags | (body.get("flags") or 0) & ~EPHEMERAL) & ~LOADING
        if message.reader:
            message.reader.news.set()
        self._tell_of("MESSAGE_UPDATE", message, message.payload())

    def delete(self, message):
        message.deleted = True
        message.channel.messages.pop(message.id, None)
        self._tell_of(
            "MESSAGE_DELETE", message, {"id": str(message.id), "channel_id": str(message.channel.id)}
        )

    def _open(self, channel, event):
        self.channels[channel.id] = channel
        channel.guild.channels.append(channel)
        self._tell(event, channel.payload(), channel.guild)
        return channel

    def _write(self, message, body, uploads):
        old = message.face
        face = Face(body.get("components", old.components) or (), body.get("content", old.content) or "")
        face.check_limits()
        is_a_layout = (message.flags | (body.get("flags") or 0)) & LAYOUT
        require(not (is_a_layout and face.content), Error.INVALID_FORM_BODY, "content in a V2 message")
        kept = {str(each["id"]) for each in body.get("attachments", message.attachments)}
        attachments = [each for each in message.attachments if each["id"] in kept]
        attachments += [_attachment(upload) for upload in uploads]
        face.link_pictures(attachments)
        message.face, message.attachments = face, attachments

    def _ring(self, message, body, by_dm):
        allowed = body.get("allowed_mentions") or {"parse": ["users"]}
        named = set(map(int, _MENTION.findall(message.face.text)))
        if "users" not in allowed.get("parse", ()):
            named &= set(map(int, allowed.get("users", ())))
        if not message.flags & _SILENT:
            for user in [message.reader] if by_dm else filter(None, map(self.users.get, named)):
                user.notices.append(message)
                user.news.set()

    def _tell(self, event, data, guild):
        self.gateway.dispatch(event, data, guild, "guilds")

    def _tell_of(self, event, message, data):
        guild = message.channel.guild
        if message.flags & EPHEMERAL or not message.channel.permissions.view_channel:
            return
        where = {"guild_id": str(guild.id)} if guild else {}
        self.gateway.dispatch(event, data | where, guild, "guild_messages" if guild else "dm_messages")


def _attachment(upload):
    number = snowflake()
    url = f"https://cdn.invalid/attachments/{number}/{upload.name}"
    return {"id": str(number), "filename": upload.name, "size": upload.size, "url": url, "proxy_url": url}
