"""The slash commands."""

from collections.abc import Awaitable, Callable
from typing import Any, Literal, TypeAlias, TypeVar

import discord
from discord import app_commands
from discord.app_commands import Choice, describe

from bot.commands import (
    agreeing,
    cards,
    guests,
    lobbies,
    personal,
    practising,
    reading,
    seating,
    stats,
    suggestions,
    table_menu,
    turns,
    upkeep,
)
from bot.commands.call import Call, answer
from bot.services import Services
from bot.tables import Refusal, titles
from bot.tables.house_rules import PACE
from games.core import AnyGame

Interaction: TypeAlias = discord.Interaction[Any]
Tree: TypeAlias = app_commands.CommandTree[Any]
Suggester: TypeAlias = Callable[[Call, str], Awaitable[list[Choice[str]]]]
Title: TypeAlias = app_commands.Range[str, 1, titles.LONGEST]
T = TypeVar("T")

_in_servers = app_commands.allowed_contexts(guilds=True, dms=False, private_channels=False)
_in_dms_too = app_commands.allowed_contexts(guilds=True, dms=True, private_channels=False)


def add_commands(tree: Tree, services: Services) -> None:
    listed: dict[str, list[tuple[str, str]]] = {}
    for heading, add in (("Playing", _add_playing), ("You", _add_personal), ("The table", _add_upkeep)):
        known = len(tree.get_commands())
        add(tree, services)
        listed[heading] = [(command.name, command.description) for command in tree.walk_commands()][known:]

    @tree.command(name="help", description="See what this bot does.")
    @_in_dms_too
    async def help_(interaction: Interaction) -> None:
        await answer(services, interaction, reading.show_help, listed)

    @tree.error
    async def refuse(interaction: Interaction, error: app_commands.AppCommandError) -> None:
        await answer(services, interaction, _explain, error)


async def _explain(_call: Call, error: app_commands.AppCommandError) -> None:
    """What discord.py turns down before any handler runs, and would leave unanswered."""
    if isinstance(error, app_commands.TransformerError) and isinstance(error.value, discord.User):
        raise Refusal("That user is not a member of this server. Pick somebody who is.")
    if isinstance(error, app_commands.CommandInvokeError):
        raise error
    raise Refusal("That command has changed or gone. Reload Discord, and see /help.")


def _suggesting(services: Services, option: str, source: Suggester) -> Callable[[T], T]:
    async def suggest(interaction: Interaction, typed: str) -> list[Choice[str]]:
        return await source(Call(services, interaction), typed)

    return app_commands.autocomplete(**{option: suggest})


def _picker_line(game: AnyGame) -> str:
    return f"{game.title} ({game.seat_range} players)" + f" · {game.tagline}" * bool(game.tagline)


def _add_playing(tree: Tree, services: Services) -> None:
    games = services.keeper.games.values()
    game_choices = app_commands.choices(
        game=[Choice(name=_picker_line(game), value=game.id) for game in games]
    )

    @tree.command(description="Open a lobby for a new game in this channel.")
    @describe(game="The game to play", invite="A member to hold a seat for", name="A name for the table")
    @game_choices
    @_in_servers
    async def newgame(
        interaction: Interaction, game: str, invite: discord.Member | None = None, name: Title | None = None
    ) -> None:
        await answer(services, interaction, lobbies.new_game, game, invite, name)

    @tree.command(description="List this server's open lobbies, and join one.")
    @_in_servers
    async def tables(interaction: Interaction) -> None:
        await answer(services, interaction, guests.show_lobbies)

    @tree.command(description="Learn a game by playing it at once, against computers in your DMs.")
    @describe(game="The game to learn")
    @game_choices
    @_in_dms_too
    async def practice(interaction: Interaction, game: str | None = None) -> None:
        await answer(services, interaction, practising.practise, game)

    @tree.command(description="Bring the board down to the end of the channel.")
    @_in_servers
    async def board(interaction: Interaction) -> None:
        await answer(services, interaction, upkeep.summon_board)

    @tree.command(description="See your hand, and take your turn if it has come.")
    @_in_servers
    async def hand(interaction: Interaction) -> None:
        await answer(services, interaction, turns.show_hand)

    @tree.command(description="Write a note on this channel's game, which only you see.")
    @_in_servers
    async def note(interaction: Interaction) -> None:
        await answer(services, interaction, table_menu.edit_note)

    @tree.command(description="Read all that has happened in this channel's game.")
    @_in_servers
    async def log(interaction: Interaction) -> None:
        await answer(services, interaction, reading.show_log)

    @tree.command(description="Learn how to play.")
    @describe(game="The game to read about; by default, this channel's")
    @game_choices
    @_in_dms_too
    async def rules(interaction: Interaction, game: str | None = None) -> None:
        await answer(services, interaction, reading.show_rules, game)

    @tree.command(description="Look up a card, agenda, office, Wonder or Decree.")
    @describe(name="Its name, or a few letters of it")
    @_suggesting(services, "name", cards.suggest)
    @_in_dms_too
    async def card(interaction: Interaction, name: str) -> None:
        await answer(services, interaction, cards.show_card, name)

    @tree.command(name="stats", description="See a member's games and wins, and this server's leaders.")
    @describe(member="Whose results; by default, yours", game="One game, with a longer leaderboard")
    @game_choices
    @_in_servers
    async def stats_(
        interaction: Interaction, member: discord.Member | None = None, game: str | None = None
    ) -> None:
        await answer(services, interaction, stats.show_stats, member, game)


def _add_personal(tree: Tree, services: Services) -> None:
    @tree.command(description="See all your games, those that wait for you first.")
    @_in_dms_too
    async def mygames(interaction: Interaction) -> None:
        await answer(services, interaction, personal.show_games)

    @tree.command(description="Choose how and when you are told of your turn.")
    @describe(
        notify="How you hear that it is your turn",
        reminders="Whether you are reminded of a turn that waits",
        timezone="A large city near you, for your quiet hours",
        quiet_hours='When your phone must not ring, like 22-8, or "off"',
        confirm="Whether a menu pick that cannot be undone waits for one more tap",
        tips="Whether a game that is new to you explains its rules as they come up",
    )
    @_suggesting(services, "timezone", suggestions.zones)
    @_in_dms_too
    async def settings(
        interaction: Interaction,
        notify: Literal["DM", "channel mention"] | None = None,
        reminders: Literal["on", "off"] | None = None,
        timezone: str | None = None,
        quiet_hours: str | None = None,
        confirm: Literal["on", "off"] | None = None,
        tips: Literal["on", "off", "from the start again"] | None = None,
    ) -> None:
        switches = (
            None if notify is None else notify == "DM",
            None if reminders is None else reminders == "on",
        )
        confirms = None if confirm is None else confirm == "on"
        await answer(
            services, interaction, personal.change_settings, *switches, timezone, quiet_hours, confirms, tips
        )

    @tree.command(description="Stop your clocks in all your games, for up to 30 days.")
    @describe(duration='For how long, like 5d, 1 week or 72h; "off" when you are back')
    @_in_dms_too
    async def away(interaction: Interaction, duration: str) -> None:
        await answer(services, interaction, personal.go_away, duration)

    @tree.command(description="Leave this channel's game, and let the computer play your seat.")
    @_in_servers
    async def resign(interaction: Interaction) -> None:
        await answer(services, interaction, seating.ask_to_resign)

    @tree.command(description="Offer your seat in this channel's game to another member.")
    @describe(
        member="Who is to take over",
        player="Instead of yours: for the host a computer's seat, for a moderator any",
    )
    @_suggesting(services, "player", suggestions.players)
    @_in_servers
    async def replace(interaction: Interaction, member: discord.Member, player: str | None = None) -> None:
        await answer(services, interaction, seating.offer_seat, member, player)

    @tree.command(description="Delete your user id, name and settings from all that this bot stores.")
    @_in_dms_too
    async def forgetme(interaction: Interaction) -> None:
        await answer(services, interaction, personal.ask_to_forget)


def _add_upkeep(tree: Tree, services: Services) -> None:
    @tree.command(description="Hold a seat in this channel's lobby for a member.")
    @describe(member="Who is to have it")
    @_in_servers
    async def invite(interaction: Interaction, member: discord.Member) -> None:
        await answer(services, interaction, guests.invite, member)

    @tree.command(description="Remove somebody from your lobby or, as a moderator, from a game.")
    @describe(player="Who is to go")
    @_suggesting(services, "player", suggestions.people)
    @_in_servers
    async def remove(interaction: Interaction, player: str) -> None:
        await answer(services, interaction, guests.remove, player)

    @tree.command(description="Give this channel's table another name.")
    @describe(name="Its new name")
    @_in_servers
    async def rename(interaction: Interaction, name: Title) -> None:
        await answer(services, interaction, table_menu.rename, name)

    @tree.command(description="Ask the others to stop this game's clocks.")
    @_in_servers
    async def pause(interaction: Interaction) -> None:
        await answer(services, interaction, agreeing.pause)

    @tree.command(description="End the pause in this channel's game.")
    @_in_servers
    async def resume(interaction: Interaction) -> None:
        await answer(services, interaction, agreeing.resume)

    @tree.command(name="pace", description="Ask the others to change the time for a turn.")
    @describe(pace="The new pace")
    @app_commands.choices(pace=[Choice(name=each, value=each) for each in PACE.values])
    @_in_servers
    async def pace_(interaction: Interaction, pace: str) -> None:
        await answer(services, interaction, agreeing.change_pace, pace)

    @tree.command(description="Bring a game to this channel from another in this server.")
    @describe(game="The game to move here")
    @_suggesting(services, "game", suggestions.games_to_move)
    @_in_servers
    async def move(interaction: Interaction, game: str) -> None:
        await answer(services, interaction, upkeep.move_here, game)

    @tree.command(description="Get the record of this channel's last game, once it is over.")
    @_in_servers
    async def export(interaction: Interaction) -> None:
        await answer(services, interaction, reading.export)

    @tree.command(description="Call off this channel's game, or ask the others to.")
    @_in_servers
    async def endgame(interaction: Interaction) -> None:
        await answer(services, interaction, upkeep.ask_to_end)
