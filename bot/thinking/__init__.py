"""Computer players' answers, worked out away from the event loop. See docs/computers.md."""

from bot.thinking.thinkers import Thinkers

__all__ = ["Thinkers"]
