"""Discord resets the token of a bot that connects too often in a day, which a crash loop soon would.

Discord itself keeps the count, so this works on a host that wipes its disk.
"""

import asyncio
import logging

import discord

logger = logging.getLogger(__name__)


def seconds_to_wait(total: int, remaining: int, resets_in: float, shards: int) -> float:
    """Nothing until half the allowance is gone. The rest, bar a tenth, is spread over the rest of the day."""
    if 2 * remaining >= total:
        return 0
    starts_left = (remaining - total // 10) // shards
    return resets_in / max(starts_left, 1)


async def pace_identifies(http: discord.http.HTTPClient, shards: int | None) -> int | None:
    """`shards` is how many this process runs, or None for as many as Discord advises. Returns that advice."""
    try:
        advised, _, limit = await http.get_bot_gateway()
    except (discord.GatewayNotFound, discord.HTTPException) as error:
        logger.warning("Could not learn how often the bot has connected today: %s", error)
        return None
    wait = seconds_to_wait(limit["total"], limit["remaining"], limit["reset_after"] / 1000, shards or advised)
    if wait:
        logger.warning(
            "Only %d of today's %d connections to Discord are left. Is the bot restarting over and over? "
            "Waiting %.0f s, so that Discord does not reset the token.",
            *(limit["remaining"], limit["total"], wait),
        )
        await asyncio.sleep(wait)
    return advised
