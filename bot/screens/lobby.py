"""The lobby, and the host's options and guest list."""

from collections.abc import Collection

import discord

from bot.screens.controls import Control, Verb
from bot.screens.pages import rules_button
from bot.screens.practice import practice_button
from bot.screens.screen import Screen, button, main_button
from bot.screens.text import plain
from bot.tables.guests import free_seats
from bot.tables.house_rules import ACCESS, chosen, options_that_matter
from bot.tables.titles import title_of
from games.core import AnyGame, Option
from games.core.wording import counted, listed
from persistence import Table


def _setting(option: Option, value: str) -> str:
    return f"{option.title}: " + {"true": "on", "false": "off"}.get(value, value)


def lobby(table: Table, game: AnyGame, invited: Collection[int] = ()) -> Screen:
    """`invited` adds to those for whom the table holds seats."""
    seated = [
        f"- {plain(player.name)}" + " (host)" * (player.user_id == table.host_id) for player in table.players
    ]
    held = [f"- <@{each}>: seat held" for each in dict.fromkeys([*table.invited, *map(str, invited)])]
    missing = game.seats[0] - len(table.players)
    readiness = f"Needs {counted(missing, 'more player')}." if missing > 0 else "Ready: the host can start."
    has_computers, is_open = (
        any(each.computer for each in table.players),
        chosen(table, ACCESS) == ACCESS.default,
    )
    options = [option for option in options_that_matter(table, game) if option != ACCESS]
    settings = [plain(_setting(option, chosen(table, option))) for option in options]

    rematch = " · a rematch" * bool(table.rematch_of)
    screen = (
        Screen()
        .frame()
        .text(f"## {plain(game.title)}", f"Table: **{plain(title_of(table))}**{rematch}", plain(game.blurb))
    )
    screen.text(f"### For {game.seat_range} players", *seated, *held)
    screen.text(readiness + " By invitation only." * (not is_open))
    screen.text("### Options", *settings)
    screen.text(
        "-# Joining brings you a DM whenever it is your turn, unless you choose otherwise in `/settings`. "
        "The seating is drawn by lot."
    )

    computers = [button("Add computer", Control(Verb.ADD_COMPUTER, table.id))]
    if has_computers:
        computers.append(button("Remove computer", Control(Verb.REMOVE_COMPUTER, table.id)))
    screen.buttons(
        [
            main_button("Join", Control(Verb.JOIN, table.id)),
            button("Leave", Control(Verb.LEAVE, table.id)),
            button("Start", Control(Verb.START, table.id), discord.ButtonStyle.success),
        ]
    )
    guests = button("Invite or remove", Control(Verb.GUESTS, table.id))
    screen.buttons([guests, button("Options", Control(Verb.OPTIONS, table.id))]).buttons(computers)
    return screen.buttons([rules_button(game), practice_button(game)])


def options_menu(table: Table, game: AnyGame) -> Screen:
    screen = Screen().frame().text(f"## Options for {plain(game.title)}", "-# A change counts at once.")
    for option in options_that_matter(table, game):
        current = chosen(table, option)
        values = [
            discord.SelectOption(label=_setting(option, value), value=value, default=value == current)
            for value in option.values
        ]
        screen.text(f"**{plain(option.title)}**", plain(option.description))
        screen.menu(Control(Verb.SET_OPTION, table.id, detail=option.key), option.title, values)
    return screen.beside(
        button("Rename", Control(Verb.EDIT_TITLE, table.id)), "**Name**", plain(title_of(table))
    )


def guest_list(table: Table, game: AnyGame, reader: int) -> Screen:
    screen, room = Screen().frame().text("### Invite"), free_seats(table, game)
    if room > 0:
        screen.text("Whoever you pick is mentioned here, and a seat is held for them.")
        screen.member_menu(Control(Verb.INVITE, table.id, serial=table.version), "Invite members…", room)
    else:
        screen.text("Every seat is taken or held.")
    screen.text(f"-# Held for {plain(listed(table.invited.values()))}" * bool(table.invited))
    screen.text("-# To keep everybody else out, change **Open to** under **Options**.")
    others = {str(each): table.names[seat] for seat, each in table.people.items() if each != reader}
    others |= {each: f"{name} (invited)" for each, name in table.invited.items()}
    if others:
        screen.text("### Remove", "They are told, and stay out unless you invite them again.")
        entries = [discord.SelectOption(label=name, value=each) for each, name in others.items()]
        screen.menu(Control(Verb.REMOVE_GUEST, table.id), "Remove somebody…", entries)
    return screen
