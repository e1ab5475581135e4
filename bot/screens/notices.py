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
    return notice("End this game for everyone? Nobody wins, and it cannot be resumed.").buttons(
        [
            button("End the game", Control(Verb.END, table.id), discord.ButtonStyle.danger),
            button("Keep playing", Control(Verb.KEEP, table.id)),
        ]
    )
