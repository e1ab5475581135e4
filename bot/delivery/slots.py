"""The messages that a table keeps up to date, and how each notes what it shows."""

from collections.abc import Mapping

from bot.tables import Outlook
from games.core import Seat
from persistence import Post, Table

BOARD = "board"
OLD_BOARD = "old board"

DONE = "done"
"""Shown by a panel that asks nothing: a receipt, or the final score."""


def panel_slot(seat: Seat) -> str:
    return f"panel {seat}"


def panel_shows(outlook: Outlook) -> str:
    """A panel changes with its question. What others do meanwhile is not worth a call to Discord."""
    return f"question {outlook.serial}" if outlook.question else DONE


def board_url(table: Table, posts: Mapping[str, Post]) -> str:
    channel = f"https://discord.com/channels/{table.guild_id}/{table.channel_id}"
    return f"{channel}/{posts[BOARD].message_id}" if BOARD in posts else channel
