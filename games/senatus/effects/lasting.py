"""Ongoing abilities, whose card stays in front of a player as a reminder."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum, auto
from typing import TYPE_CHECKING, Annotated

from games.core import Seat
from games.core.wording import signed
from games.senatus import events
from games.senatus.effects.base import Effect, Effects, phrase
from games.senatus.triggers import Trigger

if TYPE_CHECKING:
    from games.senatus.state import Senatus


class Until(StrEnum):
    END = auto()
    RECESS = auto()
    """It still holds for that Recess's actions, and ends before its vote."""


@dataclass(frozen=True, kw_only=True)
class Lasting(Effect):
    until: Until = Until.END

    def spanning(self, ability: str) -> str:
        return f"{'from now on' if self.until is Until.END else 'until the next Recess vote'}, {ability}"

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        """A card's ability is never held twice, so abilities cannot breed without end."""
        reminders = state.board.reminders[seat]
        if not any((each.card, each.ability) == (cause, self) for each in reminders):
            reminders.append(Reminder(cause, self))
            state.note(events.AbilityBegan(seat, cause))


@dataclass(slots=True)
class Reminder:
    card: str
    ability: Annotated[Lasting, Effect.spelling()]
    used: bool = False
    """In this turn, or in this Recess."""


@dataclass(frozen=True, kw_only=True)
class Whenever(Lasting):
    """At most once in a turn or a Recess, so that it cannot set itself off for ever."""

    when: Trigger
    effects: Effects

    def text(self) -> str:
        return self.spanning(f"when {self.when.clause}: {phrase(self.effects)}")


class Deed(StrEnum):
    SENATORS = auto()
    SUBTERFUGE = auto()
    SECOND_ACTIONS = auto()
    RECESS_ACTIONS = auto()
    VOTE_FLAGS = auto()
    FAVOR_FLAGS = auto()


_DEEDS = {
    Deed.SENATORS: "control a Senator",
    Deed.SUBTERFUGE: "use Subterfuge",
    Deed.SECOND_ACTIONS: "take a second action",
    Deed.RECESS_ACTIONS: "buy a Recess action",
    Deed.VOTE_FLAGS: "use Vote flags",
    Deed.FAVOR_FLAGS: "use Favor flags",
}


@dataclass(frozen=True, kw_only=True)
class Barred(Lasting):
    deed: Deed

    def text(self) -> str:
        return self.spanning(f"you cannot {_DEEDS[self.deed]}")

    def part_payable(self, state: Senatus, seat: Seat) -> float:
        return not state.board.is_barred(seat, self.deed)


@dataclass(frozen=True, kw_only=True)
class ExtraVotes(Lasting):
    by: int

    def text(self) -> str:
        return self.spanning(f"{signed(self.by)} to the cubes that each Vote flag allows")


@dataclass(frozen=True, kw_only=True)
class RecessPrice(Lasting):
    by: int

    def text(self) -> str:
        return self.spanning(
            f"Recess actions cost {abs(self.by)} Corruption {'more' if self.by > 0 else 'less'}"
        )
