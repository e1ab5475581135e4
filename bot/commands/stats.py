"""/stats."""

import asyncio

import discord

from bot.commands.call import Call
from bot.screens.screen import Screen
from bot.screens.stats import leaders_shown, stats_page
from bot.tables import Member
from bot.tables.paces import MINUTE
from bot.tables.ratings import Career, careers


async def show_stats(call: Call, member: discord.Member | None, game_id: str | None) -> None:
    await call.begin_private()
    services = call.services
    games = [services.game(game_id)] if game_id else services.keeper.games.values()
    finished = await services.directory.finished_in_guild(call.guild_id)
    former = await services.directory.former_holders_in_guild(call.guild_id)

    def work_out() -> tuple[dict[str, dict[int, Career]], set[int]]:
        found = {
            game.title: careers((each for each in finished if each.game == game.id), former) for game in games
        }
        finished.clear()  # Freeing thousands of tables takes time too.
        return found, leaders_shown(found)

    by_game, leaders = await asyncio.to_thread(work_out)
    whose = Member(member.id, member.display_name) if member else call.member
    first = await _page(call, whose, by_game, leaders)
    await call.show(first)
    # Asking Discord for 25 nicknames takes seconds, so the page comes first.
    services.delivery.wake(*await services.nickname_checker.check(call.guild_id, leaders, MINUTE))
    if (second := await _page(call, whose, by_game, leaders)).texts != first.texts:
        await call.show(second)


async def _page(
    call: Call, whose: Member, by_game: dict[str, dict[int, Career]], leaders: set[int]
) -> Screen:
    for user_id, nickname in (await call.services.nicknames.of_each(call.guild_id, leaders)).items():
        for found in by_game.values():
            if user_id in found:
                found[user_id].name = nickname.name
    return stats_page(whose, by_game)
