"""The ways into a practice game."""

from collections.abc import Iterable

import discord

from bot.screens.controls import Control, Verb
from bot.screens.openers import turn_button
from bot.screens.screen import STONE, Button, Screen, button, link_button, main_button
from bot.screens.text import plain
from games.core import AnyGame
from persistence import Post, Table


def practice_button(game: AnyGame, label: str = "Practice") -> Button:
    return button(label, Control(Verb.PRACTICE, detail=game.id))


def practice_shelf(games: Iterable[AnyGame]) -> Screen:
    screen = Screen().frame()
    screen.text("## Pick a game", "You play at once against computers, and learn the rules as you go.")
    for game in games:
        play = main_button(f"Play {game.title}", Control(Verb.PRACTICE, detail=game.id))
        screen.buttons([play]).text(f"-# {plain(game.tagline or game.blurb)}")
    return screen


def practice_begun(table: Table, game: AnyGame, panel: Post | None, in_dms: bool) -> Screen:
    """`panel` is the DM that asks the first question, unless it could not be sent."""
    begun = f"Your practice game of **{plain(game.title)}** has begun."
    later = "-# It has no clock and no rating. `/mygames` brings it back, and `/practice` starts it afresh."
    if not (panel and panel.message_id):
        trouble = (
            "I cannot send you a DM, so play it here, where only you see it. For DMs, allow them in this "
            "server's Privacy Settings."
        )
        return Screen().text(f"{begun} {trouble}", later).buttons([turn_button(table.id, "Play here")])
    if in_dms:
        return Screen().text(begun, later)
    link = f"https://discord.com/channels/@me/{panel.channel_id}/{panel.message_id}"
    return Screen().text(f"{begun} It is in your DMs.", later).buttons([link_button("Go to the game", link)])


def practice_under_way(table: Table, game: AnyGame) -> Screen:
    screen = Screen().frame(STONE).text(f"You have a practice game of **{plain(game.title)}** under way.")
    return screen.buttons(
        [
            turn_button(table.id, "Carry on"),
            button("Start afresh", Control(Verb.PRACTICE, table.id, detail=game.id)),
            button("End it", Control(Verb.END, table.id), discord.ButtonStyle.danger),
        ]
    )
