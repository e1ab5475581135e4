"""What one reader may see of a table."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from hashlib import blake2b
from typing import Any

from bot.tables import log_lines
from bot.tables.log_lines import Line as Line
from bot.tables.uptime import Now
from bot.workers.messages import Drawing
from games.core import AnyGame, Event, OneOf, Outcome, Picture, Plan, Presenter, Question, Seat
from games.core.history import Given
from games.core.queues import Queue
from games.core.saving import dump_event
from persistence import LogLine, Player, Table


@dataclass(frozen=True, slots=True)
class TablePicture(Picture):
    job: Drawing
    """How another process can draw the same."""


@dataclass(frozen=True)
class Outlook:
    """All that screens get: one reader's view, in words."""

    table: Table
    game: AnyGame
    now: Now
    reader: Seat | None
    words: Presenter[Any]
    painter: Presenter[Any]
    """A spectator's presenter where all see the same pictures, so that they are drawn once."""
    answered: Sequence[Seat]
    """When several seats are asked at once, those that are done."""
    outcome: Outcome | None
    serial: int = 0
    question: Question | None = None
    undo: Given | None = None
    """The answer that the reader can take back."""
    plans: Sequence[Plan[Any]] = ()
    """The reader's plans that stand."""
    plans_offered: Sequence[Plan[Any]] = ()
    cards: str | None = None
    any_time: OneOf | None = None
    """What the reader may set without being asked."""
    queue: Queue | None = None
    """The reader's queued moves. None if there are none, and none can be queued now."""
    queueing: str = ""
    """If `question` is only rehearsed, the place in the queue that its answer goes to."""

    @property
    def player(self) -> Player:
        """The reader, who must have a seat."""
        assert self.reader is not None
        return self.table.players[self.reader]

    @property
    def own_cards(self) -> str | None:
        """The game's card file, unless every process has it built in."""
        return None if self.cards == self.game.built_in_cards else self.cards

    @property
    def pictures(self) -> dict[str, Picture]:
        return self.marked_pictures(())

    def marked_pictures(self, recent: Sequence[Event]) -> dict[str, Picture]:
        """`recent` are public events."""
        return self._named(self.painter, self.painter.marked_pictures(recent), recent, of_hand=False)

    def hand_pictures(self, recent: Sequence[Event]) -> dict[str, Picture]:
        return self._named(self.words, self.words.hand_pictures(recent), recent, of_hand=True)

    def tell(self, log: Sequence[LogLine]) -> list[Line]:
        return log_lines.tell(log, self.words)

    def _named(
        self, painter: Presenter[Any], pictures: Sequence[Picture], recent: Sequence[Event], of_hand: bool
    ) -> dict[str, Picture]:
        """By a file name that changes whenever the picture may have."""
        if not pictures:
            return {}
        source = repr((self.game.id, painter.names, painter.view, list(recent), of_hand))
        digest = blake2b(source.encode(), digest_size=12).hexdigest()
        drawing = partial(
            Drawing,
            game=self.game.id,
            snapshot=self.table.snapshot or "",
            cards=self.own_cards,
            reader=self.reader if painter is self.words else None,
            names=self.table.names,
            recent=[*map(dump_event, recent)],
            of_hand=of_hand,
        )
        return {
            f"{digest}-{index}.png": TablePicture(each.alt, each.draw, drawing(index=index), title=each.title)
            for index, each in enumerate(pictures)
        }
