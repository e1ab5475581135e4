"""What a player is told, in private, of the move that they queued."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from games.core.plans import AnyEvent
from games.core.presenter import Presenter
from games.core.remarks import Remark
from games.core.wording import number, sentence, signed

_FIRST_STAND_IN = 0xF0000
"""Characters for private use."""


def stand_ins(seats: int) -> list[str]:
    """Names for words that are stored. A player's own can change, or be forgotten."""
    return [chr(_FIRST_STAND_IN + seat) for seat in range(seats)]


def with_names(text: str, names: Sequence[str]) -> str:
    return text.translate(dict(enumerate(names, _FIRST_STAND_IN)))


def spelled_out(texts: Sequence[str], words: Presenter[Any]) -> str:
    return with_names(" ▸ ".join(texts), words.names)


class QueueRemark(Remark):
    """What became of a queued move."""

    __slots__ = ()


@dataclass(slots=True)
class QueuedMovePlayed(QueueRemark):
    texts: tuple[str, ...]

    def told(self, words: Presenter[Any]) -> str:
        return f"Your queued move was played: {spelled_out(self.texts, words)}."


@dataclass(slots=True)
class QueuedMoveLapsed(QueueRemark):
    moves: tuple[tuple[str, ...], ...]
    reason: AnyEvent
    begun: bool = False

    def told(self, words: Presenter[Any]) -> str:
        opening = "The rest of your queued move" if self.begun else "Your queued move"
        moves = "; or else ".join(spelled_out(texts, words) for texts in self.moves)
        return f"{opening} lapsed ({moves}). {reason_told(self.reason, words)}"


def reason_told(reason: AnyEvent, words: Presenter[Any]) -> str:
    return with_names(reason.told(words), words.names) if isinstance(reason, Remark) else words.tell(reason)


@dataclass(slots=True)
class Attacked(Remark):
    harm: str
    """What follows "You"."""

    def told(self, words: Presenter[Any]) -> str:
        return f"After you queued it, you {self.harm}."


@dataclass(slots=True)
class TooLate(Remark):
    event: AnyEvent

    def told(self, words: Presenter[Any]) -> str:
        return f"The game moved on first: {sentence(words.tell(self.event).removesuffix('.'))}"


@dataclass(slots=True)
class NoLongerOpen(Remark):
    text: str
    """Empty if that answer is the whole move."""

    def told(self, words: Presenter[Any]) -> str:
        return f"{f'“{self.text}”' if self.text else 'That'} is no longer a choice."


@dataclass(slots=True)
class PriceRose(Remark):
    unit: str
    was: int
    now: int

    def told(self, words: Presenter[Any]) -> str:
        return f"Its price in {self.unit} rose from {self.was} to {self.now}."


@dataclass(slots=True)
class FactChanged(Remark):
    change: str

    def told(self, words: Presenter[Any]) -> str:
        return self.change


@dataclass(slots=True)
class WorthLess(Remark):
    was: int
    now: int

    def told(self, words: Presenter[Any]) -> str:
        return f"Its worth in {_unit(words)} fell from {signed(self.was)} to {signed(self.now)}."


@dataclass(slots=True)
class LostGround(Remark):
    was: int
    now: int

    def told(self, words: Presenter[Any]) -> str:
        return f"After you queued it, you fell from {number(self.was)} to {number(self.now)} {_unit(words)}."


def _unit(words: Presenter[Any]) -> str:
    standings = words.standings()
    return standings.unit if standings else "points"


@dataclass(slots=True)
class NowRisky(Remark):
    warning: str

    def told(self, words: Presenter[Any]) -> str:
        return f"It now carries a warning: {self.warning}."


@dataclass(slots=True)
class PlaysOutDifferently(Remark):
    def told(self, words: Presenter[Any]) -> str:
        return "It now leads to other choices than it did."


@dataclass(slots=True)
class Unfinished(Remark):
    def told(self, words: Presenter[Any]) -> str:
        return "You had not finished choosing it."
