"""The lobby, and the host's options."""

import discord

from bot.screens.controls import Control, Verb
from bot.screens.pages import rules_button
from bot.screens.screen import Screen, button, main_button
from bot.screens.text import plain
from bot.tables.lobby import lobby_options
from games.core import AnyGame, Option
from games.core.wording import counted
from persistence import Table


def _setting(option: Option, value: str) -> str:
    return f"{option.title}: " + {"true": "on", "false": "off"}.get(value, value)


def lobby(table: Table, game: AnyGame) -> Screen:
    seated = [
        f"- {plain(player.name)}" + " (host)" * (player.user_id == table.host_id) for player in table.players
    ]
    missing = game.seats[0] - len(table.players)
    readiness = f"Needs {counted(missing, 'more player')}." if missing > 0 else "Ready: the host can start."
    options = lobby_options(table, game)
    settings = [plain(_setting(option, table.options.get(option.key, option.default))) for option in options]

    screen = Screen().frame().text(f"## {plain(game.title)}", plain(game.blurb))
    screen.text(f"### Players ({game.seat_range})", *seated).text(readiness)
    if settings:
        screen.text("### Options", *settings)
    screen.text("-# Joining brings you a DM whenever it is your turn. The seating is drawn by lot.")

    computers = [button("Add computer", Control(Verb.ADD_COMPUTER, table.id))]
    if any(player.computer for player in table.players):
        computers.append(button("Remove computer", Control(Verb.REMOVE_COMPUTER, table.id)))
    return (
        screen.buttons(
            [
                main_button("Join", Control(Verb.JOIN, table.id)),
                button("Leave", Control(Verb.LEAVE, table.id)),
                rules_button(game),
            ]
        )
        .buttons(computers)
        .buttons(
            [
                *[button("Options", Control(Verb.OPTIONS, table.id))] * bool(options),
                button("Start", Control(Verb.START, table.id), discord.ButtonStyle.success),
            ]
        )
    )


def options_menu(table: Table, game: AnyGame) -> Screen:
    screen = Screen().frame().text(f"## Options for {plain(game.title)}", "-# A change counts at once.")
    for option in lobby_options(table, game):
        chosen = table.options.get(option.key, option.default)
        values = [
            discord.SelectOption(label=_setting(option, value), value=value, default=value == chosen)
            for value in option.values
        ]
        screen.text(f"**{plain(option.title)}**", plain(option.description))
        screen.menu(Control(Verb.SET_OPTION, table.id, detail=option.key), option.title, values)
    return screen
