"""A table while it is being changed."""

import json
from collections.abc import Mapping

from bot.tables.outlook import Scene
from games.core import Answer, AnyGame, Seat
from games.core.saving import dump_event
from persistence import LogLine, Move, Status, Table


class Change(Scene):
    """Nothing counts until the keeper has saved it."""

    def __init__(self, table: Table, games: Mapping[str, AnyGame], cards: str | None = None) -> None:
        super().__init__(table, games, cards)
        self.moves: list[Move] = []
        self.log: list[LogLine] = []

    def play(self, seat: Seat, answer: Answer) -> None:
        table, player = self.table, self.table.players[seat]
        recorded = json.dumps(self.match.questions[seat].encode(answer))
        self.match.answer(seat, answer)
        self.moves.append(Move(table.moves, seat, recorded))
        table.moves += 1

        began_at = table.log_length
        self._take_log()
        if table.log_length > began_at:
            player.last_move_at = began_at
        if player.receipt_turn != player.turn:
            player.receipt_turn, player.receipt_from = player.turn, began_at
        player.receipt_to = table.log_length

    def settle(self) -> None:
        """Bring the table's record up to its match."""
        table, match = self.table, self.match
        self._take_log()
        table.snapshot = match.save()
        if match.outcome:
            table.status = Status.FINISHED
        for seat, player in enumerate(table.players):
            asked = seat in match.questions
            if match.outcome or (asked and not player.waiting):
                player.turn += 1
            player.waiting = asked

    def _take_log(self) -> None:
        for event, audience in self.match.take_log():
            self.log.append(LogLine(self.table.log_length, audience, dump_event(event)))
            self.table.log_length += 1
