"""The lobby, and the host's options."""

from collections.abc import Collection

import discord

from bot.screens.controls import Control, Verb
from bot.screens.pages import rules_button
from bot.screens.practice import practice_button
from bot.screens.screen import Screen, button, main_button
from bot.screens.text import plain
from bot.tables.house_rules import COMPUTERS, chosen, lobby_options
from games.core import AnyGame, Option
from games.core.wording import counted
from persistence import Table


def _setting(option: Option, value: str) -> str:
    return f"{option.title}: " + {"true": "on", "false": "off"}.get(value, value)


def lobby(table: Table, game: AnyGame, invited: Collection[int] = ()) -> Screen:
    seated = [
        f"- {plain(player.name)}" + " (host)" * (player.user_id == table.host_id) for player in table.players
    ]
    missing = game.seats[0] - len(table.players)
    readiness = f"Needs {counted(missing, 'more player')}." if missing > 0 else "Ready: the host can start."
    has_computers = any(player.computer for player in table.players)
    options = [option for option in lobby_options(table, game) if has_computers or option != COMPUTERS]
    settings = [plain(_setting(option, chosen(table, option))) for option in options]

    screen = Screen().frame().text(f"## {plain(game.title)}", plain(game.blurb))
    screen.text(f"### For {game.seat_range} players", *seated).text(readiness)
    screen.text("### Options", *settings)
    if invited:
        screen.text(f"A rematch! {' '.join(f'<@{user_id}>' for user_id in invited)}, tap **Join** to play.")
    screen.text(
        "-# Joining brings you a DM whenever it is your turn, unless you choose otherwise in `/settings`. "
        "The seating is drawn by lot."
    )

    computers = [button("Add computer", Control(Verb.ADD_COMPUTER, table.id))]
    if has_computers:
        computers.append(button("Remove computer", Control(Verb.REMOVE_COMPUTER, table.id)))
    return (
        screen.buttons(
            [
                main_button("Join", Control(Verb.JOIN, table.id)),
                button("Leave", Control(Verb.LEAVE, table.id)),
                rules_button(game),
                practice_button(game),
            ]
        )
        .buttons(computers)
        .buttons(
            [
                button("Options", Control(Verb.OPTIONS, table.id)),
                button("Start", Control(Verb.START, table.id), discord.ButtonStyle.success),
            ]
        )
    )


def options_menu(table: Table, game: AnyGame) -> Screen:
    screen = Screen().frame().text(f"## Options for {plain(game.title)}", "-# A change counts at once.")
    for option in lobby_options(table, game):
        current = chosen(table, option)
        values = [
            discord.SelectOption(label=_setting(option, value), value=value, default=value == current)
            for value in option.values
        ]
        screen.text(f"**{plain(option.title)}**", plain(option.description))
        screen.menu(Control(Verb.SET_OPTION, table.id, detail=option.key), option.title, values)
    return screen
