"""Any answer can be put as a hint, whose button then gives that very answer."""

from random import Random

import pytest
from simcord.components import walk_components

from bot.screens.answers import Input
from bot.screens.controls import Control
from bot.screens.hints import Hint, hinted_answer
from bot.screens.panel import panel
from bot.tables import Now
from bot.tables.change import Change
from games.computer import PLAYERS
from games.core import Match
from games.registry import GAMES
from persistence import Player, Status, Table
from tests.bot.test_limits import check
from tests.games.example import TRIBUTE
from tests.sampling import slow_except

ALL = GAMES | {TRIBUTE.id: TRIBUTE}


@pytest.mark.parametrize("game", slow_except(ALL, "senators", "tribute"))
def test_play_it_gives_the_answer_that_was_hinted(game):
    players = [Player(f"P{seat}", seat + 1) for seat in range(game.seats[0])]
    options, rng = list(game.options.combinations())[-1], Random(0)
    change = Change(
        Table("t", game.id, 1, 1, 1, 0, 0, Status.PLAYING, options, players=players), ALL, Now(0, 0, 0)
    )
    change.match = Match.start(game, len(players), "hints", options)
    change.settle()
    while seats := list(change.match.questions):
        outlook, answer = change.outlook(seats[0]), PLAYERS["random"](change.match, seats[0], rng)
        check(screen := panel(outlook, [], "", picked=Hint(answer)))
        (play,) = [
            each for each in walk_components(screen.view().to_components()) if each.get("label") == "Play it"
        ]
        given = Input(hinted_answer(Control.parse(play["custom_id"])), (), {}).answer(
            outlook, outlook.question
        )
        assert outlook.question.encode(given) == outlook.question.encode(answer)
        change.play(seats[0], answer)
        change.settle()
