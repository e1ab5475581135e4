"""What a table adds to its game's log. Names are never stored in it, so that a user can be forgotten."""

from dataclasses import dataclass
from typing import Any, ClassVar

from games.core import Presenter, Seat
from games.core.remarks import Remark
from games.core.wording import capitalised


@dataclass(slots=True)
class SeatRemark(Remark):
    seat: Seat

    wording: ClassVar[str]

    def told(self, words: Presenter[Any]) -> str:
        return self.wording.format(words.names[self.seat])


class TookBack(SeatRemark):
    wording = "{} took back their last move."


class RanOutOfTime(SeatRemark):
    wording = "{} ran out of time, so the computer played that turn."


class KeptMissing(SeatRemark):
    wording = "{} missed three turns in a row. The computer plays until they are back."


class VotedSilent(SeatRemark):
    wording = "The others voted that the computer plays for {} until they are back."


class CameBack(SeatRemark):
    wording = "{} took their seat back."


class Resigned(SeatRemark):
    wording = "A player left the game. The computer plays on as {}."


class Substituted(SeatRemark):
    wording = "{} took over a seat. Its earlier moves now carry their name."


class Removed(SeatRemark):
    wording = "A moderator removed a player. The computer plays on as {}."


@dataclass(slots=True)
class TableRemark(Remark):
    wording: ClassVar[str]

    def told(self, words: Presenter[Any]) -> str:
        return self.wording


class AgreedToEnd(TableRemark):
    wording = "The players agreed to call the game off."


class Paused(TableRemark):
    wording = "The players agreed to a pause."


class Deserted(TableRemark):
    wording = "Nobody was playing, so the game waited."


@dataclass(slots=True)
class PaceChanged(Remark):
    pace: str

    def told(self, words: Presenter[Any]) -> str:
        return f"The players agreed to a new pace: {self.pace}."


@dataclass(slots=True)
class MemberRemark(Remark):
    seat: Seat | None
    """None for a moderator who has none."""

    wording: ClassVar[str]

    def told(self, words: Presenter[Any]) -> str:
        return self.wording.format("A moderator" if self.seat is None else words.names[self.seat])


class Resumed(MemberRemark):
    wording = "{} resumed the game."


class Renamed(MemberRemark):
    wording = "{} renamed the table."


class CalledOff(MemberRemark):
    wording = "{} called the game off."


@dataclass(slots=True)
class Setback(Remark):
    """For the one seat whose secret aim another's move has undone."""

    mover: Seat | None
    """None if it came after an answer to somebody else's move, or to the rules."""
    aim: str

    def told(self, words: Presenter[Any]) -> str:
        if self.mover is None:
            return f"{capitalised(self.aim)} was no longer met."
        return f"After {words.names[self.mover]}'s move, {self.aim} was no longer met."
