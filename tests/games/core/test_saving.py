"""What was stored is read exactly, or not at all."""

import json
from dataclasses import dataclass

import pytest

from games.core import Event, Match, UnreadableSave, added
from games.core.history import Given, History
from games.core.keys import key_of
from games.core.planner import Planner, Standing
from games.core.saving import dump_event, load_as, load_event
from games.core.tagged import adapter
from games.registry import GAMES
from games.senator.plans import StayIn


@dataclass(slots=True)
class Feasted(Event):
    seat: int
    courses: int = 3
    guests: list[int] = added([])


@dataclass(frozen=True)
class Toast:
    host: int
    cups: int = added(1)
    speeches: int = added(1)


def tables_in(data):
    """Each JSON object within, the outermost first."""
    if isinstance(data, dict):
        yield data
    if isinstance(data, dict | list):
        for each in data.values() if isinstance(data, dict) else data:
            yield from tables_in(each)


@pytest.mark.parametrize("game", GAMES.values(), ids=list(GAMES))
def test_an_unknown_field_is_refused_at_any_depth_of_a_snapshot(game):
    saved = json.loads(Match.start(game, game.seats[0], "seed").save())
    for table in [*tables_in(saved["state"])]:
        table["strange"] = ["a secret"]
        with pytest.raises(UnreadableSave) as failure:
            Match.load(game, json.dumps(saved))
        assert "secret" not in str(failure.value)
        del table["strange"]
    assert Match.load(game, json.dumps(saved)).questions


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (lambda state: state.pop("wars"), '"wars" was not stored'),
        (lambda state: state["players"][1].pop("turned"), '"turned" was not stored'),
        (lambda state: state["options"].pop("edition"), '"edition" was not stored'),
        (lambda state: state.update(battles=state.pop("wars")), '"battles" is unknown'),
        (lambda state: state.update(wars="2"), "read as another"),
    ],
)
def test_nothing_is_filled_in_or_converted(edit, cause):
    game = GAMES["senators"]
    saved = json.loads(Match.start(game, 3, "seed").save())
    edit(saved["state"])
    with pytest.raises(UnreadableSave, match=cause):
        Match.load(game, json.dumps(saved))


@pytest.mark.parametrize("edit", [lambda table: table.update(strange=1), lambda table: table.popitem()])
def test_log_entries_plans_and_undo_history_are_as_strict(edit):
    planner = Planner([Standing(StayIn(0, True, 4), since=2)])
    history = History("{}", [Given(1, 0, "PASS", sealed=False, whole=True)])
    for text, load in [
        (dump_event(Feasted(1)), load_event),
        (adapter(Planner).dump_json(planner), lambda text: load_as(Planner, text)),
        (adapter(History).dump_json(history), lambda text: load_as(History, text)),
    ]:
        assert load(text) in (Feasted(1), planner, history)
        for place in range(len([*tables_in(json.loads(text))])):
            data = json.loads(text)
            if table := [*tables_in(data)][place]:
                edit(table)
                with pytest.raises(UnreadableSave):
                    load(json.dumps(data))


def test_an_added_field_is_stored_only_once_it_says_something():
    assert "guests" not in dump_event(Feasted(1))
    for event in Feasted(1), Feasted(1, guests=[2]):
        assert load_event(dump_event(event)) == event
    assert Feasted(1).guests is not Feasted(1).guests


def test_an_added_field_leaves_the_keys_of_earlier_choices_alone():
    keys = [key_of(toast) for toast in (Toast(0), Toast(0, cups=2), Toast(0, speeches=2))]
    assert keys == ["Toast(0)", "Toast(0,cups=2)", "Toast(0,speeches=2)"]
