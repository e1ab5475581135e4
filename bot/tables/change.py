"""A table while it is being changed."""

import json
import logging
from collections.abc import Iterable, Sequence
from functools import cached_property

from bot.tables import clocks
from bot.tables.names import table_name
from bot.tables.remarks import Setback, TookBack
from bot.tables.results import record_outcome
from bot.tables.rights import Member
from bot.tables.scene import Scene
from bot.tables.uptime import Now
from games.core import Answer, Entry, Event, Seat
from games.core.history import History
from games.core.planner import MoveTakenBack, Planner
from games.core.saving import dump_event
from games.core.swings import EventsUndone, marking_swings, public_events_of
from games.core.tagged import adapter
from persistence import Additions, Announcement, Cover, LogLine, Move, News, Notice, Pause, Player, Status

logger = logging.getLogger(__name__)

_TAPS_KEPT = 8


class Change(Scene):
    """Nothing counts until the keeper has saved it. Whatever touches the match ends with `settle`."""

    @cached_property
    def additions(self) -> Additions:
        return Additions()

    def play(self, seat: Seat, answer: Answer) -> None:
        """A person's own answer."""
        table, player = self.table, self.table.players[seat]
        clocks.note_presence(table, player, self.now)
        began_at, is_sealed = table.log_length, self.match.questions[seat].step.simultaneous
        self._give(seat, answer)
        # Ending a turn may log nothing, but the panel that it was ended on has shown all before it.
        if table.log_length > began_at or not (is_sealed or seat in self.match.questions):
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
        player = self.table.players[seat]
        if not player.waiting:
            player.waiting = True
            player.turn += 1
            clocks.carry_on(player, self.now)
        clocks.note_presence(self.table, player, self.now)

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

    def announce(
        self,
        news: News,
        to: Iterable[int],
        by: Member | None = None,
        subject: str = "",
        seats: Sequence[Seat] = (),
    ) -> None:
        """Tell these users, except the one who did it. `seats` are all who had a part in it."""
        table, by_id, name = self.table, by.id if by else None, ""
        if by and (seat := table.seat_of(by.id)) is not None:
            name = table.names[seat]
        elif by and by.nickname:
            name = table_name(by.nickname, ())
        detail = f"{subject}/{' '.join(map(str, seats))}"
        for user_id in to:
            if user_id != by_id:
                self.additions.announcements.append(
                    Announcement(table.announced, news, user_id, by_id, name, detail)
                )
                table.announced += 1

    def is_repeated(self, tap: int) -> bool:
        """While two deploys overlap, both hear each tap. 0 stands for none."""
        if tap and tap not in self.table.taps:
            self.table.taps = [*self.table.taps, tap][-_TAPS_KEPT:]
            return False
        return bool(tap)

    def clear_if_over(self) -> None:
        """Drop what is kept of people only for a game in play."""
        table = self.table
        if not table.status.is_live:
            table.invited, table.barred, table.proposals, table.pause = {}, [], {}, Pause.NONE
            for player in table.players:
                player.note = ""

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
            table.status = Status.FINISHED
            record_outcome(table, outcome, self.now)
            self.planner.standing.clear()
            for player in table.players:
                player.turn += 1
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
        onlookers = [each for each in table.people if each != seat]
        before = {each: self.game.presenter(self.match.view(each), table.names) for each in onlookers}
        is_a_reply = bool(
            onlookers and self.game.previews and self.game.previews.stands_alone(self.match.state)
        )
        with marking_swings(self.match, table.names):
            self.history.play(self.match, seat, answer, table.moves)
        self.additions.moves.append(Move(table.moves, seat, recorded))
        table.moves += 1
        self._take_log()
        for each, words in before.items():
            if aim := words.setback(self.match.view(each)):
                self.remark(Setback(None if is_a_reply else seat, aim), each)
        self._release_seats()
        following = self.match.questions.get(seat)
        if question.step.simultaneous and following and not following.step.simultaneous:
            _release(table.players[seat], self.now)  # The sealed answers are out, which ends every turn.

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
                _release(player, self.now)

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


def _release(player: Player, now: Now) -> None:
    player.waiting, player.released_at = False, now.running
    clocks.stop(player)
    if player.cover is Cover.TURN:
        player.cover = Cover.NONE
