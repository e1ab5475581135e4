"""The public board, and what is left of one that has been replaced."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import partial

from bot.screens.controls import Control, Verb
from bot.screens.gallery import table_gallery
from bot.screens.openers import hand_button, menu_buttons, turn_button
from bot.screens.pages import Topic, picture_control, read_button, rules_button
from bot.screens.proposals import agreement_buttons
from bot.screens.replay import replay_button
from bot.screens.results import final_score, leavers_line, seal_line, seed_line, series_line, standings_line
from bot.screens.screen import GOLD, PORPHYRY, STONE, Screen, button, main_button
from bot.screens.text import latest, log_line, plain, size
from bot.screens.waiting import vote_buttons, waiting_for
from bot.tables import Line, Outlook
from bot.tables.titles import title_of
from games.core import Seat
from persistence import Status, Table

_LATEST_LINES = 6
_LATEST_ROOM = 650
_STORY_ROOM = 1200

_STALLED = (
    "⚠️ A fault on my side has stopped the computer's move. The game is kept whole, and I will keep trying. "
    "Tell whoever runs the bot."
)


@dataclass(frozen=True, slots=True)
class BoardNotes:
    """What delivery knows and the game does not."""

    mentioned: Collection[Seat] = ()
    is_first: bool = False
    stalled: bool = False


def board(outlook: Outlook, lines: Sequence[Line], notes: BoardNotes) -> Screen:
    table = outlook.table
    playing = table.status is Status.PLAYING
    screen = Screen().text(
        f"## {plain(outlook.game.title)}", plain(f"{title_of(table)} · {outlook.words.headline()}")
    )
    gallery = table_gallery(outlook, lines)
    screen.pictures(gallery.only(0)).buttons(
        gallery.buttons(0, partial(picture_control, Verb.READ, table.id))
    )
    screen.text(standings_line(outlook)).text(latest(lines[-_LATEST_LINES:], _LATEST_ROOM))
    screen.frame(GOLD if outlook.outcome else PORPHYRY if playing else STONE)
    if outlook.outcome:
        mentions = " ".join(f"<@{table.players[seat].user_id}>" for seat in notes.mentioned)
        screen.text(final_score(outlook, outlook.outcome), mentions)
    elif playing:
        status = waiting_for(table, outlook.now, outlook.answered, notes.mentioned)
        screen.text(status, _STALLED * notes.stalled).buttons([turn_button(table.id), hand_button(table.id)])
        screen.buttons([*agreement_buttons(table, outlook.now), *vote_buttons(table, outlook.now)])
    else:
        screen.text(
            "This game was ended early. Start another with `/newgame`.",
            leavers_line(table),
            series_line(table),
        )
    if not playing:
        screen.buttons(
            [
                main_button("Rematch", Control(Verb.REMATCH, table.id)),
                *[read_button("Recap", Topic.RECAP, table.id)] * bool(outlook.outcome),
                replay_button(table.id),
                button("Record", Control(Verb.EXPORT, table.id)),
            ]
        )
    screen.buttons(
        [
            read_button("Table", Topic.TABLE, table.id),
            read_button("Log", Topic.LOG, table.id),
            rules_button(outlook.game),
            *menu_buttons(table),
        ]
    )
    return screen.text(seal_line(table) * notes.is_first, "" if playing else seed_line(table))


def is_a_full_page(lines: Sequence[Line]) -> bool:
    """Whether a board has told as much as it can keep when it shrinks."""
    return sum(size(log_line(line)) + 1 for line in lines) > _STORY_ROOM


def story(table: Table, lines: Sequence[Line], is_first: bool) -> Screen:
    screen = Screen().text(seal_line(table) * is_first)
    return screen.text(latest(lines, screen.room) or "-# The game continues below.")
