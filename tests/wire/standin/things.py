"""Users, servers, channels and messages, and how Discord spells each."""

import asyncio
import time
from dataclasses import dataclass, field
from itertools import count

from discord import Permissions

from tests.wire.standin.faces import Face

EPHEMERAL, LOADING, LAYOUT = 1 << 6, 1 << 7, 1 << 15
INVITED_WITH = Permissions(
    view_channel=True,
    send_messages=True,
    embed_links=True,
    attach_files=True,
    read_message_history=True,
    create_public_threads=True,
    send_messages_in_threads=True,
)

_LONG_AGO = "2026-01-01T00:00:00+00:00"
_DISCORD_EPOCH = 1420070400
_STARTED = int((time.time() - _DISCORD_EPOCH) * 1000) << 22
_issued = count()


def snowflake():
    """Ids grow, as Discord's do."""
    return _STARTED + next(_issued)


@dataclass(eq=False)
class User:
    name: str
    is_bot: bool = False
    id: int = field(default_factory=snowflake)
    guilds: list = field(default_factory=list, repr=False)
    takes_dms: bool = True
    notices: list = field(default_factory=list, repr=False)
    """Each message that rang their phone: a DM or a mention."""
    private: list = field(default_factory=list, repr=False)
    """Their DMs and ephemeral messages, oldest first."""
    news: asyncio.Event = field(default_factory=asyncio.Event, repr=False)

    def payload(self):
        names = {"username": self.name.lower(), "global_name": self.name, "discriminator": "0"}
        return {"id": str(self.id), "avatar": None, "bot": self.is_bot, **names}

    def member_payload(self):
        return {"user": self.payload(), "roles": [], "joined_at": _LONG_AGO, "flags": 0}


@dataclass(eq=False)
class Guild:
    id: int
    channels: list = field(default_factory=list, repr=False)
    has_bot: bool = True

    def payload(self, bot):
        everyone = {"id": str(self.id), "name": "@everyone", "permissions": str(INVITED_WITH.value)}
        threads = [each for each in self.channels if isinstance(each, Thread)]
        return {
            "id": str(self.id),
            "name": "Rome",
            "roles": [everyone],
            "members": [bot.member_payload()],
            "member_count": 10,
            "channels": [each.payload() for each in self.channels if each not in threads],
            "threads": [each.payload() for each in threads if not each.archived],
        }


@dataclass(eq=False)
class Channel:
    guild: Guild | None
    id: int = field(default_factory=snowflake)
    messages: dict = field(default_factory=dict, repr=False)
    """By id, without the ephemeral ones."""
    last_message_id: int | None = None
    denied: Permissions = field(default_factory=Permissions.none)
    """To everyone, and so to the bot."""

    @property
    def permissions(self):
        return INVITED_WITH & ~self.denied

    def payload(self):
        overwrite = {"id": str(self.guild.id), "type": 0, "allow": "0", "deny": str(self.denied.value)}
        return self._basics(0) | {"name": "forum", "position": 0, "permission_overwrites": [overwrite]}

    def _basics(self, kind):
        last = self.last_message_id and str(self.last_message_id)
        where = {"guild_id": str(self.guild.id)} if self.guild else {}
        return {"id": str(self.id), "type": kind, "last_message_id": last, **where}


@dataclass(eq=False, kw_only=True)
class Thread(Channel):
    parent: Channel
    owner: User
    name: str = "aside"
    archived: bool = False
    locked: bool = False

    @property
    def permissions(self):
        return self.parent.permissions

    def payload(self):
        state = {"archived": self.archived, "locked": self.locked}
        return self._basics(11) | {
            "name": self.name,
            "parent_id": str(self.parent.id),
            "owner_id": str(self.owner.id),
            "message_count": len(self.messages),
            "member_count": 1,
            "thread_metadata": state | {"auto_archive_duration": 10080, "archive_timestamp": _LONG_AGO},
        }


@dataclass(eq=False, kw_only=True)
class DirectChannel(Channel):
    user: User

    def payload(self):
        return self._basics(1) | {"recipients": [self.user.payload()]}


@dataclass(eq=False)
class Message:
    channel: Channel = field(repr=False)
    author: User = field(repr=False)
    reader: User | None = field(repr=False)
    """The one user who can see it, unless it is public."""
    flags: int = 0
    id: int = field(default_factory=snowflake)
    face: Face = field(default_factory=Face)
    first_face: Face | None = field(default=None, repr=False)
    attachments: list = field(default_factory=list, repr=False)
    deleted: bool = False
    posted_at: float = field(default_factory=time.monotonic, repr=False)

    def payload(self):
        return {
            "id": str(self.id),
            "type": 0,
            "channel_id": str(self.channel.id),
            "author": self.author.payload(),
            "content": self.face.content,
            "components": self.face.components,
            "attachments": self.attachments,
            "flags": self.flags,
            "timestamp": _LONG_AGO,
            "mentions": [],
            "mention_roles": [],
        }
