"""The slash commands."""

from typing import Any

import discord
from discord import app_commands

from bot.commands import lobbies, reading, turns, upkeep
from bot.commands.call import answering
from bot.screens.pages import help_page
from bot.services import Services

Interaction = discord.Interaction[Any]


def add_commands(tree: app_commands.CommandTree[Any], services: Services) -> None:
    games = services.keeper.games.values()
    game_choices = app_commands.choices(
        game=[
            app_commands.Choice(name=f"{game.title} ({game.seat_range} players)", value=game.id)
            for game in games
        ]
    )
    in_servers = app_commands.allowed_contexts(guilds=True, dms=False, private_channels=False)

    @tree.command(description="Open a lobby for a new game in this channel.")
    @app_commands.describe(game="The game to play")
    @game_choices
    @in_servers
    async def newgame(interaction: Interaction, game: str) -> None:
        async with answering(services, interaction) as call:
            await lobbies.new_game(call, game)

    @tree.command(description="Bring the board down to the end of the channel.")
    @in_servers
    async def board(interaction: Interaction) -> None:
        async with answering(services, interaction) as call:
            await upkeep.summon_board(call)

    @tree.command(description="See your hand, and take your turn if it has come.")
    @in_servers
    async def hand(interaction: Interaction) -> None:
        async with answering(services, interaction) as call:
            await turns.show_hand(call)

    @tree.command(description="Read all that has happened in this channel's game.")
    @in_servers
    async def log(interaction: Interaction) -> None:
        async with answering(services, interaction) as call:
            await reading.show_log(call)

    @tree.command(description="Learn how to play.")
    @app_commands.describe(game="The game to read about; by default, this channel's")
    @game_choices
    async def rules(interaction: Interaction, game: str | None = None) -> None:
        async with answering(services, interaction) as call:
            await reading.show_rules(call, game)

    @tree.command(description="Call off this channel's game, as its host or a moderator.")
    @in_servers
    async def endgame(interaction: Interaction) -> None:
        async with answering(services, interaction) as call:
            await upkeep.ask_to_end(call)

    @tree.command(name="help", description="See what this bot does.")
    async def help_(interaction: Interaction) -> None:
        async with answering(services, interaction) as call:
            commands = [(command.name, command.description) for command in tree.walk_commands()]
            await call.tell(help_page(games, commands))
