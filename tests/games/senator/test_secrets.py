"""Only the order of the forum and of the event deck is hidden."""

from random import Random

from games.core import Match
from games.senator import GAME
from tests.games.kit import asked, play, story
from tests.games.senator.scenes import ANN, BOB, cards, scene


def test_redeal_reorders_both_piles_and_changes_nothing_else():
    match, rng = Match.start(GAME, 4, "piles"), Random(0)
    worlds = [match.redeal(ANN, rng).state for _ in range(8)]
    assert len({tuple(world.forum) for world in worlds}) > 1
    assert len({tuple(world.event_deck) for world in worlds}) > 1
    for world in worlds:
        assert sorted(world.forum) == sorted(match.state.forum)
        assert sorted(world.event_deck) == sorted(match.state.event_deck)
        assert GAME.view(world, ANN) == match.view(ANN)


def test_a_turns_log_and_views_owe_nothing_to_the_order_of_the_piles():
    match, rng = Match.start(GAME, 4, "log"), Random(0)
    twin = match.redeal(None, rng)
    while match.state.turn == 1:
        assert all(match.view(seat) == twin.view(seat) for seat in (None, ANN, BOB))
        match.take_log(), twin.take_log()
        answer = asked(match).random_answer(rng)
        play(match, answer)
        play(twin, answer)
        assert match.state.turn == 2 or story(match) == story(twin)


def test_hands_are_open():
    assert scene(hands={BOB: "5A"}).view(None).players[BOB].hand == cards("5A")
