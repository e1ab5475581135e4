"""The rules. `base` imports neither `agora` nor `pantheon`, which reach it in three ways.

- `expansion`: moments of the base game, such as set-up, a new Age, building and scoring.
- `effects`: one-off effects. A package registers the step that carries out each of its own.
- `cards.tally`: lasting effects. Decrees, gods and tokens join a city's holdings, and prices read their sum.

A city caches its tally and its prices, so change holdings only through `City.add` and `City.remove`.
"""

from games.duel.cards import Box
from games.duel.rules import revisions
from games.duel.rules.agora import AgoraRules
from games.duel.rules.expansion import RULES_OF
from games.duel.rules.pantheon import PantheonRules
from games.duel.rules.setup import set_up

RULES_OF.update({Box.AGORA: AgoraRules(), Box.PANTHEON: PantheonRules()})

__all__ = ["revisions", "set_up"]
