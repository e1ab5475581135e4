"""Undo never crosses a reveal, in any game. What counts as one is found by redealing, not from `secrets`."""

from dataclasses import replace
from itertools import chain, combinations, islice, permutations
from random import Random

import pytest

from games.computer import PLAYERS
from games.core import Match, OneOf, RulesError, SomeOf
from games.core.history import History
from games.registry import GAMES
from games.senators.secrets import Hidden
from tests.games.example import TRIBUTE
from tests.games.kit import entries

EVERY_GAME = {**GAMES, TRIBUTE.id: TRIBUTE}
WORLDS = 2
MOST_OUTCOMES = 500


class RevealCrossed(AssertionError):
    pass


def start(game, seed):
    """Even seeds have every option on, and odd ones none."""
    options = {} if seed % 2 else {option.key: option.values[-1] for option in game.options.offered()}
    match = Match.start(game, game.seats[seed % len(game.seats)], f"undo/{seed}", options)
    match.take_log()
    return match


def choices_made(game, seed):
    """Play a game. Yields each whole choice that may be taken back, with the game before its first part."""
    match, history, rng, number = start(game, seed), History(), Random(seed), 0
    while not match.outcome:
        seat, before, parts = rng.choice(sorted(match.questions)), match.copy(), []
        player = PLAYERS[rng.choice(["random", "easy"])]
        while not parts or (seat in match.questions and match.questions[seat].can_go_back):
            just_before = match.copy()
            parts.append(player(match, seat, rng))
            number += 1
            history.play(match, seat, parts[-1], number)
            if match.state.noted:
                break
        if (latest := history.latest(seat)) is not None:
            assert latest.number == number
            yield before, seat, parts, just_before, match, history
        match.take_log()


def seen(match, reader):
    log = [entry for entry in entries(match) if entry.is_for(reader)]
    return match.view(reader), log, sorted(match.questions), match.questions.get(reader)


def after(world, seat, parts):
    """None if the rules of that world refuse the answers."""
    world = world.copy()
    try:
        for part in parts:
            world.answer(seat, part)
    except RulesError:
        return None
    return world


def every_outcome(world, seat):
    """Of all the whole choices that the seat could make from a list, and of the default."""
    question = world.questions[seat]
    answers = [question.default, *question.asides]
    if isinstance(question, OneOf):
        answers += question.options
    elif isinstance(question, SomeOf):
        sizes = range(question.least, question.most + 1)
        answers = chain(answers, *(combinations(question.options, size) for size in sizes))
    for answer in answers:
        outcome = after(world, seat, [answer])
        yield outcome
        if question.step in outcome.state.trail:
            yield from every_outcome(outcome, seat)


def check_nothing_was_revealed(before, seat, parts, match, rng):
    if match.state.chance != before.state.chance:
        raise RevealCrossed(f"chance was drawn by {parts}")
    for _ in range(WORLDS):
        world = after(before.redeal(seat, rng), seat, parts)
        if world is None or seen(world, seat) != seen(match, seat):
            raise RevealCrossed(f"the player learnt something from {parts}")

    # An onlooker learns nothing if, whatever the secrets, some choice would have looked the same.
    onlooker = rng.choice([each for each in range(match.state.seats) if each != seat])
    world, shown = before.redeal(onlooker, rng), seen(match, onlooker)
    for part in parts[:-1]:
        if (further := after(world, seat, [part])) is None or not further.state.trail:
            break
        world = further
    # So would no choice at all, for one that leaves no trace.
    outcomes = chain(
        [world, after(world, seat, parts[-1:])], islice(every_outcome(world, seat), MOST_OUTCOMES)
    )
    if not any(outcome and seen(outcome, onlooker) == shown for outcome in outcomes):
        raise RevealCrossed(f"an onlooker learnt something from {parts}")


def check_game(game, seed):
    rng, checked = Random(seed), 0
    for before, seat, parts, _, match, _ in choices_made(game, seed):
        if not before.state.trail:
            check_nothing_was_revealed(before, seat, parts, match, rng)
            checked += 1
    return checked


def but_for_serials(match):
    state = match.copy().state
    state.serials = []
    return state


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("game", EVERY_GAME.values(), ids=EVERY_GAME)
def test_undo_never_crosses_a_reveal(game, seed):
    assert check_game(game, seed) > 0


@pytest.mark.parametrize("game", EVERY_GAME.values(), ids=EVERY_GAME)
def test_undo_gives_the_earlier_game_with_serials_that_were_never_used(game):
    for _, seat, _, just_before, match, history in choices_made(game, 0):
        earlier, _ = replace(history).undo(match, seat)
        assert but_for_serials(earlier) == but_for_serials(just_before)
        assert earlier.questions == just_before.questions
        assert earlier.take_log() == []
        for each in range(match.state.seats):
            changed = each == seat or earlier.questions.get(each) != match.questions.get(each)
            assert earlier.serial(each) == match.serial(each) + changed


def sealed_round(game):
    match, rng = start(game, 1), Random(0)
    while len(match.questions) < 2:
        (seat,) = match.questions
        match.answer(seat, PLAYERS["easy"](match, seat, rng))
    return match


@pytest.mark.parametrize("game", ["senators", "senatus", "tribute"])
def test_sealed_answers_can_be_changed_in_any_order_until_the_last_is_in(game):
    opening, rng = sealed_round(EVERY_GAME[game]), Random(0)
    *early, last = opening.questions
    for order in permutations(early):
        match, history, numbers = opening.copy(), History(), iter(range(100))
        for seat in early:
            history.play(match, seat, match.questions[seat].default, next(numbers))
        final = {seat: question.random_answer(rng) for seat, question in opening.questions.items()}
        for seat in order:
            others = {each: (match.view(each), match.serial(each)) for each in final if each != seat}
            match, _ = history.undo(match, seat)
            assert match.questions.keys() == {seat, last}
            history.play(match, seat, final[seat], next(numbers))
            assert others == {each: (match.view(each), match.serial(each)) for each in others}
        history.play(match, last, final[last], next(numbers))
        assert [history.latest(seat) for seat in final] == [None] * len(final)

        plain = opening.copy()
        for seat, answer in final.items():
            plain.answer(seat, answer)
        assert but_for_serials(match) == but_for_serials(plain)


@pytest.mark.parametrize(
    ("game", "secret"),
    [
        *(("senatus", secret) for secret in ("cards", "agendas", "decks", "openings")),
        *(("senators", secret) for secret in Hidden._fields),
        *(("duel", secret) for secret in ("wonder_deck", "face_down", "clues")),
        ("tribute", "hands"),
    ],
)
def test_a_secret_that_a_game_forgets_is_noticed(game, secret):
    game = EVERY_GAME[game]
    forgetful = replace(game, secrets=lambda state: game.secrets(state)._replace(**{secret: None}))
    with pytest.raises(RevealCrossed):
        for seed in range(6):
            check_game(forgetful, seed)
