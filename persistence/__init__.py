"""The database. It keeps snapshots and log entries as opaque text, and knows no rules and no Discord."""

from persistence.backends.urls import passwords_in
from persistence.database import Database
from persistence.directory import Directory
from persistence.errors import StorageError
from persistence.locks import Locks
from persistence.mailroom import Mailroom
from persistence.profiles import Profiles
from persistence.progress import Progress
from persistence.records import (
    Additions,
    Cover,
    FormerHolder,
    LogLine,
    Move,
    Notice,
    Player,
    Post,
    Profile,
    Pulse,
    Status,
    Table,
)
from persistence.store import ChannelTaken, Conflict, Store

__all__ = [
    "Additions", "ChannelTaken", "Conflict", "Cover", "Database", "Directory", "FormerHolder",
    "Locks", "LogLine", "Mailroom", "Move", "Notice", "Player", "Post", "Profile", "Profiles",
    "Progress", "Pulse", "Status", "StorageError", "Store", "Table", "passwords_in",
]  # fmt: skip
