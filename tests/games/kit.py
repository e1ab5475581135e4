"""Help for tests that set a scene and play it."""

from games.core import Forced, Match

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
    events = [entry.event for entry in match.state.noted if entry.is_for(reader)]
    return [words(match, reader).tell(event) for event in events if not isinstance(event, Forced)]
