"""The database. It keeps snapshots and log entries as opaque text, and knows no rules and no Discord."""

from persistence.announcements import Announcements
from persistence.backends.urls import passwords_in
from persistence.database import Database
from persistence.directory import Directory
from persistence.errors import StorageError
from persistence.locks import Locks
from persistence.mailroom import Mailroom
from persistence.nicknames import Nicknames
from persistence.profiles import Profiles
from persistence.progress import Progress
from persistence.records import (
    NO_GUILD,
    Additions,
    Announcement,
    Cover,
    FormerHolder,
    LogLine,
    Move,
    News,
    Nickname,
    Notice,
    Pause,
    Player,
    Post,
    Profile,
    Proposal,
    Pulse,
    Status,
    Table,
)
from persistence.store import ChannelTaken, Conflict, Store
from persistence.tips import ShownTips

__all__ = [
    "NO_GUILD", "Additions", "Announcement", "Announcements", "ChannelTaken", "Conflict", "Cover", "Database",
    "Directory", "FormerHolder", "Locks", "LogLine", "Mailroom", "Move", "News", "Nickname", "Nicknames",
    "Notice", "Pause", "Player", "Post", "Profile", "Profiles", "Progress", "Proposal", "Pulse", "ShownTips",
    "Status", "StorageError", "Store", "Table", "passwords_in",
]  # fmt: skip
