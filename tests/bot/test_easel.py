"""Pictures that are drawn in a process of their own."""

from dataclasses import replace

import pytest

from bot.screens import easel
from bot.tables import Now
from bot.tables.change import Change
from games.core import Match
from games.registry import GAMES
from persistence import Player, Status, Table


def pictures_for(game, reader):
    players = [Player(f"Easel {seat}") for seat in range(game.seats[0])]
    table = Table("easel", game.id, 0, 0, 0, 0, 0, Status.PLAYING, players=players)
    change = Change(table, GAMES, Now(0, 0, 0), game.built_in_cards)
    change.match = Match.start(game, len(players), "easel")
    change.settle()
    return change.outlook(reader).pictures.values()


async def test_the_worker_draws_what_the_bot_itself_would():
    with easel.drawing_in_a_process():
        for game in GAMES.values():
            for reader in (None, 1):
                for index, picture in enumerate(pictures_for(game, reader)):
                    only_afar = replace(picture, draw=lambda: pytest.fail("drawn in the bot"))
                    assert await easel.drawn_once(f"{game.id} {reader} {index}", only_afar) == picture.draw()


async def test_a_picture_that_the_worker_cannot_draw_is_drawn_all_the_same(caplog):
    (picture,) = pictures_for(GAMES["senator"], None)
    unknown = replace(picture, job=picture.job.model_copy(update={"game": "unknown"}))
    with easel.drawing_in_a_process():
        assert await easel.drawn_once("unknown", unknown) == picture.draw()
    assert "the worker failed" in caplog.text
