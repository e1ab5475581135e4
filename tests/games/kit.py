"""Help for tests that set a scene and play it."""

from games.core import Forced, Match
from games.core.log import Entry
from games.core.planner import Planner
from games.core.remarks import Remark

NAMES = ("Ann", "Bob", "Cat", "Dan", "Eve", "Fay")


def resume(game, state, *steps):
    """Drop what the state was about to do, and go on with these steps. The last should ask or finish."""
    state.steps.clear()
    state.trail.clear()
    state.scheduled.clear()
    state.noted.clear()
    state.then(*steps)
    return Match(game, state)


def asked(match):
    """The question, when only one seat is asked."""
    (question,) = match.questions.values()
    return question


def play(match, *answers):
    """Give each answer for whichever one seat is asked."""
    for answer in answers:
        match.answer(asked(match).seat, answer)


def words(match, reader=None):
    return match.game.presenter(match.view(reader), NAMES[: match.state.seats])


def story(match, reader=None):
    """The sentences that a seat or a spectator can read in the log so far."""
    events = [entry.event for entry in entries(match) if entry.is_for(reader)]
    return [told(words(match, reader), event) for event in events if not isinstance(event, Forced)]


def told(presenter, event):
    return event.told(presenter) if isinstance(event, Remark) else presenter.tell(event)


class Table:
    """A match with its plans, which are followed after each answer and each new plan, as the bot does."""

    def __init__(self, match):
        self.match, self.planner = match, Planner()
        self.log = match.take_log()
        self.record = []

    def offers(self, seat):
        """The plans on offer, by their words."""
        presenter = words(self.match, seat)
        return {presenter.describe(plan).text: plan for plan in self.planner.offered(self.match, seat)}

    def standing(self, seat):
        return [words(self.match, seat).describe(plan).text for plan in self.planner.of(seat)]

    def plan(self, seat, kind, *answers):
        """Fill in the first plan on offer of this class, or with this topic."""
        for answer in answers:
            offers = self.planner.offered(self.match, seat)
            offer = next(plan for plan in offers if kind in (type(plan), plan.topic))
            self.planner.make(self.match, offer, answer, len(self.record))
        self.follow()

    def queue(self, seat, *answers):
        """Add a move to the seat's queue, as its least preferred."""
        place = len(self.planner.queue_of(seat).moves)
        for answer in answers:
            self.planner.keep(self.planner.queue_of(seat).adding(self.match, place, answer, len(self.record)))

    def answer(self, seat, answer):
        self.give(seat, answer)
        self.follow()

    def play(self, *answers):
        for answer in answers:
            self.answer(asked(self.match).seat, answer)

    def follow(self):
        self._hear()
        while planned := self.planner.next_answer(self.match):
            self.give(*planned)
        self._hear()

    def remarks(self, seat):
        """What the seat has been told about its plans."""
        events = [entry.event for entry in self.log if entry.is_for(seat)]
        return [event.told(words(self.match, seat)) for event in events if isinstance(event, Remark)]

    def give(self, seat, answer):
        self.record.append((seat, self.match.questions[seat].encode(answer)))
        self.match.answer(seat, answer)
        self._hear()

    def _hear(self):
        entries = self.match.take_log()
        self.log += entries
        self.planner.hear(entries)


def entries(match):
    """The log so far, which stays where it is."""
    return [Entry(*each) for each in match.state.noted]
