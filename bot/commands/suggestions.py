"""What the slash commands suggest while somebody types."""

import asyncio

from discord.app_commands import Choice

from bot.commands.call import Call
from bot.commands.cities import cities_like
from bot.commands.matching import best_matches, folded
from bot.commands.typed import time_zones
from bot.commands.upkeep import movable_games
from bot.screens.text import clipped
from bot.tables.titles import title_of
from games.core.wording import listed


async def zones(_call: Call, typed: str) -> list[Choice[str]]:
    return await asyncio.to_thread(_zones, typed)


def _zones(typed: str) -> list[Choice[str]]:
    """Zones that are named so come first, since not all are named after a large city."""
    wanted = folded(typed)
    named = {zone: zone for zone in time_zones() if wanted and f" {wanted} " in f" {folded(zone)} "}
    named |= {f"{city.name} ({city.zone})": city.zone for city in cities_like(typed)}
    named |= {zone: zone for zone in time_zones() if wanted in folded(zone) and zone not in named.values()}
    return [Choice(name=name.replace("_", " "), value=zone) for name, zone in named.items()][:25]


async def players(call: Call, typed: str) -> list[Choice[str]]:
    """Those whose seats the computer plays, or for a moderator all."""
    table = await call.services.keeper.store.in_channel(call.channel_id)
    seats = table.players if table else []
    names = [player.name for player in seats if player.is_automatic or call.member.is_moderator]
    return [Choice(name=name, value=name) for name in best_matches(typed, names)]


async def people(call: Call, typed: str) -> list[Choice[str]]:
    """The others who are seated or invited."""
    table = await call.services.keeper.store.in_channel(call.channel_id)
    if table is None:
        return []
    ids = {table.names[seat]: str(each) for seat, each in table.people.items() if each != call.user_id}
    ids |= {f"{name} (invited)": each for each, name in table.invited.items()}
    return [Choice(name=name, value=ids[name]) for name in best_matches(typed, ids)]


async def games_to_move(call: Call, typed: str) -> list[Choice[str]]:
    games, ids = call.services.keeper.games, {}
    for table in await movable_games(call):
        title = games[table.game].title if table.game in games else table.game
        channel = getattr(call.interaction.client.get_channel(table.channel_id), "name", None)
        where = "paused" if table.trouble else f"in #{channel}" if channel else "in a thread"
        ids[f"{clipped(f'{title_of(table)}: {title}, {where}: {listed(table.names)}', 85)} ({table.id})"] = (
            table.id
        )
    return [Choice(name=name, value=ids[name]) for name in best_matches(typed, ids)]
