"""Sends and edits boards and panels until they show what is stored."""

from bot.delivery.worker import Delivery

__all__ = ["Delivery"]
