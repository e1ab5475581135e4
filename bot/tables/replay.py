"""A game that is over, played again from its seed, a move at a time.

That takes a small part of what one picture takes, so nothing is kept between two steps of a replay.
"""

import json
from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any

from bot.tables.outlook import Line, Outlook
from bot.tables.refusals import Refusal
from bot.tables.scene import Scene
from games.core import Entry, Forced, Match, Question, RulesError, Seat
from games.core.match import is_any_time
from games.core.saving import dump_event
from games.core.swings import marking_swings
from persistence import LogLine, Move, Status


class CannotReplay(Refusal):
    def __init__(self) -> None:
        super().__init__("This version's rules play this game differently, so it has no replay. See its Log.")


@dataclass(frozen=True, slots=True)
class Played:
    """One move: a seat's unbroken run of answers, or the sealed answers of all. Move 0 is the deal."""

    number: int
    match: Match[Any, Any]
    """As the move left it. The next move changes it."""
    entries: Sequence[Entry]


def played_moves(scene: Scene, answers: Sequence[Move], with_swings: bool = False) -> Iterator[Played]:
    """Raises `CannotReplay`, at the latest after the last, unless the answers lead to the game's result."""
    table, revision = scene.table, scene.match.state.revision
    standing = [each for each in answers if not each.undone]
    asked = [each for each in standing if not is_any_time(json.loads(each.answer))]
    followers = iter([*asked[1:], None])
    try:
        match = Match.start(
            scene.game, len(table.players), table.seed or "", table.options, scene.cards, revision
        )
        yield Played(0, match, match.take_log())
        number = 0
        for given in standing:
            if is_any_time(recorded := json.loads(given.answer)):
                match.replay(given.seat, recorded)
                continue
            question, following = match.questions[given.seat], next(followers)
            with marking_swings(match, table.names) if with_swings else nullcontext():
                match.answer(given.seat, question.decode(recorded))
            if following is None or _ends_a_move(match, question, match.questions[following.seat]):
                number += 1
                yield Played(number, match, match.take_log())
    except (KeyError, RulesError):
        raise CannotReplay from None
    if match.outcome != scene.match.outcome:
        raise CannotReplay


def _ends_a_move(match: Match[Any, Any], answered: Question, following: Question) -> bool:
    noted = match.state.noted
    if answered.step.simultaneous:
        is_revealed = not match.state.answered and any(audience is None for _, audience in noted)
        goes_on = following.step.simultaneous and not is_revealed
    else:
        goes_on = following.seat == answered.seat and not following.step.simultaneous
    return bool(noted) and (not goes_on or any(event.heading for event, _ in noted))


def scene_after(scene: Scene, played: Played) -> Scene:
    """The table as it stood then. It asks nobody anything."""
    match = played.match.copy()
    table = replace(scene.table, snapshot=match.save(), status=Status.ENDED)
    then = Scene(table, {scene.game.id: scene.game}, scene.now, scene.cards)
    then.match = match
    return then


def lines_of(entries: Sequence[Entry], outlook: Outlook) -> list[Line]:
    """Those that the outlook's reader may read."""
    heard = [each for each in entries if each.is_for(outlook.reader)]
    return outlook.tell([LogLine(0, each.audience, dump_event(each.event)) for each in heard])


@dataclass(frozen=True, slots=True)
class Position:
    """One point of a replay, and the ways on from it."""

    scene: Scene
    move: int
    entries: Sequence[Entry]
    last_move: int
    rounds: dict[int, str]
    """Each round's title, by the move that brought it."""

    def lines_for_all(self) -> list[tuple[Seat | None, Line]]:
        """Every line, each private one in the words of the seat that read it."""
        told = [each for each in self.entries if not isinstance(each.event, Forced)]
        return [
            (audience, line)
            for audience, run in groupby(told, lambda each: each.audience)
            for line in lines_of([*run], self.scene.outlook(audience))
        ]


def position_after(scene: Scene, answers: Sequence[Move], move: int) -> Position:
    """The last move stands for any later one."""
    words, rounds, found = scene.outlook(None).words, {}, None
    for played in played_moves(scene, answers):
        if headings := [each.event for each in played.entries if each.event.heading and each.is_for(None)]:
            rounds[played.number] = words.tell(headings[-1])
        if played.number == move:
            found = replace(played, match=played.match.copy())
    found = found or played
    return Position(scene_after(scene, found), found.number, found.entries, played.number, rounds)
