"""Sends and edits boards, panels and notices until they show what is stored."""
