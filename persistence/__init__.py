"""The database. It keeps snapshots and log entries as opaque text, and knows no rules and no Discord."""

from persistence.backends.urls import passwords_in
from persistence.database import Database
from persistence.errors import StorageError
from persistence.mailroom import Mailroom
from persistence.records import Inbox, LogLine, Move, Player, Post, Status, Table
from persistence.store import ChannelTaken, Conflict, Store

__all__ = [
    "ChannelTaken", "Conflict", "Database", "Inbox", "LogLine", "Mailroom", "Move", "Player", "Post",
    "Status", "StorageError", "Store", "Table", "passwords_in",
]  # fmt: skip
