"""The base game."""

# These only register effects, so nothing else would import them.
from games.duel.rules.base import attacks, coins

__all__ = ["attacks", "coins"]
