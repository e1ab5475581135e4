"""The life of a table: lobby, moves, clocks and seats. Nothing here imports Discord."""

from bot.tables.keeper import Keeper
from bot.tables.outlook import Line, Outlook
from bot.tables.refusals import Outdated, Refusal
from bot.tables.rights import Member
from bot.tables.scene import Scene
from bot.tables.uptime import Clock, Now

__all__ = ["Clock", "Keeper", "Line", "Member", "Now", "Outdated", "Outlook", "Refusal", "Scene"]
