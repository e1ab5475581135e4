"""Fits a game's network to games that it plays itself. See docs/computers.md."""

# Before anything else loads NumPy, so that it keeps to one thread.
import games.computer.network  # noqa: F401
