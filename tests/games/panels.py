"""The parts of a panel, for a scene that has no stored table."""

from bot.screens.choices import Draft, choices_for
from bot.screens.news import news
from bot.tables import Now, Outlook
from bot.tables.catch_up import catch_up
from games.core.previews import previews
from games.core.saving import dump_event
from games.core.swings import marking_swings
from persistence import LogLine, Player, Status, Table
from tests.games.kit import NAMES, asked, entries, words


def outlook_of(match, reader):
    players = [Player(name, seat + 1) for seat, name in enumerate(NAMES[: match.state.seats])]
    table = Table("a" * 10, match.game.id, 1, 1, 1, 0, 0, Status.PLAYING, players=players)
    presenter = words(match, reader)
    return Outlook(table, match.game, Now(0, 0, 0), reader, presenter, presenter, (), None)


def unmarked(text):
    return text.replace("**", "").replace("\\", "").replace("\u00a0", " ").removeprefix("-# ")


def controls(match):
    """For the one seat that is asked, with what each choice is worth."""
    question = asked(match)
    outlook, worth = (
        outlook_of(match, question.seat),
        previews(match, question.seat, NAMES[: match.state.seats]),
    )
    choices = choices_for(outlook, question, outlook.words.prompt(question), Draft(), worth)
    choices.notes = [*map(unmarked, choices.notes)]
    return choices


def captions(buttons):
    return [each.label for each in buttons]


def watched(match):
    """Around answers, so that the log has what each was worth."""
    return marking_swings(match, NAMES[: match.state.seats])


def lines_for(match, reader):
    log = [
        LogLine(position=position, audience=entry.audience, event=dump_event(entry.event))
        for position, entry in enumerate(entries(match))
        if entry.is_for(reader)
    ]
    return outlook_of(match, reader).tell(log)


def caught_up(match, reader):
    """The lines that would open the reader's panel, had they missed the whole log so far."""
    outlook = outlook_of(match, reader)
    told = news(outlook, catch_up(outlook, lines_for(match, reader)), room=3000)
    return [*map(unmarked, told.splitlines())]
