import json
from collections import Counter
from dataclasses import dataclass, field, replace
from enum import Enum
from hashlib import shake_256
from random import Random

import pytest

from games.core import BACK, BadOption, Chance, GameOver, Match, NotAsked, Outcome, UnreadableSave, new_seed
from games.core.copying import copy_of
from games.core.keys import key_of
from games.core.wording import counted, listed, signed
from tests.games.example import TRIBUTE, Offer, TributeOptions, Turn
from tests.games.kit import asked, play, story


@pytest.fixture
def match():
    return Match.start(TRIBUTE, 2, "seed")


@pytest.fixture
def first_turn(match):
    match.answer(0, 1)
    match.answer(1, 0)
    return match


def test_a_draw_is_shake_256_of_seed_and_counter():
    chance = Chance("abc", draws=7)
    assert chance.below(1000) == int.from_bytes(shake_256(b"abc:7").digest(8), "big") % 1000
    assert chance.draws == 8
    assert len(bytes.fromhex(new_seed())) == 16


def test_every_order_of_a_shuffle_is_about_as_likely():
    chance = Chance("fair")
    orders = Counter(tuple(chance.shuffled("abc")) for _ in range(6000))
    # 1,000 each is expected, with a standard deviation of 29.
    assert len(orders) == 6 and all(880 < count < 1120 for count in orders.values())


def test_seats_asked_together_answer_in_any_order(match):
    match.answer(1, 3)
    assert (list(match.questions), match.state.answered) == ([0], (1,))
    assert (match.serial(0), match.serial(1)) == (0, 1)
    with pytest.raises(NotAsked):
        match.answer(1, 3)
    match.answer(0, 2)
    assert (match.state.points, match.state.answered) == ([0, 5], ())


def test_going_back_restores_the_question_under_a_new_serial(first_turn):
    play(first_turn, "Offer", BACK)
    assert asked(first_turn).step == Turn(0) and not asked(first_turn).can_go_back
    assert first_turn.serial(0) == 3


def test_a_redeal_hides_how_far_a_rival_has_got_in_a_choice(first_turn):
    play(first_turn, "Offer")
    assert asked(first_turn.redeal(1, Random(0))).step == Turn(0)
    assert asked(first_turn.redeal(0, Random(0))).step == Offer(0)


def test_an_aside_does_not_use_up_the_question(first_turn):
    play(first_turn, "Beg")
    assert asked(first_turn).step == Turn(0)
    assert story(first_turn)[-1] == "Ann scored -1."


def test_a_finished_game_takes_no_answers(first_turn):
    play(first_turn, "Pass", "Pass")
    assert first_turn.outcome == Outcome(winners=(0,), places=(1, 2))
    with pytest.raises(GameOver):
        first_turn.answer(0, "Pass")


def test_tied_seats_share_a_place():
    assert Outcome.ranked([3, 5, 5, 1]) == Outcome(winners=(1, 2), places=(3, 1, 1, 4))


def test_an_old_snapshot_is_upgraded_and_a_newer_one_refused(match):
    old = json.loads(match.save())
    old["state"]["money"] = old["state"].pop("coins")
    newer = replace(TRIBUTE, upgrades=[lambda state: state.update(coins=state.pop("money"))])
    upgraded = Match.load(newer, json.dumps(old))
    assert upgraded.state == match.state
    with pytest.raises(UnreadableSave, match="format 2"):
        Match.load(TRIBUTE, upgraded.save())


@pytest.mark.parametrize("snapshot", ["", "[]", '{"format":1}', '{"format":1,"state":{"seats":"a secret"}}'])
def test_a_damaged_snapshot_is_refused_without_quoting_it(snapshot):
    with pytest.raises(UnreadableSave) as failure:
        Match.load(TRIBUTE, snapshot)
    assert "secret" not in str(failure.value) and failure.value.__cause__ is None


def test_options_are_read_as_typed_and_mistakes_are_named():
    assert TributeOptions.parse({" Lavish": "YES "}).lavish
    with pytest.raises(BadOption, match="Its options are: lavish"):
        TributeOptions.parse({"long": "true"})
    with pytest.raises(BadOption, match='false or true, not "maybe"'):
        TributeOptions.parse({"lavish": "maybe"})
    with pytest.raises(BadOption, match="2 to 4 players, not 5"):
        Match.start(TRIBUTE, 5, "seed")


class Colour(Enum):
    RED = 1


@dataclass(frozen=True)
class Paint:
    colour: Colour
    where: tuple[int, ...]


@dataclass
class Shed:
    shelves: dict[str, list[int]] = field(default_factory=dict)
    spare: list[int] | None = None
    tin: Paint | None = None


def test_a_choice_is_named_by_its_value():
    assert key_of(Paint(Colour.RED, (1, 2))) == "Paint(RED,(1,2))"


def test_a_copy_shares_only_what_cannot_change():
    shed = Shed({"top": [1]}, [2], Paint(Colour.RED, ()))
    twin = copy_of(shed)
    assert twin == shed and twin.tin is shed.tin
    assert twin.shelves["top"] is not shed.shelves["top"] and twin.spare is not shed.spare
    assert copy_of(Shed()) == Shed()


def test_wording():
    assert [counted(1, "cube"), counted(0, "cube"), counted(2, "ally", "allies")] == [
        "1 cube",
        "0 cubes",
        "2 allies",
    ]
    assert [signed(2), signed(0), signed(-2)] == ["+2", "0", "−2"]
    assert [listed([]), listed("a"), listed("ab"), listed("abc", "or")] == ["", "a", "a and b", "a, b or c"]
