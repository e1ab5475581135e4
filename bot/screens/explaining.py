"""Every figure of a panel, spelt out: the standings by part, and each choice's sum."""

from collections.abc import Iterator, Mapping

from bot.screens.reasons import in_words, readers_first
from bot.screens.text import plain, score_table
from bot.screens.worth import alarm, says_something, swings
from bot.tables import Outlook
from games.core import Answer, Question, Row, Seat, SomeOf
from games.core.keys import key_of
from games.core.previews import Preview, usual_choices
from games.core.wording import capitalised, grouped
from games.drawing import SEATS

_KEY = (
    "-# A figure is the change in the table below. “e.g.” is the way of going on that gains you most on "
    "your rivals, and “before” leaves out a card that is yet to be drawn. Secret goals are not counted."
)


def can_explain(previews: Mapping[str, Preview]) -> bool:
    return any(any(each.reckonings) for each in previews.values())


def explanation(outlook: Outlook, previews: Mapping[str, Preview]) -> list[str]:
    """The choices come last, the best for the reader first."""
    words, question, rules = outlook.words, outlook.question, outlook.game.previews
    lines = [_KEY]
    if (standings := words.standings()) and (rows := words.standing_table()):
        table = score_table([*rows, Row("Total", standings.scores)], outlook.reader, True, words.names)
        lines.append(f"### {plain(standings.title)}\n{table}")
    if question is None or rules is None:
        return lines
    priced = [
        (choice, preview)
        for choice in usual_choices(question, words, rules)
        if (preview := previews.get(key_of(choice))) and says_something(preview)
    ]
    priced.sort(key=lambda each: -each[1].swing[question.seat])
    lines.append(f"### {plain(words.prompt(question).title)}\n-# A choice that is not listed scores nothing.")
    return lines + [
        f"**{plain(_name(outlook, question, choice))}** " + "\n".join(in_full(preview, question.seat))
        for choice, preview in priced
    ]


def in_full(preview: Preview, reader: Seat) -> Iterator[str]:
    if figures := " ".join(filter(None, (swings(preview, reader), alarm(preview, reader)))):
        yield f"⇒ {plain(figures)}"
    example = f"in that example: {preview.example}" * bool(preview.example)
    if how := "; ".join(filter(None, (preview.footnote, example))):
        yield f"-# {plain(capitalised(how))}."
    for seat, reckoning in readers_first(preview, reader):
        yield f"-# {'You' if seat == reader else SEATS[seat].emoji}: {plain(in_words(reckoning))}"


def _name(outlook: Outlook, question: Question, choice: Answer) -> str:
    parts = choice if isinstance(question, SomeOf) and choice not in question.asides else [choice]
    return ", ".join(grouped(outlook.words.label(question, part).text for part in parts))
