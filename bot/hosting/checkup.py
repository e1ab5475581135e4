"""Looks for all that would stop the bot or lose its games. It changes nothing."""

import asyncio
from collections.abc import AsyncIterator, Iterator

import aiohttp
import discord

from bot.delivery.failures import BANNED, is_a_ban
from bot.hosting.disks import warning_about
from bot.hosting.findings import Finding
from bot.hosting.identifies import seconds_to_wait
from bot.hosting.sharing import warning_about_sharing
from bot.hosting.tokens import REFUSED_TOKEN, token_mistake
from bot.owners_cards import read_card_file
from bot.settings import Settings, SettingsError, load_settings, misspelt_settings
from bot.text_files import UnreadableFile
from games.core import BadCards
from games.registry import GAMES
from persistence import Database, StorageError

_PATIENCE = 20


async def check_up(channel_id: int | None = None, user_id: int | None = None) -> AsyncIterator[Finding]:
    """Given a channel or a user, it also tries the bot's messages there."""
    try:
        settings = load_settings()
    except SettingsError as error:
        yield Finding("Settings", f"{error}\nThe other checks need the settings, so mend this first.")
        return
    slips = misspelt_settings()
    yield Finding("Settings", "\n".join(slips) or "Every value is valid.", is_well=not slips)
    yield await _database(settings)
    for finding in _card_files(settings):
        yield finding
    token = settings.discord_token.get_secret_value()
    yield (verdict := await _token(token))
    if (channel_id or user_id) and not verdict.is_well:
        yield Finding("Messages", "Not tried. Mend the above first.")
    elif channel_id or user_id:
        from bot.hosting.trial import try_messages

        async for finding in try_messages(token, GAMES, channel_id, user_id):
            yield finding


async def _database(settings: Settings) -> Finding:
    try:
        database = Database(settings.database_url)
        try:
            await database.check()
            state = await _state_of(database)
        finally:
            await database.close()
    except StorageError as error:
        return Finding("Database", f"{error}\nDATABASE_URL says which database is used.")
    is_shared = 0 < len(settings.shard_ids or ()) < (settings.shard_count or 0)
    warning = warning_about(database.path) or (warning_about_sharing(database) if is_shared else None)
    return Finding("Database", warning or f"Games are kept in {database.description}, {state}.", not warning)


async def _state_of(database: Database) -> str:
    if await database.revision() is None:
        return "which the bot will set up when it starts"
    await database.look_for_damage()
    if await database.is_current():
        return "which is up to date"
    return "which the bot will back up and upgrade when it starts"


def _card_files(settings: Settings) -> Iterator[Finding]:
    if not settings.card_files:
        yield Finding("Cards", "Only the built-in ones are on offer.", is_well=True)
    for game_id, path in settings.card_files.items():
        warnings: list[str] = []
        try:
            read_card_file(GAMES[game_id], path, warnings.append)
        except UnreadableFile as error:
            yield Finding("Cards", f"{error} Mend {game_id.upper()}_CARDS, or unset it.")
        except BadCards as error:
            yield Finding("Cards", f"{error.mistakes[0]}\nTo see every mistake: senatus cards check {path}")
        else:
            yield Finding("Cards", " ".join([f"{path} has no mistakes.", *warnings]), is_well=True)


async def _token(token: str) -> Finding:
    if mistake := token_mistake(token):
        return Finding("Token", mistake)
    http = discord.http.HTTPClient(asyncio.get_running_loop())
    try:
        async with asyncio.timeout(_PATIENCE):
            return await _ask_discord(http, token)
    except discord.LoginFailure:
        return Finding("Token", REFUSED_TOKEN)
    except (aiohttp.ClientError, OSError, discord.DiscordException) as error:
        cause = BANNED if is_a_ban(error) else str(error).replace(token, "").partition("\n")[0] or "no answer"
        return Finding("Token", f"Cannot reach Discord to check it ({cause:.200}). Check the network.")
    except (KeyError, TypeError):
        return Finding("Token", "Something other than Discord answered. Check the network and any proxy.")
    finally:
        await http.close()


async def _ask_discord(http: discord.http.HTTPClient, token: str) -> Finding:
    """Through the REST API alone, so it is safe beside a running bot and uses up no connection."""
    name = (await http.static_login(token))["username"]
    if (await http.application_info()).get("interactions_endpoint_url"):
        return Finding(
            "Token",
            f"Discord sends {name}'s clicks to a web address, so the bot would get none. In the developer "
            "portal, under General Information, clear Interactions Endpoint URL.",
        )
    shards, _, limit = await http.get_bot_gateway()
    if seconds_to_wait(limit["total"], limit["remaining"], limit["reset_after"] / 1000, shards):
        return Finding(
            "Token",
            f"{name} has only {limit['remaining']} of today's {limit['total']} connections left, so it will "
            "be slow to start. Look in its log for why it keeps restarting.",
        )
    return Finding("Token", f"Discord accepts it, for {name}.", is_well=True)
