"""Short private messages."""

import discord

from bot.screens.controls import Control, Verb
from bot.screens.screen import Button, Screen, button, main_button
from bot.screens.text import place, plain, table_label
from bot.tables.proposals import END
from games.core import AnyGame, Seat
from persistence import Table


def notice(text: str) -> Screen:
    return Screen().text(plain(text))


def offer_thread(
    table_id: str, game: AnyGame, rematch_of: str = "", title: str = "", guest: int = 0
) -> Screen:
    screen = notice(
        f"This channel has a game already: /board shows it. Play {game.title} in a thread of its own?"
    )
    control = Control(Verb.OPEN_THREAD, table_id, serial=guest, detail=f"{game.id}/{rematch_of}/{title}")
    return screen.buttons([main_button("Open a thread", control)])


def thread_opened(thread_id: int) -> Screen:
    return Screen().text(f"Your lobby is in <#{thread_id}>.")


def joined(table: Table, game: AnyGame) -> Screen:
    return Screen().text(f"You have a seat at {table_label(table, game.title)}, in {place(table)}.")


def confirm_end(table: Table, is_a_loss: bool = False, can_ask: bool = False) -> Screen:
    """`can_ask` if other people are playing, whose agreement would make it free."""
    question = "End this game for everyone? It cannot be resumed."
    if is_a_loss:
        question += " It counts as your loss" + (", unless you ask and all agree." if can_ask else ".")
    screen = _confirm(question, "End the game", Control(Verb.END, table.id), "Keep playing")
    return screen.buttons([_ask_to_end(table)] * (can_ask and is_a_loss))


def offer_to_ask_for_end(table: Table) -> Screen:
    text = (
        "Only the host, or a moderator, can end a game alone. You can ask: it ends if all the others agree."
    )
    return notice(text).buttons([_ask_to_end(table)])


def _ask_to_end(table: Table) -> Button:
    return main_button("Ask the others", Control(Verb.PROPOSE, table.id, detail=END))


def confirm_resignation(table: Table) -> Screen:
    question = (
        "Leave this game for good? It counts as your loss, and the computer plays your seat from here. "
        "To hand it to a friend instead, use /replace; for a break, /away or /pause."
    )
    return _confirm(question, "Resign", Control(Verb.RESIGN, table.id), "Keep playing")


def confirm_last_resignation(table: Table, is_a_loss: bool) -> Screen:
    cost = "It counts as your loss." if is_a_loss else "It is no loss for you."
    question = f"You are the last person in this game, so leaving ends it. {cost}"
    return _confirm(question, "Resign", Control(Verb.RESIGN, table.id), "Keep playing")


def confirm_removal(table: Table, seat: Seat, is_a_loss: bool) -> Screen:
    cost = "It counts as their loss." if is_a_loss else "You are their rival, so it is no loss for them."
    question = (
        f"Remove {table.names[seat]} from this game for good, and let the computer play the seat? {cost}"
    )
    return _confirm(
        question, "Remove", Control(Verb.FREE_SEAT, table.id, detail=str(table.people[seat])), "Cancel"
    )


def confirm_forgetting() -> Screen:
    question = (
        "Delete your user id, name, notes and settings from all that I store? The computer takes over your "
        "seats, and your results are no longer yours. Messages that I have already sent stay in Discord. "
        "This cannot be undone."
    )
    return _confirm(question, "Forget me", Control(Verb.FORGET), "Cancel")


def _confirm(question: str, deed: str, control: Control, otherwise: str) -> Screen:
    return notice(question).buttons(
        [button(deed, control, discord.ButtonStyle.danger), button(otherwise, control.to(Verb.KEEP))]
    )
