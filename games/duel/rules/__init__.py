"""The rules. The base game knows nothing of the expansions but `expansion.Expansion` and `effects`."""

from games.duel.cards import Box
from games.duel.rules import revisions
from games.duel.rules.agora import AgoraRules
from games.duel.rules.expansion import RULES_OF
from games.duel.rules.pantheon import PantheonRules
from games.duel.rules.setup import set_up

RULES_OF.update({Box.AGORA: AgoraRules(), Box.PANTHEON: PantheonRules()})

__all__ = ["revisions", "set_up"]
