"""What every game promises, at every seat count and with every option."""

import json
import os
from io import BytesIO
from itertools import combinations, pairwise
from random import Random

import pytest
from PIL import Image

from games.computer import PLAYERS
from games.core import BACK, Forced, Form, Match, Number, OneOf, RulesError, SomeOf
from games.core.keys import key_of
from games.core.saving import dump_event, load_event
from games.drawing import WIDTH
from games.registry import GAMES
from tests.games.example import TRIBUTE
from tests.games.from_docs import LAURELS
from tests.games.kit import entries

LONG_NAMES = [f"{letter * 15} {letter.lower() * 16}" for letter in "WMQGDH"]
MOST_MOVES = 5000


class Variant:
    def __init__(self, game, seats, options):
        self.game, self.seats, self.options = game, seats, options
        self.name = "-".join([game.id, str(seats), *(f"{key}={value}" for key, value in options.items())])
        self.readers = [None, *range(seats)]

    def start(self, seed):
        return Match.start(self.game, self.seats, f"{self.name}/{seed}", self.options)

    def moments(self, seed, player="random"):
        """Play a game, stopping before each answer and at the end. Yields the match and the coming move."""
        match, rng = self.start(seed), Random(f"{self.name}/{seed}")
        for _ in range(MOST_MOVES):
            if match.outcome:
                yield match, None, None
                return
            seat = rng.choice(sorted(match.questions))
            answer = PLAYERS[player](match, seat, rng)
            if player == "random" and match.questions[seat].can_go_back and rng.random() < 0.1:
                answer = BACK
            yield match, seat, answer
            match.answer(seat, answer)
        pytest.fail(f"no end after {MOST_MOVES} moves")

    def sample(self, seed, every, player="random"):
        """The match at its start, at its end, and at about one moment in `every`."""
        rng = Random(seed)
        for index, (match, _, _) in enumerate(self.moments(seed, player)):
            if index == 0 or match.outcome or rng.random() < 1 / every:
                yield match

    def words(self, match, reader):
        return self.game.presenter(match.view(reader), LONG_NAMES[: self.seats])


def variants_of(game):
    """All of them if they are few or EVERY_VARIANT is set. Otherwise enough that each option's values meet
    every seat count and every value of every other option."""
    every = [Variant(game, seats, options) for seats in game.seats for options in game.options.combinations()]
    return every if len(every) <= 16 or os.environ.get("EVERY_VARIANT") else covering(every, at_once=2)


def covering(variants, at_once):
    """A few of the variants, in which every combination of so many settings still occurs."""
    meets = {each: set(combinations([each.seats, *each.options.items()], at_once)) for each in variants}
    unmet, chosen = set().union(*meets.values()), []
    while unmet:
        chosen.append(max(reversed(variants), key=lambda each: len(meets[each] & unmet)))
        unmet -= meets[chosen[-1]]
    return chosen


def marked(variants):
    """The quick tests take each seat count and each value of an option at least once."""
    quick = variants if os.environ.get("EVERY_VARIANT") else covering(variants, at_once=1)
    return [pytest.param(each, marks=() if each in quick else pytest.mark.slow) for each in variants]


VARIANTS = [each for game in (*GAMES.values(), TRIBUTE, LAURELS) for each in marked(variants_of(game))]


@pytest.fixture(params=VARIANTS, ids=lambda variant: variant.name)
def variant(request):
    return request.param


def offered(question, rng):
    """Every answer of a `OneOf`, and the extremes and a sample of the other kinds."""
    answers = [question.default, *question.asides, *[BACK] * question.can_go_back]
    match question:
        case OneOf():
            return [*answers, *question.options]
        case SomeOf():
            answers += [tuple(question.options[:count]) for count in (question.least, question.most)]
        case Number():
            answers += [question.low, question.high, *[None] * question.optional]
        case Form():
            for blank in question.blanks:
                for amount in {blank.low, min(blank.high, question.budget)}:
                    if blank.low <= amount <= question.budget:
                        answers.append(tuple(amount if each is blank else None for each in question.blanks))
    return answers + [question.random_answer(rng) for _ in range(3)]


def illegal(question):
    answers = ["no such answer", 1.5, ("no such answer",), *[BACK] * (not question.can_go_back)]
    match question:
        case SomeOf():
            answers.append((*question.options, *question.options[:1], "extra"))
            answers += [tuple(question.options[: question.least - 1])] * (question.least > 0)
        case Number():
            answers += [question.low - 1, question.high + 1, True, *[None] * (not question.optional)]
        case Form() if question.blanks:
            answers.append(tuple(blank.high + 1 for blank in question.blanks))
            answers.append(tuple(blank.low - 1 for blank in question.blanks))
    return answers


def choices(question):
    """All that a screen asks the presenter to name."""
    match question:
        case OneOf() | SomeOf():
            return [*dict.fromkeys(question.options), *question.asides]
        case Number():
            amounts = range(question.low, question.high + 1)[:25]
            return [*[None] * question.optional, *amounts, *question.asides]
    return [*(blank.key for blank in question.blanks), *question.asides]


def everything_shown(variant, match, reader):
    words = variant.words(match, reader)
    shown = [match.view(reader), sorted(match.questions), words.headline(), words.table()]
    shown.append([picture.alt for picture in words.pictures()])
    if reader is not None:
        shown += [words.hand(), match.serial(reader)]
    if question := match.questions.get(reader):
        shown += [
            question,
            words.prompt(question),
            [words.label(question, each) for each in choices(question)],
        ]
    return shown


@pytest.mark.parametrize("player", ["random", "easy"])
def test_play_ends_and_nothing_is_made_or_lost(variant, player):
    for seed in range(2 if player == "random" else 1):
        box = variant.game.census(variant.start(seed).state)
        assert box
        for match, _, _ in variant.moments(seed, player):
            assert variant.game.census(match.state) == box
        assert not match.questions
        assert len(match.outcome.places) == variant.seats
        assert all(match.outcome.places[seat] == 1 for seat in match.outcome.winners)


def test_a_table_of_absent_players_finishes(variant):
    match = variant.start("absent")
    for _ in range(MOST_MOVES):
        for seat, question in list(match.questions.items())[:1]:
            match.answer(seat, question.default)
    assert match.outcome


def test_every_offered_answer_is_accepted_and_can_be_recorded(variant):
    rng = Random(0)
    for match in variant.sample("offered", every=8):
        before = match.save()
        for seat, question in match.questions.items():
            for answer in offered(question, rng):
                twin = match.copy()
                twin.answer(seat, answer)
                assert twin.serial(seat) == match.serial(seat) + 1
                recorded = question.encode(answer)
                assert question.encode(question.decode(json.loads(json.dumps(recorded)))) == recorded
        assert match.save() == before, "playing on a copy changed the original"


def test_questions_are_well_formed(variant):
    for match, _, _ in variant.moments("formed"):
        for seat, question in match.questions.items():
            assert question.seat == seat
            question.check(question.default)
            named = choices(question)
            assert len(set(named)) == len({key_of(each) for each in named}) == len(named)
            match question:
                case OneOf():
                    assert len(set(question.options)) == len(question.options)
                case SomeOf():
                    assert 0 <= question.least <= question.most <= len(question.options)
                case Number():
                    assert question.low <= question.high
                case Form():
                    assert len(question.blanks) <= 5
                    assert all(blank.low <= blank.high for blank in question.blanks)


def test_an_illegal_answer_changes_nothing(variant):
    for match in variant.sample("illegal", every=5):
        before = match.save(), len(match.state.noted)
        for seat in range(variant.seats):
            question = match.questions.get(seat)
            for answer in illegal(question) if question else [0, None]:
                with pytest.raises(RulesError, match=r"\w+ \w+.*\."):
                    match.answer(seat, answer)
        assert (match.save(), len(match.state.noted)) == before


def test_saving_and_loading_between_any_two_answers_changes_nothing(variant):
    loaded = variant.start("saved")
    for match, seat, answer in variant.moments("saved"):
        entries = loaded.take_log()
        assert entries == match.take_log()
        assert all(load_event(dump_event(entry.event)) == entry.event for entry in entries)
        loaded = Match.load(variant.game, loaded.save())
        assert loaded.state == match.state
        assert loaded.questions == match.questions
        if seat is not None:
            loaded.answer(seat, answer)


def test_seed_and_answers_reproduce_the_game(variant):
    record = []
    for match, seat, answer in variant.moments("replay"):
        if seat is not None:
            record.append((seat, match.questions[seat].encode(answer)))
    replay = variant.start("replay")
    for seat, recorded in json.loads(json.dumps(record)):
        replay.answer(seat, replay.questions[seat].decode(recorded))
    assert replay.save() == match.save()
    assert replay.take_log() == match.take_log()


def test_redeal_changes_nothing_that_the_seat_sees(variant):
    rng = Random(0)
    for match in variant.sample("redeal", every=15):
        before = match.save()
        for reader in variant.readers:
            other = match.redeal(reader, rng)
            assert everything_shown(variant, other, reader) == everything_shown(variant, match, reader)
            assert variant.game.census(other.state) == variant.game.census(match.state)
            assert other.take_log() == []
        assert match.save() == before


def test_redeal_keeps_no_trace_of_the_secrets(variant):
    """Two worlds that look alike to a seat give the same redeal, so a search on it cannot cheat."""
    rng = Random(0)
    for match in variant.sample("trace", every=15):
        for reader in variant.readers:
            other = match.redeal(reader, rng)
            assert other.redeal(reader, Random(1)).state == match.redeal(reader, Random(1)).state


def test_redeal_varies_what_is_hidden(variant):
    match, rng = variant.start("varied"), Random(0)
    for reader in variant.readers:
        worlds = [match.redeal(reader, rng) for _ in range(6)]
        assert len({world.state.chance.seed for world in (match, *worlds)}) == 7
        for world in worlds:
            world.state.chance = match.state.chance
        assert len({world.save() for world in worlds}) > 1


def test_a_redealt_game_can_be_played_on(variant):
    rng = Random(0)
    for match in variant.sample("onward", every=25):
        world = match.redeal(rng.choice(variant.readers), rng)
        for _ in range(40):
            for seat in list(world.questions)[:1]:
                world.answer(seat, PLAYERS["random"](world, seat, rng))
        assert variant.game.census(world.state) == variant.game.census(match.state)


def test_sealed_answers_and_half_made_choices_show_nothing(variant):
    for match, seat, answer in variant.moments("sealed"):
        if seat is None or answer in match.questions[seat].asides:
            continue
        others = [reader for reader in variant.readers if reader != seat]
        after = match.copy()
        after.answer(seat, answer)
        if answer is BACK or (seat in after.questions and after.questions[seat].can_go_back):
            if len(after.state.trail) != len(match.state.trail) and after.state.trail:
                assert after.take_log() == []
                assert all(after.view(reader) == match.view(reader) for reader in others)
        elif len(match.questions) > 1:
            absent = match.copy()
            absent.answer(seat, match.questions[seat].default)
            for reader in others:
                assert after.view(reader) == absent.view(reader)
                heard = [[e for e in entries(each) if e.is_for(reader)] for each in (after, absent)]
                assert heard[0] == heard[1]
            for other in match.questions.keys() - {seat}:
                assert (after.questions[other], after.serial(other)) == (
                    match.questions[other],
                    match.serial(other),
                )


def test_a_decision_is_skipped_only_when_everyone_can_see_why(variant, monkeypatch):
    """At each decision that comes up, a spectator's redeal must agree on whether anyone is asked."""
    ask, rng, checked = Match._ask, Random(0), []

    def settles_itself(step, state):
        question = step.ask(state)
        return question is None or (step.public and question.is_forced() and not step.asides(state))

    def checking_ask(match, step):
        if not match.state.trail:
            world = match._copy_state()
            variant.game.redeal(world, None, rng)
            assert settles_itself(step, world) == settles_itself(step, match.state), step
            checked.append(step)
        return ask(match, step)

    monkeypatch.setattr(Match, "_ask", checking_ask)
    list(variant.moments("skipped"))
    assert checked


@pytest.mark.parametrize("player", ["random", "easy"])
def test_everything_has_words_that_fit(variant, player):
    chapters = {chapter.title for chapter in variant.game.how_to_play}
    for match, seat, _ in variant.moments("words", player):
        entries, words = match.take_log(), variant.words(match, seat)
        for entry in entries:
            if not isinstance(entry.event, Forced):
                assert 0 < len(variant.words(match, entry.audience).tell(entry.event)) <= 600
        for first, second in pairwise(entries):
            if words.continues([first.event], second.event):
                assert first.audience == second.audience and words.tell_run([first.event, second.event])
        assert 0 < len(words.headline()) <= 100
        assert all(0 < len(picture.alt) <= 1024 for picture in words.pictures())
        if seat is None:
            assert words.verdict()
            assert all(words.score(each).total and words.score(each).parts for each in range(variant.seats))
            continue
        question = match.questions[seat]
        prompt = words.prompt(question)
        assert prompt.title and prompt.chapter in chapters
        assert len(prompt.title + prompt.help + "".join(i.name + i.text for i in prompt.items)) <= 1400
        assert max(len(prompt.enter), len(prompt.decline)) <= 38
        labels = [words.label(question, choice) for choice in choices(question)]
        assert len(set(labels)) == len(labels), "two choices read the same"
        for label in labels:
            assert 0 < len(label.text) <= (45 if isinstance(question, Form) else 100), label
            assert len(label.detail) <= 100 and len(label.group) <= 100, label
        assert all(len(words.label(question, aside).text) <= 38 for aside in question.asides)


def test_why_a_phone_rings_is_short_and_tells_an_onlooker_nothing(variant):
    """A spectator's redeal also takes back every half-made choice."""
    rng = Random(0)
    for match in variant.sample("wanted", every=4):
        twin = match.redeal(None, rng)
        for seat, question in match.questions.items():
            wanted = variant.words(match, None).wanted(question)
            assert 0 < len(wanted) <= 80
            assert wanted == variant.words(twin, None).wanted(twin.questions[seat])


def test_pictures_are_drawn_and_show_no_secret(variant):
    rng = Random(0)
    for match in variant.sample("pictures", every=150):
        reader = rng.choice(variant.readers)
        twin = match.redeal(reader, rng)
        drawn = [picture.draw() for picture in variant.words(match, reader).pictures()]
        assert drawn == [picture.draw() for picture in variant.words(twin, reader).pictures()]
        assert drawn
        for png in drawn:
            width, height = Image.open(BytesIO(png)).size
            assert width == WIDTH and height <= 1.4 * WIDTH


@pytest.mark.parametrize("game", GAMES.values(), ids=GAMES)
def test_a_game_introduces_itself(game):
    assert GAMES[game.id] is game
    assert 0 < len(game.blurb) <= 300
    assert 0 < len(game.how_to_play) <= 25
    assert all(0 < len(chapter.markdown) <= 2000 for chapter in game.how_to_play)
    assert all(0 < len(option.description) <= 200 for option in game.options.offered())
