"""A table while it is being changed."""

import json
import logging
from functools import cached_property

from bot.tables import clocks
from bot.tables.remarks import TookBack
from bot.tables.scene import Scene
from games.core import Answer, Entry, Event, Seat
from games.core.history import History
from games.core.planner import MoveTakenBack, Planner
from games.core.saving import dump_event
from games.core.swings import EventsUndone, marking_swings, public_events_of
from games.core.tagged import adapter
from persistence import Additions, Cover, LogLine, Move, Notice, Player, Status

logger = logging.getLogger(__name__)


class Change(Scene):
    """Nothing counts until the keeper has saved it. Whatever touches the match ends with `settle`."""

    @cached_property
    def additions(self) -> Additions:
        return Additions()

    def play(self, seat: Seat, answer: Answer) -> None:
        """A person's own answer."""
        table, player = self.table, self.table.players[seat]
        clocks.note_presence(table, player, self.now)
        began_at = table.log_length
        self._give(seat, answer)
        if table.log_length > began_at:
            player.last_move_at = began_at
        if player.receipt_turn != player.turn:
            player.receipt_turn, player.receipt_from = player.turn, began_at
        self.follow_plans()
        player.receipt_to = table.log_length

    def play_any_time(self, seat: Seat, answer: Answer) -> None:
        table, recorded = self.table, self.match.answer_any_time(seat, answer)
        self.history.note_any_time(seat, recorded, table.moves)
        self.additions.moves.append(Move(table.moves, seat, json.dumps(recorded)))
        table.moves += 1

    def play_for(self, seat: Seat, answer: Answer) -> None:
        """The computer's answer. The seat's owner, if it has one, reads of it in their next panel."""
        self._give(seat, answer)
        self.follow_plans()

    def follow_plans(self) -> None:
        while planned := self._planned_answer():
            self._give(*planned)
        self._take_log()

    def undo(self, seat: Seat) -> None:
        """Also withdraws the seat's plans, which might give the same answer straight away."""
        self.match, struck = self.history.undo(self.match, seat, self.cards)
        self.additions.undone += [given.number for given in struck]
        self.planner.lapse_queue(self.match, seat, MoveTakenBack())
        self.planner.withdraw(seat)
        if not struck[0].sealed:
            self.planner.lapse_since(self.match, struck[0].number)
            self.remark(EventsUndone(public_events_of(self.match, seat, struck[0].answer)))
        self.remark(TookBack(seat), seat if struck[0].sealed else None)
        clocks.note_presence(self.table, self.table.players[seat], self.now)

    def drop_plans_and_undo(self, seat: Seat) -> None:
        """For a seat that changes hands. Works on a game that cannot be opened, too."""
        self.planner.withdraw(seat)
        if self.history.latest(seat):
            self.history.forget()
        self._save_plans_and_undo()

    def remark(self, event: Event, audience: Seat | None = None) -> None:
        self._write(Entry(event, audience))

    def notify(self, seat: Seat, notice: Notice) -> None:
        player = self.table.players[seat]
        player.notice = notice
        player.notices += 1

    def settle(self) -> None:
        """Bring the table's record up to its match."""
        table, match = self.table, self.match
        self._take_log()
        self._release_seats()
        for seat, player in enumerate(table.players):
            if seat in match.questions and not player.waiting:
                player.waiting = True
                player.turn += 1
                clocks.start(player, self.now)
        if outcome := match.outcome:
            table.status, table.finished_at = Status.FINISHED, self.now.wall
            self.planner.standing.clear()
            for seat, player in enumerate(table.players):
                player.turn += 1
                player.place, player.won = outcome.places[seat], seat in outcome.winners
                player.notice = Notice.NONE
        table.snapshot = match.save()
        self._save_plans_and_undo()

    def _save_plans_and_undo(self) -> None:
        table = self.table
        table.plans = None if self.planner.is_empty else adapter(Planner).dump_json(self.planner).decode()
        table.history = adapter(History).dump_json(self.history).decode() if self.history.given else None

    def _give(self, seat: Seat, answer: Answer) -> None:
        table, question = self.table, self.match.questions[seat]
        recorded = json.dumps(question.encode(answer))
        with marking_swings(self.match, table.names):
            self.history.play(self.match, seat, answer, table.moves)
        self.additions.moves.append(Move(table.moves, seat, recorded))
        table.moves += 1
        self._take_log()
        self._release_seats()
        following = self.match.questions.get(seat)
        if question.step.simultaneous and following and not following.step.simultaneous:
            _release(table.players[seat])  # The sealed answers are out, which ends the turn for all.

    def _planned_answer(self) -> tuple[Seat, Answer] | None:
        try:
            return self.planner.next_answer(self.match)
        except Exception:
            # It would otherwise block the move before it, which is somebody else's, for ever.
            logger.exception("A plan failed in game %s, so its players are asked instead", self.table.id)
            self.planner.queues.clear()
            for seat in self.match.questions:
                self.planner.withdraw(seat)
            return None

    def _release_seats(self) -> None:
        """After every answer, so that a turn which comes straight back is a new turn."""
        for seat, player in enumerate(self.table.players):
            if player.waiting and seat not in self.match.questions:
                _release(player)

    def _take_log(self) -> None:
        entries = self.match.take_log()
        self.planner.hear(entries)
        for entry in entries:
            self._write(entry)

    def _write(self, entry: Entry) -> None:
        self.additions.log.append(LogLine(self.table.log_length, entry.audience, dump_event(entry.event)))
        self.table.log_length += 1
        for seat, player in enumerate(self.table.players):
            player.lines_heard += entry.audience in (None, seat)


def _release(player: Player) -> None:
    player.waiting = False
    clocks.stop(player)
    if player.cover is Cover.TURN:
        player.cover = Cover.NONE
