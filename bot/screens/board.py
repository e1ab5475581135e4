"""The public board, and what is left of one that has been replaced."""

from collections.abc import Collection, Iterable, Sequence

from bot.screens.controls import Control, Verb
from bot.screens.pages import Topic, read_button, rules_button
from bot.screens.results import final_score
from bot.screens.screen import GOLD, PORPHYRY, STONE, Screen, button, main_button
from bot.screens.text import MESSAGE_ROOM, latest, log_line, plain, size
from bot.tables import Line, Outlook
from games.core import Seat
from games.core.wording import listed
from games.drawing import SEATS
from persistence import Status

_LATEST_LINES = 6
_LATEST_ROOM = 650
_STORY_ROOM = 2500


def waiting_for(outlook: Outlook, unreachable: Collection[Seat] = ()) -> str:
    """Whom the game waits for. Those whom no DM reaches are mentioned instead of named."""
    players = outlook.table.players

    def named(seats: Iterable[Seat]) -> str:
        return listed(
            f"{SEATS[seat].emoji}\u00a0"
            + (f"<@{players[seat].user_id}>" if seat in unreachable else f"**{plain(players[seat].name)}**")
            for seat in seats
        )

    awaited = [seat for seat, player in enumerate(players) if player.waiting]
    lines = [f"⏳ Waiting for {named(awaited)}"]
    if outlook.answered:
        lines.append(f"✅ Answered: {named(outlook.answered)}")
    if any(seat in unreachable for seat in awaited):
        lines.append("-# Mentioned because DMs do not reach you. Play with **Take my turn**.")
    return "\n".join(lines)


def board(outlook: Outlook, lines: Sequence[Line], unreachable: Collection[Seat]) -> Screen:
    table = outlook.table
    playing = table.status is Status.PLAYING
    screen = Screen().text(f"## {plain(outlook.game.title)}", plain(outlook.words.headline()))
    screen.pictures(outlook.pictures).text(latest(lines[-_LATEST_LINES:], _LATEST_ROOM))
    screen.frame(GOLD if outlook.outcome else PORPHYRY if playing else STONE)
    if outlook.outcome:
        mentions = " ".join(f"<@{table.players[seat].user_id}>" for seat in unreachable)
        screen.text(final_score(outlook, outlook.outcome), mentions)
    elif playing:
        screen.text(waiting_for(outlook, unreachable)).buttons(
            [
                main_button("Take my turn", Control(Verb.PANEL, table.id, detail="turn")),
                button("My hand", Control(Verb.PANEL, table.id)),
            ]
        )
    else:
        screen.text("This game was ended early. Start another with `/newgame`.")
    return screen.buttons(
        [
            read_button("Table", Topic.TABLE, table.id),
            read_button("Log", Topic.LOG, table.id),
            rules_button(outlook.game),
        ]
    )


def is_a_full_page(lines: Sequence[Line]) -> bool:
    """Whether a board has told as much as it can keep when it shrinks."""
    return sum(size(log_line(line)) + 1 for line in lines) > _STORY_ROOM


def story(lines: Sequence[Line]) -> Screen:
    return Screen().text(latest(lines, MESSAGE_ROOM) or "-# The game continues below.")
