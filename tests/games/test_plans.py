"""What every game promises of its plans."""

from random import Random

import pytest

from games.computer import PLAYERS
from games.core import Form, Match
from games.core.keys import key_of
from games.core.planner import PlanFollowed, PlanLapsed, Planner, is_ended_by
from games.core.saving import dump_event, load_event
from games.core.tagged import adapter
from games.registry import GAMES
from tests.games.example import TRIBUTE
from tests.games.kit import Table, told, words
from tests.games.test_contract import choices

MOST_PLANNED_IN_A_ROW = 200
TABLES = [(game, seats) for game in (*GAMES.values(), TRIBUTE) for seats in {game.seats[0], game.seats[-1]}]


def start(game, seats):
    """The fewest seats play with every option on, and the most with none."""
    every = {option.key: option.values[-1] for option in game.options.offered()}
    return Match.start(game, seats, f"plans/{seats}", every if seats == game.seats[0] else {})


class WatchedTable(Table):
    def follow(self):
        self.followed_from = len(self.record)
        super().follow()

    def give(self, seat, answer):
        assert len(self.record) - getattr(self, "followed_from", 0) < MOST_PLANNED_IN_A_ROW
        super().give(seat, answer)


def moments(game, seats):
    """Play a game with plans made at random. Yields the table and each offer, before it is filled in."""
    table, rng = WatchedTable(start(game, seats)), Random(seats)
    while not table.match.outcome:
        seat = rng.randrange(seats)
        if (offers := table.planner.offered(table.match, seat)) and rng.random() < 0.7:
            offer = rng.choice(offers)
            yield table, offer
            table.plan(seat, offer.topic, offer.ask(table.match.view(seat)).random_answer(rng))
        elif seat in table.match.questions:
            table.answer(seat, PLAYERS["random"](table.match, seat, rng))


def played(game, seats):
    *_, (table, _) = moments(game, seats)
    return table


@pytest.fixture(params=TABLES, ids=lambda each: f"{each[0].id}-{each[1]}")
def setting(request):
    return request.param


def test_plans_have_words_that_fit(setting):
    game, _ = setting
    chapters = {chapter.title for chapter in game.how_to_play}
    for table, offer in moments(*setting):
        presenter, view = words(table.match, offer.seat), table.match.view(offer.seat)
        blanks = game.plans(view, offer.seat)
        texts = {presenter.describe(blank).text for blank in blanks}
        assert len(texts) == len({blank.topic for blank in blanks}) == len(blanks) <= 25
        assert all(0 < len(text) <= 38 for text in texts)
        for label in map(presenter.describe, (*blanks, *table.planner.of(offer.seat))):
            assert 0 < len(label.text) <= 100 and not label.text.endswith(".")
            assert 0 < len(label.detail) <= 100

        question = offer.ask(view)
        question.check(question.default)
        prompt = presenter.prompt(question)
        assert prompt.title and prompt.chapter in chapters
        assert len(prompt.title + prompt.help + "".join(i.name + i.text for i in prompt.items)) <= 1400
        assert max(len(prompt.enter), len(prompt.decline)) <= 38
        named = choices(question)
        labels = {presenter.label(question, choice) for choice in named}
        assert 0 < len(labels) == len({key_of(choice) for choice in named}) == len(named)
        for label in labels:
            assert 0 < len(label.text) <= (45 if isinstance(question, Form) else 100)
            assert len(label.detail) <= 100


def test_plans_survive_saving_and_owe_nothing_to_the_secrets_of_others(setting):
    rng, saved = Random(0), adapter(Planner)
    for table, offer in moments(*setting):
        match, planner, seat = table.match, table.planner, offer.seat
        assert saved.validate_json(saved.dump_json(planner, warnings="error")) == planner
        world = match.redeal(seat, rng)
        assert planner.offered(world, seat) == planner.offered(match, seat)
        assert offer.ask(world.view(seat)) == offer.ask(match.view(seat))


def test_a_planned_answer_is_the_same_whatever_is_hidden_from_its_owner(setting, monkeypatch):
    next_answer, rng, checked = Planner.next_answer, Random(0), []

    def checking(planner, match):
        for seat, question in match.questions.items():
            for plan in planner.of(seat):
                world = match.redeal(seat, rng)
                act = plan.act(match.view(seat), question)
                assert plan.act(world.view(seat), world.questions[seat]) == act
                checked.append(act)
        return next_answer(planner, match)

    monkeypatch.setattr(Planner, "next_answer", checking)
    played(*setting)
    assert any(checked)


def test_no_plan_outlives_the_scope_that_its_blank_stated(setting):
    made = {}
    for table, offer in moments(*setting):
        for plan in (each.plan for each in table.planner.standing):
            blank, since = made[plan.seat, plan.topic]
            assert not any(is_ended_by(blank, entry) for entry in table.log[since:])
        if offer not in table.planner.of(offer.seat) or (offer.seat, offer.topic) not in made:
            made[offer.seat, offer.topic] = offer, len(table.log)
    assert table.planner.standing == []


def test_a_game_with_plans_is_an_ordinary_game_with_private_remarks(setting):
    table, replay = played(*setting), start(*setting)
    for seat, recorded in table.record:
        replay.answer(seat, replay.questions[seat].decode(recorded))
    assert replay.save() == table.match.save()

    remarks = [entry for entry in table.log if isinstance(entry.event, PlanFollowed | PlanLapsed)]
    assert remarks
    assert [entry for entry in table.log if entry not in remarks] == replay.take_log()
    for event, audience in remarks:
        assert audience == event.plan.seat
        assert load_event(dump_event(event)) == event
        assert "no longer allow" not in told(words(table.match, audience), event), "a lapse names its cause"
