"""Computer players, for any game."""

from games.computer.players import PLAYERS, SEARCHERS, Player, play_strong, shortlist

__all__ = ["PLAYERS", "SEARCHERS", "Player", "play_strong", "shortlist"]
