"""Every figure of a panel, spelt out: the standings by part, and each choice's sum."""

from collections.abc import Iterator, Mapping
from operator import itemgetter

from bot.screens.reasons import in_words, readers_first, shared_terms, would_puzzle
from bot.screens.text import plain, score_table
from bot.screens.worth import alarm, swings
from bot.tables import Outlook
from games.core import Answer, Question, Row, Seat, SomeOf
from games.core.keys import key_of
from games.core.previews import Preview, usual_choices
from games.core.wording import capitalised, grouped
from games.drawing import SEATS

_KEY = (
    "-# A choice's figures are its changes to this table, which leaves out secret goals. “e.g.” marks the "
    "way of going on that gains you most on your rivals. “Before” leaves out a card that is yet to be drawn, "
    "and any figures after it are what that card could do to you besides."
)


def can_explain(previews: Mapping[str, Preview]) -> bool:
    return any(any(each.reckonings) for each in previews.values())


def standings_by_part(outlook: Outlook) -> list[str]:
    words = outlook.words
    if not ((standings := words.standings()) and (rows := words.standing_table())):
        return []
    table = score_table([*rows, Row("Total", standings.scores)], outlook.reader, True, words.names)
    return [f"### {plain(standings.title)}", table, _KEY]


def sums(outlook: Outlook, previews: Mapping[str, Preview]) -> list[str]:
    """Of the choices whose names do not explain their figures, the best for the reader first."""
    question, rules = outlook.question, outlook.game.previews
    if question is None or rules is None:
        return ["You have no choice to make just now."]
    shared, found = shared_terms(previews.values()), []
    for choice in usual_choices(question, outlook.words, rules):
        preview, name = previews.get(key_of(choice)), _name(outlook, question, choice)
        if preview and any(preview.reckonings) and (preview.example or would_puzzle(preview, name, shared)):
            text = f"**{plain(name)}** " + "\n".join(in_full(preview, question.seat))
            found.append((-preview.swing[question.seat], text))
    lines = [text for _, text in sorted(found, key=itemgetter(0))]
    return [*lines, f"-# Each {'other ' * bool(lines)}choice scores just what it names."]


def in_full(preview: Preview, reader: Seat) -> Iterator[str]:
    if figures := " ".join(filter(None, (swings(preview, reader), alarm(preview, reader)))):
        yield f"⇒ {plain(figures)}"
    example = f"in that example: {preview.example}" * bool(preview.example)
    if how := "; ".join(filter(None, (preview.footnote, example))):
        yield f"-# {plain(capitalised(how))}."
    for seat, reckoning in readers_first(preview, reader):
        whose = "You" if seat == reader else SEATS[seat].emoji
        yield f"-# {whose}: {plain(in_words(reckoning, preview.unit))}"


def _name(outlook: Outlook, question: Question, choice: Answer) -> str:
    parts = choice if isinstance(question, SomeOf) and choice not in question.asides else [choice]
    return (
        ", ".join(grouped(outlook.words.label(question, part).text for part in parts))
        or outlook.words.prompt(question).decline
    )
