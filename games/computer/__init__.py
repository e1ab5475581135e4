"""Computer players, for any game."""

from games.computer.players import PLAYERS, Player, play_strong, shortlist

__all__ = ["PLAYERS", "Player", "play_strong", "shortlist"]
