"""The messages that a table keeps up to date, and how each notes what it shows."""

from collections.abc import Mapping
from zlib import crc32

from bot.tables import Outlook, clocks
from games.core import Seat
from persistence import Post, Table

BOARD = "board"
OLD_BOARD = "old board"
PANEL = "panel"

DONE = "done"
"""Shown by a panel that asks nothing: a receipt, or the final score."""
BEHIND = "behind"
"""Shown by a panel whose player has played on in another message."""
RING = "ring"
"""Shown by a message that has rung, and has yet to be edited into its panel or board."""


def panel_slot(table: Table, seat: Seat) -> str:
    """Each holder of a seat has their own."""
    return f"{PANEL} {seat} {table.players[seat].tenure}"


def notice_slot(seat: Seat) -> str:
    return f"notice {seat}"


def unrung_slot(seat: Seat) -> str:
    """Notes the latest turn that was shown in place, without a ring, and when."""
    return f"unrung {seat}"


def panel_shows(outlook: Outlook) -> str:
    """A panel changes with its question, clock, note or names. Others' moves are not worth a call."""
    if outlook.question is None:
        return DONE
    deadline = clocks.deadline(outlook.table, outlook.question.seat, outlook.now)
    table = outlook.table
    extras = crc32(repr((table.title, table.pause, table.names, outlook.player.note)).encode())
    return f"question {outlook.serial} {deadline and deadline // 60} {bool(table.trouble)} {extras}"


def board_url(table: Table, posts: Mapping[str, Post]) -> str:
    channel, board = f"https://discord.com/channels/{table.guild_id}/{table.channel_id}", posts.get(BOARD)
    is_there = board and board.message_id and board.channel_id == table.channel_id
    return f"{channel}/{board.message_id}" if board and is_there else channel
