"""Processes beside the bot's own, for computer players' searches and for pictures."""

from bot.workers.thinkers import Thinkers

__all__ = ["Thinkers"]
