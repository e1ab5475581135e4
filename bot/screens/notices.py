"""Short private messages."""

import discord

from bot.screens.controls import Control, Verb
from bot.screens.screen import Screen, button, main_button
from bot.screens.text import plain
from games.core import AnyGame
from persistence import Table


def notice(text: str) -> Screen:
    return Screen().text(plain(text))


def offer_thread(table_id: str, game: AnyGame) -> Screen:
    screen = notice(
        f"This channel has a game already: /board shows it. Play {game.title} in a thread of its own?"
    )
    return screen.buttons([main_button("Open a thread", Control(Verb.OPEN_THREAD, table_id, detail=game.id))])


def thread_opened(thread_id: int) -> Screen:
    return Screen().text(f"Your lobby is in <#{thread_id}>.")


def confirm_end(table: Table) -> Screen:
    question = "End this game for everyone? Nobody wins, and it cannot be resumed."
    return _confirm(question, "End the game", Control(Verb.END, table.id), "Keep playing")


def confirm_resignation(table: Table) -> Screen:
    question = (
        "Leave this game for good? The computer plays your seat from here. To hand it to a friend "
        "instead, use /replace; for a break, /away."
    )
    return _confirm(question, "Resign", Control(Verb.RESIGN, table.id), "Keep playing")


def confirm_forgetting() -> Screen:
    question = (
        "Delete your user id, name and settings from all that I store? The computer takes over your seats, "
        "and your results are no longer yours. Messages that I have already sent stay in Discord. "
        "This cannot be undone."
    )
    return _confirm(question, "Forget me", Control(Verb.FORGET), "Cancel")


def _confirm(question: str, deed: str, control: Control, otherwise: str) -> Screen:
    return notice(question).buttons(
        [button(deed, control, discord.ButtonStyle.danger), button(otherwise, control.to(Verb.KEEP))]
    )
