"""A player's private panel, and the receipt that it becomes."""

from collections.abc import Sequence

from bot.screens.board import waiting_for
from bot.screens.choices import Choices, Draft, choices_for
from bot.screens.controls import Control, Verb
from bot.screens.pages import Topic, read_button, rules_button
from bot.screens.results import final_score
from bot.screens.screen import GOLD, STONE, Screen, button
from bot.screens.text import item_line, latest, leading, plain, section_lines, size
from bot.tables import Line, Outlook
from games.core.wording import counted
from games.drawing import SEATS
from persistence import Status

_LOG_ROOM = 1100
_HAND_ROOM = 1300


def _header(outlook: Outlook, board_url: str) -> str:
    assert outlook.reader is not None
    you = f"{SEATS[outlook.reader].emoji} {plain(outlook.player.name)}"
    where = f"<#{outlook.table.channel_id}> · [board]({board_url})"
    return f"**{plain(outlook.game.title)}** in {where}\n-# You are {you}"


def panel(
    outlook: Outlook, lines: Sequence[Line], board_url: str, notice: str = "", draft: Draft | None = None
) -> Screen:
    """`lines` is the log since the reader's last move."""
    table, words, question = outlook.table, outlook.words, outlook.question
    choices, chapter = Choices(), ""
    if question:
        prompt = words.prompt(question)
        choices, chapter = choices_for(outlook, question, prompt, draft or Draft()), prompt.chapter
        asked = [f"## {plain(prompt.title)}", plain(prompt.help), *map(item_line, prompt.items)]
        closing = "\n".join(filter(None, [*asked, *(f"-# {note}" for note in choices.notes)]))
    elif outlook.outcome:
        closing = final_score(outlook, outlook.outcome)
    else:
        closing = waiting_for(outlook) if table.status is Status.PLAYING else "This game was ended early."
    warnings = "".join(f"\n⚠️ {plain(warning)}" for warning in (table.trouble, notice) if warning)

    screen = Screen().text(_header(outlook, board_url), f"-# {plain(words.headline())}")
    room = screen.room - size(closing + warnings) - 100
    if lines:
        news = latest(lines, min(_LOG_ROOM, room // 2))
        screen.text("### Since your last move" if outlook.serial else "### So far", news)
        room -= size(news)
    screen.pictures(outlook.pictures)

    hand = [] if outlook.outcome else section_lines(words.hand())
    shown = leading(hand, min(_HAND_ROOM, room))
    left_out = len(hand) - len(shown)
    screen.text(*shown, f"-# … and {counted(left_out, 'more line')} under **Whole hand**" * bool(left_out))
    # Warnings go beside the controls, where the reader is looking.
    screen.frame(GOLD if question or outlook.outcome else STONE).text(closing + warnings)
    choices.add_to(screen)
    return screen.buttons(
        [
            *[read_button("Whole hand", Topic.HAND, table.id)] * bool(left_out),
            read_button("Table", Topic.TABLE, table.id),
            read_button("Log", Topic.LOG, table.id),
            rules_button(outlook.game, chapter),
        ]
    )


def receipt(outlook: Outlook, lines: Sequence[Line], board_url: str) -> Screen:
    """`lines` is the log of the turn that is over."""
    title = "This game was ended early" if outlook.table.status is Status.ENDED else "✅ Your move is in"
    return (
        Screen()
        .frame(STONE)
        .text(_header(outlook, board_url), f"### {title}", latest(lines, _LOG_ROOM))
        .buttons([button("My hand", Control(Verb.PANEL, outlook.table.id))])
    )
