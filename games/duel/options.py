"""The lobby's options: which expansions are in play."""

from pydantic import Field

from games.core import Options
from games.duel.cards import Box


class DuelOptions(Options):
    agora: bool = Field(
        True, title="Agora", description="Adds the Senate, Decrees, Conspiracies and Political Supremacy."
    )
    pantheon: bool = Field(
        False, title="Pantheon", description="Adds gods to call upon, and Grand Temples in place of Guilds."
    )

    @property
    def expansions(self) -> tuple[Box, ...]:
        return (Box.AGORA,) * self.agora + (Box.PANTHEON,) * self.pantheon
