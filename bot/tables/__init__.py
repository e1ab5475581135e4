"""The life of a table: lobby, moves and end. Nothing here imports Discord."""

from bot.tables.keeper import Clock, Keeper
from bot.tables.lobby import Lobby, Member
from bot.tables.outlook import Line, Outlook, Scene
from bot.tables.referee import Referee
from bot.tables.refusals import Outdated, Refusal

__all__ = ["Clock", "Keeper", "Line", "Lobby", "Member", "Outdated", "Outlook", "Referee", "Refusal", "Scene"]
