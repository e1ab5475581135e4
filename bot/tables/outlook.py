"""What one reader may see of a table."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from hashlib import blake2b
from typing import Any

from bot.tables.uptime import Now
from bot.workers.messages import Drawing
from games.core import (
    AnyGame,
    Event,
    Forced,
    Outcome,
    Picture,
    Plan,
    Presenter,
    Question,
    Seat,
    UnreadableSave,
)
from games.core.history import Given
from games.core.planner import PlanFollowed, PlanLapsed
from games.core.remarks import Remark
from games.core.saving import load_event
from persistence import LogLine, Player, Table


@dataclass(frozen=True, slots=True)
class Line:
    """A log entry in words."""

    position: int
    text: str
    heading: bool = False
    private: bool = False
    on_your_behalf: bool = False
    """A forced move of the reader's, or what became of their plan."""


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

    @property
    def player(self) -> Player:
        """The reader, who must have a seat."""
        assert self.reader is not None
        return self.table.players[self.reader]

    @property
    def pictures(self) -> dict[str, Picture]:
        """By a file name that changes whenever the picture may have."""
        source = repr((self.game.id, self.painter.names, self.painter.view))
        digest = blake2b(source.encode(), digest_size=12).hexdigest()
        drawing = partial(
            Drawing,
            game=self.game.id,
            snapshot=self.table.snapshot or "",
            cards=None if self.cards == self.game.built_in_cards else self.cards,
            reader=self.reader if self.painter is self.words else None,
            names=self.table.names,
        )
        return {
            f"{digest}-{index}.png": TablePicture(picture.alt, picture.draw, drawing(index=index))
            for index, picture in enumerate(self.painter.pictures())
        }

    def tell(self, log: Sequence[LogLine]) -> list[Line]:
        lines = []
        forced = False
        run: list[Event] = []
        for entry in log:
            try:
                event = load_event(entry.event)
            except UnreadableSave:
                lines.append(Line(entry.position, "(This version cannot read this line.)"))
                run = []
                continue
            if run and self.words.continues(run, event):
                run.append(event)
                lines[-1] = replace(lines[-1], text=self.words.tell_run(run))
                continue
            # A move that was played for the reader keeps a line of its own, to say so.
            run = [] if forced else [event]
            if not isinstance(event, Forced):
                text = event.told(self.words) if isinstance(event, Remark) else self.words.tell(event)
                text += " (Your only choice, so it was played for you.)" * forced
                for_you = forced or isinstance(event, PlanFollowed | PlanLapsed)
                lines.append(Line(entry.position, text, event.heading, entry.audience is not None, for_you))
            forced = isinstance(event, Forced)
        return lines
