"""Pictures that are drawn in a process of their own."""

import asyncio
from dataclasses import replace
from threading import Event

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


async def test_a_taps_picture_goes_ahead_of_those_that_can_wait():
    (model,) = pictures_for(GAMES["senator"], None)
    begun, may_end, drawn = Event(), Event(), []

    def order(name, can_wait):
        def draw():
            begun.set()
            may_end.wait(10)
            drawn.append(name)
            return name.encode()

        return asyncio.create_task(easel.drawn_once(f"queued {name}", replace(model, draw=draw), can_wait))

    orders = [order("a", True)]
    await asyncio.to_thread(begun.wait, 10)
    orders += [order("b", True), order("c", True), order("d", True), order("e", False), order("d", False)]
    await asyncio.sleep(0)
    may_end.set()
    assert await asyncio.gather(*orders) == [b"a", b"b", b"c", b"d", b"e", b"d"]
    assert drawn == ["a", "e", "d", "b", "c"]


async def test_a_drawing_that_fails_is_tried_afresh():
    (picture,) = pictures_for(GAMES["senator"], None)
    with pytest.raises(ZeroDivisionError):
        await easel.drawn_once("failing", replace(picture, draw=lambda: 1 / 0))
    assert await easel.drawn_once("failing", replace(picture, draw=lambda: b"drawn")) == b"drawn"
