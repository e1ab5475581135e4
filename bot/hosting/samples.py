"""The messages of games that are played in memory, for a trial on Discord itself."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from random import Random
from time import time

from discord import SelectOption

from bot.screens.board import BoardNotes, board
from bot.screens.controls import Control, Verb
from bot.screens.lobby import lobby
from bot.screens.panel import panel
from bot.screens.rings import direct_ring, public_ring
from bot.screens.screen import Screen
from bot.tables import Line, Now, Outlook
from bot.tables.change import Change
from games.computer import PLAYERS
from games.core import AnyGame, Match, Seat
from games.core.previews import previews
from persistence import Player, Status, Table

_NAMES = ("Livia", "Gaius Cornelius Scipio Barbatus", "Дмитрий", "Zoë 🏛️", "*Cato*", "Octavia")
_SEED = "trial"
_URL = "https://discord.com/channels/@me"


@dataclass(frozen=True, slots=True)
class Turn:
    """All that calls a player to one turn."""

    board: Screen
    panel: Screen
    public_ring: Screen
    direct_ring: Screen


class SampleGame:
    """With the most seats and every option, between `easy` players. One user sits at every seat."""

    def __init__(self, game: AnyGame, channel_id: int, user_id: int) -> None:
        players = [Player(_NAMES[seat % len(_NAMES)], user_id) for seat in range(game.seats[-1])]
        options = {option.key: option.values[-1] for option in game.options.offered()}
        now = time()
        table = Table("trial", game.id, 1, channel_id, user_id, now, now, options=options, players=players)
        table.house_rules = {"pace": "24 hours"}
        self.lobby = lobby(table, game)

        table.status, table.seed = Status.PLAYING, _SEED
        self._change = Change(table, {game.id: game}, Now(now, now, 0))
        self._change.match = Match.start(game, len(players), _SEED, options)
        self._change.settle()

        most = 0
        for seat, screen in self._panels():
            if (size := _size_of(screen)) > most:
                most, self.largest = size, self._turn(seat)
        self.last_board = self._board()

    def _panels(self) -> Iterator[tuple[Seat, Screen]]:
        change, rng = self._change, Random(_SEED)
        while not change.match.outcome:
            seat = next(iter(change.match.questions))
            outlook = change.outlook(seat)
            yield seat, panel(outlook, self._lines(outlook, outlook.player.last_move_at), _URL)
            change.play(seat, PLAYERS["easy"](change.match, seat, rng))
            change.settle()

    def _turn(self, seat: Seat) -> Turn:
        change, outlook = self._change, self._change.outlook(seat)
        lines, reason = self._lines(outlook, outlook.player.last_move_at), change.reason_to_call(seat)
        return Turn(
            self._board(),
            panel(outlook, lines, _URL, previews=previews(change.match, seat, change.table.names)),
            public_ring(change.table, {seat: reason}),
            direct_ring(outlook, reason),
        )

    def _board(self) -> Screen:
        outlook = self._change.outlook(None)
        return board(outlook, self._lines(outlook, 0), BoardNotes(is_first=True))

    def _lines(self, outlook: Outlook, start: int) -> list[Line]:
        log = self._change.additions.log[start:]
        return outlook.tell([line for line in log if line.audience in (None, outlook.reader)])


def optional_menu() -> Screen:
    """Few games come to one, and Discord has a rule of its own for it."""
    options = [SelectOption(label=name) for name in _NAMES]
    return Screen().text("Pick any, or none.").menu(Control(Verb.MENU, _SEED), "Whom?", options, 0, 2)


def _size_of(screen: Screen) -> int:
    """Of its text and its controls together."""
    return len(json.dumps([part.to_component_dict() for part in screen.view().children]))
