"""Keeps Discord's messages up to date with the database."""

from bot.delivery.worker import Delivery

__all__ = ["Delivery"]
