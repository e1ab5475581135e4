"""A stored table with its game opened."""

import logging
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, TypeVar

from bot.tables.outlook import Outlook
from bot.tables.refusals import Unreadable
from bot.tables.titles import title_of
from bot.tables.uptime import Now
from games.core import Answer, AnyGame, Match, Seat, UnreadableSave
from games.core.finality import is_final
from games.core.history import History
from games.core.planner import Planner
from games.core.saving import load_as
from persistence import Status, Table

logger = logging.getLogger(__name__)

T = TypeVar("T", Planner, History)


class Scene:
    """Opens the game only on demand, so a table whose game cannot be opened can still be ended."""

    def __init__(
        self, table: Table, games: Mapping[str, AnyGame], now: Now, cards: str | None = None
    ) -> None:
        self.table = table
        self.now = now
        self.cards = cards
        self._games = games

    @property
    def game(self) -> AnyGame:
        if self.table.game not in self._games:
            raise Unreadable
        return self._games[self.table.game]

    @property
    def game_title(self) -> str:
        """Even of a game that this version lacks."""
        return self._games[self.table.game].title if self.table.game in self._games else self.table.game

    @cached_property
    def match(self) -> Match[Any, Any]:
        try:
            return Match.load(self.game, self.table.snapshot or "", self.cards)
        except Exception:
            logger.exception("Game %s cannot be loaded", self.table.id)
            raise Unreadable from None

    @cached_property
    def planner(self) -> Planner:
        return self._load_or_drop(Planner, self.table.plans)

    @cached_property
    def history(self) -> History:
        return self._load_or_drop(History, self.table.history)

    @cached_property
    def is_unreadable(self) -> bool:
        """It is in play, but this version cannot open it."""
        try:
            return self.table.status is Status.PLAYING and not self.match
        except Unreadable:
            return True

    @property
    def awaits_a_computer(self) -> bool:
        asked = any(player.waiting and player.is_automatic for player in self.table.players)
        return asked and not self.table.is_deserted

    def is_final(self, seat: Seat, answer: Answer) -> bool:
        computers = [each for each, player in enumerate(self.table.players) if player.is_automatic]
        return is_final(self.match, seat, answer, computers)

    def reason_to_call(self, seat: Seat) -> str:
        """Which game, and what it wants of the seat, in a spectator's words."""
        wanted = "the game is over"
        if self.table.status is Status.PLAYING:
            words = self.game.presenter(self.match.view(None), self.table.names)
            question = self.match.questions.get(seat)
            wanted = words.wanted(question) if question else "your turn"
        return f"{title_of(self.table)} · {self.game.title} – {wanted}."

    def outlook(self, reader: Seat | None) -> Outlook:
        match, table = self.match, self.table
        words = self.game.presenter(match.view(reader), table.names)
        sees_own = reader is None or self.game.personal_pictures
        outlook = Outlook(
            table=table,
            game=self.game,
            now=self.now,
            reader=reader,
            words=words,
            painter=words if sees_own else self.game.presenter(match.view(None), table.names),
            answered=sorted(match.state.answered),
            outcome=match.outcome,
            cards=self.cards,
            serial=0 if reader is None else match.serial(reader),
        )
        if reader is None or table.status is not Status.PLAYING or table.players[reader].is_automatic:
            return outlook
        return replace(
            outlook,
            question=match.questions.get(reader),
            any_time=match.any_time(reader),
            undo=self.history.latest(reader),
            plans=self.planner.of(reader),
            plans_offered=self.planner.offered(match, reader),
            queue=self.planner.queue_on_offer(match, reader),
        )

    def _load_or_drop(self, kind: type[T], saved: str | None) -> T:
        """The game can go on without plans or an undo: its players are simply asked."""
        try:
            return load_as(kind, saved) if saved else kind()
        except UnreadableSave as error:
            logger.error(
                "The %s of game %s cannot be loaded: %s", kind.__name__.lower(), self.table.id, error
            )
            return kind()
