"""/stats."""

import asyncio

import discord

from bot.commands.call import Call
from bot.screens.stats import stats_page
from bot.tables import Member
from bot.tables.ratings import careers


async def show_stats(call: Call, member: discord.Member | None, game_id: str | None) -> None:
    await call.begin_private()
    services = call.services
    games = [services.game(game_id)] if game_id else services.keeper.games.values()
    finished = await services.directory.finished_in_guild(call.guild_id)
    by_game = {
        game.title: await asyncio.to_thread(careers, [table for table in finished if table.game == game.id])
        for game in games
    }
    await call.show(stats_page(Member(member.id, member.display_name) if member else call.member, by_game))
