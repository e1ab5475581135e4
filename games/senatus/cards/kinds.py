"""The kinds of card, as the card file describes them."""

from functools import cached_property
from typing import TYPE_CHECKING

from pydantic import BaseModel, ConfigDict, Field, field_validator

from games.core import Seat
from games.core.wording import listed, signed
from games.senatus.effects import AnyEffect, Effect, rules_text
from games.senatus.effects.compound import Starred
from games.senatus.effects.flags import Flag
from games.senatus.effects.standing import Corruption
from games.senatus.goals import AnyGoal, Counting, Goal, Lawful
from games.senatus.pieces import Tally
from games.senatus.vocabulary import Count

if TYPE_CHECKING:
    from games.senatus.board import Board


class Card(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    # Four names must fit one menu entry, as the payment for a Senator.
    name: str = Field(min_length=1, max_length=23)


class EffectCard(Card):
    effects: tuple[AnyEffect, ...] = ()

    @property
    def text(self) -> str:
        return rules_text(self.effects)


class Playable(EffectCard):
    flags: tuple[Flag, ...] = ()
    corruption: int = 0

    @property
    def starred(self) -> bool:
        return any(isinstance(effect, Starred) for effect in self.effects)

    @property
    def corruption_icon(self) -> tuple[Effect, ...]:
        return (Corruption(self.corruption),) if self.corruption else ()


class FactionCard(Playable):
    copies: Count = 1
    icons: tuple[Lawful, ...] = Field((), max_length=2)
    flags: tuple[Flag, ...] = Field((), max_length=2)

    @cached_property
    def resolution(self) -> tuple[Effect, ...]:
        return (*self.flags, *self.effects, *self.corruption_icon)


class Senator(Playable):
    cost: tuple[Lawful, ...] = Field((), max_length=4)
    flags: tuple[Flag, ...] = Field(min_length=1, max_length=3)

    @cached_property
    def resolution(self) -> tuple[Effect, ...]:
        """Text before flags, unlike a Faction card."""
        return (*self.effects, *self.flags, *self.corruption_icon)


class Bill(EffectCard):
    yes: int = Field(ge=0, le=3)
    """Automatic Yes votes."""


class Will(EffectCard):
    """A Will of the Senate card."""


class Rider(Card):
    tracks: dict[Lawful, int] = Field(min_length=1)

    @property
    def text(self) -> str:
        return ", ".join(f"{faction.title()} {signed(by)}" for faction, by in self.tracks.items()) + "."


class Agenda(Card):
    goals: tuple[AnyGoal, ...] = Field(min_length=1)
    points: Count

    @field_validator("goals")
    @classmethod
    def _count_no_points(cls, goals: tuple[Goal, ...]) -> tuple[Goal, ...]:
        if any(isinstance(goal, Counting) and goal.of is Tally.POINTS for goal in goals):
            raise ValueError("an agenda cannot count points, since the order of revealing would then matter")
        return goals

    def is_met(self, board: "Board", seat: Seat) -> bool:
        return all(goal.is_met(board, seat) for goal in self.goals)

    @property
    def goals_text(self) -> str:
        return listed(goal.text() for goal in self.goals)

    @property
    def text(self) -> str:
        return f"{self.points} VP if you end with {self.goals_text}."
