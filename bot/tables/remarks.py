"""What a table adds to its game's log. Names are never stored in it, so that a user can be forgotten."""

from dataclasses import dataclass
from typing import Any, ClassVar

from games.core import Presenter, Seat
from games.core.remarks import Remark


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
class Resumed(Remark):
    seat: Seat | None

    def told(self, words: Presenter[Any]) -> str:
        return f"{_doer(words, self.seat)} resumed the game."


@dataclass(slots=True)
class PaceChanged(Remark):
    pace: str

    def told(self, words: Presenter[Any]) -> str:
        return f"The players agreed to a new pace: {self.pace}."


@dataclass(slots=True)
class Renamed(Remark):
    seat: Seat | None

    def told(self, words: Presenter[Any]) -> str:
        return f"{_doer(words, self.seat)} renamed the table."


@dataclass(slots=True)
class CalledOff(Remark):
    seat: Seat | None

    def told(self, words: Presenter[Any]) -> str:
        return f"{_doer(words, self.seat)} called the game off."


def _doer(words: Presenter[Any], seat: Seat | None) -> str:
    return "A moderator" if seat is None else words.names[seat]
