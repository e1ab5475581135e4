"""Plays a record again from its seed, and checks it at every step."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from bot.records.record import BadRecord, Record, Result, seed_hash
from games.core import AnyGame, Forced, Match, Presenter, RulesError
from games.core.match import is_any_time


class Mismatch(Exception):
    """The record can be read, but the rules do not bear it out."""


@dataclass(frozen=True, slots=True)
class Replay:
    title: str
    story: list[str]
    """What a spectator was told, with the scores at the end. An empty line comes before each heading."""
    answers: int
    compared_state: bool
    """False if this version cannot load the record's snapshot, to compare it with where the replay ended."""


def replay(record: Record, games: Mapping[str, AnyGame]) -> Replay:
    if record.game not in games:
        raise BadRecord(f'It is of the game "{record.game}", which this version does not have.')
    if seed_hash(record.seed) != record.seed_sha256.lower():
        raise Mismatch("The seed does not match its hash.")
    game = games[record.game]
    if not game.has_revision(record.revision):
        raise BadRecord(f"A newer Senatus wrote it, with later rules of {game.title}. Upgrade to replay it.")
    try:
        match = Match.start(
            game, len(record.names), record.seed, record.options, record.cards, record.revision
        )
    except RulesError as error:
        first_mistake = str(error).partition("\n")[0]
        raise BadRecord(f"Its game cannot be set up: {first_mistake}") from None

    answers = _play(match, record)
    outcome = match.outcome
    result = Result(winners=list(outcome.winners), places=list(outcome.places)) if outcome else None
    if result != record.result:
        raise Mismatch("The answers do not lead to the recorded result.")
    compared_state = _compare_states(match, record)
    words = game.presenter(match.view(None), record.names)
    return Replay(game.title, [*_story(match, words), "", *_ending(match, words)], answers, compared_state)


def _play(match: Match[Any, Any], record: Record) -> int:
    standing = [(number, each) for number, each in enumerate(record.answers, 1) if not each.undone]
    for number, each in standing:
        if each.seat not in match.questions and not is_any_time(each.answer):
            raise Mismatch(f"Answer {number} comes from a seat that was not asked.")
        try:
            match.replay(each.seat, each.answer)
        except RulesError as error:
            raise Mismatch(f"Answer {number} is against the rules: {error}") from None
    return len(standing)


def _compare_states(match: Match[Any, Any], record: Record) -> bool:
    try:
        saved = Match.load(match.game, record.snapshot, record.cards).state
    # Loading runs the rules, which a state that has been edited can upset in any way.
    except Exception:
        return False
    # An undo uses up serial numbers, and leaves no other mark.
    saved.serials = match.state.serials
    if saved != match.state:
        raise Mismatch("The answers do not lead to the recorded last position.")
    return True


def _story(match: Match[Any, Any], words: Presenter[Any]) -> list[str]:
    lines = []
    for entry in match.take_log():
        if entry.is_for(None) and not isinstance(entry.event, Forced):
            lines += [""] * entry.event.heading + [words.tell(entry.event)]
    return lines


def _ending(match: Match[Any, Any], words: Presenter[Any]) -> list[str]:
    if match.outcome is None:
        return ["The game was not played to its end."]
    ranking = sorted((place, seat) for seat, place in enumerate(match.outcome.places))
    scores = [f"{place}. {words.names[seat]}: {words.score(seat).total}" for place, seat in ranking]
    return [words.verdict(), *scores]
