"""Computer players, for any game."""

from games.computer.players import PLAYERS, Player

__all__ = ["PLAYERS", "Player"]
