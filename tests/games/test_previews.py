"""Every game's previews are true and tell no secret, and its catch-up has words for all that happens."""

from random import Random

import pytest

from games.computer import PLAYERS
from games.core import Forced, Match, OneOf
from games.core.keys import key_of
from games.core.previews import previews
from games.core.swings import Mark, StandingsMoved, marking_swings
from games.registry import GAMES
from tests.games.kit import NAMES, words
from tests.games.senatus.scenes import Heading
from tests.sampling import slow_except


def cases(game):
    options = [*game.options.combinations()]
    return {
        f"{game.id}-easy": [game.id, game.seats[0], options[0], "easy"],
        f"{game.id}-random": [game.id, game.seats[-1], options[-1], "random"],
    }


CASES = {name: case for game in GAMES.values() for name, case in cases(game).items()}


@pytest.fixture(params=slow_except(CASES, *(f"{game}-easy" for game in GAMES)))
def moments(request):
    """A game before each answer, with the seat to give it and the answer."""
    game, seats, options, player = request.param
    match, rng = Match.start(GAMES[game], seats, f"previews/{seats}", options), Random(0)

    def play():
        while not match.outcome:
            seat = next(iter(match.questions))
            answer = PLAYERS[player](match, seat, rng)
            yield match, seat, answer
            match.answer(seat, answer)

    return play()


def scores(match):
    return words(match).standings().scores


def test_no_preview_changes_with_what_the_seat_cannot_know(moments):
    rng = Random(0)
    for match, seat, _ in moments:
        if rng.random() < 0.12:
            before, names = match.save(), NAMES[: match.state.seats]
            assert previews(match.redeal(seat, rng), seat, names) == previews(match, seat, names)
            assert match.save() == before


def test_a_preview_that_claims_to_be_whole_comes_true(moments):
    """In the real game, up to the next heading, provided that no rival replies unasked. Where a choice
    stands alone, the steps that wait behind it give way to a heading."""
    rng, checked = Random(0), 0
    for match, seat, _ in moments:
        question, rules = match.questions[seat], match.game.previews
        if not isinstance(question, OneOf) or rng.random() > 0.3:
            continue
        stated = previews(match, seat, NAMES[: match.state.seats])
        for choice in question.options:
            preview, real = stated.get(key_of(choice)), match.copy()
            if preview is None or preview.is_partial or preview.is_an_example:
                continue
            rules.unopposed(real.state, seat)
            if rules.stands_alone(real.state):
                real.state.steps.insert(-1, Heading())
            with marking_swings(real, NAMES[: match.state.seats]):
                real.answer(seat, choice)
            if seat in real.questions and rules.follow_ups(real.questions[seat]):
                continue
            swings = []
            for event, _ in real.take_log():
                if event.heading:
                    break
                swings += [event.swing] if isinstance(event, StandingsMoved) else []
            assert preview.swing == tuple(map(sum, zip([0] * match.state.seats, *swings, strict=True))), (
                choice
            )
            assert preview.winners in (None, real.outcome and real.outcome.winners)
            checked += 1
    assert checked


def test_the_marks_add_up_to_the_standings_and_the_catch_up_is_short(moments):
    total, heard = None, []
    for match, seat, answer in moments:
        total, twin = total or scores(match), match.copy()
        with marking_swings(twin, NAMES[: match.state.seats]):
            twin.answer(seat, answer)
        readers = [words(twin, reader) for reader in range(match.state.seats)]
        for entry in twin.take_log():
            if isinstance(entry.event, StandingsMoved):
                total = [score + by for score, by in zip(total, entry.event.swing, strict=True)]
            elif not isinstance(entry.event, Forced | Mark):
                for reader, presenter in enumerate(readers):
                    if entry.is_for(reader):
                        earlier = [each.event for each in heard[-30:] if each.is_for(reader)]
                        brief, impact = (
                            presenter.brief(entry.event),
                            presenter.impact(entry.event, earlier, -1),
                        )
                        assert brief is None or len(brief.text) <= (200 if brief.seat is None else 80), brief
                        assert impact is None or len(impact.text) <= 100, impact
                        assert impact is None or impact.text or presenter.standing_parts(), impact
                heard.append(entry)
        assert list(total) == list(scores(twin))
        if parts := words(twin).standing_parts():
            assert [*map(sum, zip(*parts.values(), strict=True))] == list(total)
