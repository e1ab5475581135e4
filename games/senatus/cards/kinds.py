"""The kinds of card, as the card file describes them."""

import re
from functools import cached_property
from typing import TYPE_CHECKING

from pydantic import Field, field_validator

from games.core import Seat
from games.core.card_files import JOINERS, excerpt
from games.core.spelling import Typed
from games.core.wording import listed, signed
from games.senatus.cards.limits import CardText, effects_within
from games.senatus.effects import Choice, Effect, rules_text
from games.senatus.effects.flags import Flag, OptionalFlag
from games.senatus.effects.hands import Recover
from games.senatus.effects.senate import ActivateSenator, SwaySenator
from games.senatus.effects.standing import Corruption
from games.senatus.goals import AnyGoal, AtLeast, AtMost, Counting, Goal, Lawful, Least, Most
from games.senatus.pieces import Tally
from games.senatus.triggers import Trigger
from games.senatus.vocabulary import Count

if TYPE_CHECKING:
    from games.senatus.board import Board

_PART_OF_A_LETTER = re.compile(f"[{JOINERS}\u180e\U0001f000-\U0003fffd]|(?<=🏴)[\U000e0020-\U000e007f]+")
"""Joiners, Mongolian's vowel separator, emoji and hanzi too new for Python to know, and a flag's tags."""


class Card(Typed):
    # Four names must fit one menu entry, as the payment for a Senator.
    name: str = Field(min_length=1, max_length=23)
    copies: Count = 1

    @field_validator("name")
    @classmethod
    def _is_visible(cls, name: str) -> str:
        for character in _PART_OF_A_LETTER.sub("", name):
            if not character.isprintable():
                raise ValueError(
                    f"a name cannot hold the invisible or control character {excerpt(character)}"
                )
        return name


class EffectCard(Card):
    effects: CardText = ()

    @property
    def text(self) -> str:
        return rules_text(self.effects)


class Playable(EffectCard):
    flags: tuple[Flag, ...] = ()
    corruption: int = 0

    @property
    def corruption_icon(self) -> tuple[Effect, ...]:
        return (Corruption(self.corruption),) if self.corruption else ()

    @cached_property
    def resolution(self) -> tuple[Effect, ...]:
        return (*self.flags, *self.effects, *self.corruption_icon)


class FactionCard(Playable):
    icons: tuple[Lawful, ...] = Field((), max_length=2)
    flags: tuple[Flag, ...] = Field((), max_length=2)
    when: Trigger | None = None
    """Makes it an out-of-turn card, which plays itself at this moment and at no other."""

    @cached_property
    def can_be_recovered(self) -> bool:
        return not self.when and Recover not in map(type, effects_within(self.effects))


class Senator(Playable):
    cost: tuple[Lawful, ...] = Field((), max_length=4)
    flags: tuple[Flag, ...] = Field(min_length=1, max_length=3)

    @field_validator("effects")
    @classmethod
    def _come_to_an_end(cls, effects: tuple[Effect, ...]) -> tuple[Effect, ...]:
        """Every other chain uses something up at each link: a card, or an ability's one use in a turn."""
        if any(isinstance(effect, ActivateSenator) for effect in effects_within(effects)):
            raise ValueError("a Senator cannot use activate_senator: it could activate itself without end")
        if any(isinstance(effect, SwaySenator) for effect in effects_within(effects)):
            raise ValueError("a Senator cannot use sway_senator: it could run through the whole deck")
        return effects

    @cached_property
    def resolution(self) -> tuple[Effect, ...]:
        """Text before flags, unlike a Faction card."""
        return (*self.effects, *self.flags, *self.corruption_icon)


class Bill(EffectCard):
    yes: int = Field(ge=0, le=3)
    """Automatic Yes votes."""

    @property
    def text(self) -> str:
        text = rules_text(self.effects)
        if " you pick" in text:
            return text.replace(" you pick", " the Orator picks")
        return text + " The Orator decides." * any(isinstance(effect, Choice) for effect in self.effects)


class Will(EffectCard):
    """A Will of the Senate card."""


class TwoPartCard(Card):
    """A Corruption or Emperor's Favor card."""

    most: CardText = ()
    least: CardText = ()


class Rider(Card):
    tracks: dict[Lawful, int] = Field(min_length=1)

    @property
    def text(self) -> str:
        return ", ".join(f"{faction.title()} {signed(by)}" for faction, by in self.tracks.items()) + "."


class Agenda(Card):
    goals: tuple[AnyGoal, ...] = Field(min_length=1, max_length=4)
    points: Count
    early: Count | None = None
    """What it scores instead if its owner reveals it, while it is met, on their own turn."""

    @field_validator("goals")
    @classmethod
    def _count_no_points(cls, goals: tuple[Goal, ...]) -> tuple[Goal, ...]:
        if any(isinstance(goal, Counting) and goal.of is Tally.POINTS for goal in goals):
            raise ValueError("an agenda cannot count points, since the order of revealing would then matter")
        return goals

    def is_met(self, board: "Board", seat: Seat) -> bool:
        for goal in self.goals:  # noqa: SIM110 (asked at every action, and `all` takes twice as long)
            if not goal.is_met(board, seat):
                return False
        return True

    def shuns(self, flag: OptionalFlag | type[OptionalFlag]) -> bool:
        """Whether it wants less of what the flag brings, or more of the supply that the flag draws on."""
        return any(
            (isinstance(goal, AtMost | Least) and goal.of is flag.raises)
            or (isinstance(goal, AtLeast | Most) and goal.of is Tally.SUPPLY)
            for goal in self.goals
        )

    @property
    def goals_text(self) -> str:
        return listed(goal.text() for goal in self.goals)

    @property
    def text(self) -> str:
        early = f", or {self.early} VP if met and revealed early" if self.early else ""
        return f"{self.points} VP if you end with {self.goals_text}{early}."
