"""Fits Senatus's weighted sum to games that it plays itself. See docs/computers.md."""
