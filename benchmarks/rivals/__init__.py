"""Players to measure and train against, besides the bot's own."""

from benchmarks.balance.specialists import SPECIALISTS as _SENATUS
from benchmarks.rivals import duel, senator, senators
from games.computer import Player

SPECIALISTS: dict[str, dict[str, Player]] = {
    "senatus": {name.lower(): player for name, player in _SENATUS.items()},
    "senators": senators.SPECIALISTS,
    "senator": senator.SPECIALISTS,
    "duel": duel.SPECIALISTS,
}
"""By game and name. Each follows one simple plan that a person might hit upon."""
