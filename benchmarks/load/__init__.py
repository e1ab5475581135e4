"""The real process at Discord's ceiling, on a large database."""
