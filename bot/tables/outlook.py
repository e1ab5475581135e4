"""A stored table with its game opened, and what one reader may see of it."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from hashlib import blake2b
from typing import Any

from bot.tables.refusals import Unreadable
from games.core import AnyGame, Forced, Match, Outcome, Picture, Presenter, Question, Seat, UnreadableSave
from games.core.saving import load_event
from persistence import LogLine, Player, Status, Table

logger = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Line:
    """A log entry in words."""

    position: int
    text: str
    heading: bool = False
    private: bool = False


@dataclass(frozen=True)
class Outlook:
    """All that screens get: one reader's view, in words."""

    table: Table
    game: AnyGame
    reader: Seat | None
    words: Presenter[Any]
    pictures: dict[str, Picture]
    """By a file name that changes whenever the picture may have."""
    question: Question | None
    serial: int
    answered: Sequence[Seat]
    """When several seats are asked at once, those that are done."""
    outcome: Outcome | None

    @property
    def player(self) -> Player:
        """The reader, who must have a seat."""
        assert self.reader is not None
        return self.table.players[self.reader]

    def tell(self, log: Sequence[LogLine]) -> list[Line]:
        lines = []
        forced = False
        for entry in log:
            try:
                event = load_event(entry.event)
            except UnreadableSave:
                lines.append(Line(entry.position, "(This version cannot read this line.)"))
                continue
            if not isinstance(event, Forced):
                text = self.words.tell(event) + (" (Your only choice, so it was played for you.)" * forced)
                lines.append(Line(entry.position, text, event.heading, entry.audience is not None))
            forced = isinstance(event, Forced)
        return lines


class Scene:
    """Opens the game only on demand, so a table whose game cannot be opened can still be ended."""

    def __init__(self, table: Table, games: Mapping[str, AnyGame], cards: str | None = None) -> None:
        self.table = table
        self.cards = cards
        self._games = games

    @property
    def game(self) -> AnyGame:
        if self.table.game not in self._games:
            raise Unreadable
        return self._games[self.table.game]

    @cached_property
    def match(self) -> Match[Any, Any]:
        try:
            return Match.load(self.game, self.table.snapshot or "", self.cards)
        except Exception:
            logger.exception("Game %s cannot be loaded", self.table.id)
            raise Unreadable from None

    def outlook(self, reader: Seat | None) -> Outlook:
        match, table = self.match, self.table
        words = self.game.presenter(match.view(reader), table.names)
        questions = match.questions if table.status is Status.PLAYING else {}
        return Outlook(
            table=table,
            game=self.game,
            reader=reader,
            words=words,
            pictures=self._pictures(words, reader),
            question=None if reader is None else questions.get(reader),
            serial=0 if reader is None else match.serial(reader),
            answered=sorted(match.state.answered),
            outcome=match.outcome,
        )

    def _pictures(self, words: Presenter[Any], reader: Seat | None) -> dict[str, Picture]:
        if reader is not None and not self.game.personal_pictures:
            words = self.game.presenter(self.match.view(None), words.names)
        source = repr((self.game.id, words.names, words.view))
        digest = blake2b(source.encode(), digest_size=12).hexdigest()
        return {f"{digest}-{index}.png": picture for index, picture in enumerate(words.pictures())}
