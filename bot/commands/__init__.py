"""Slash commands and the routing of clicks. They check, call a table, and show a screen."""
