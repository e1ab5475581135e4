"""The lobby's options."""

from games.core import Options


class SenatorOptions(Options):
    """The rulebook gives no variants."""
