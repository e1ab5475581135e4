"""What each of Discord's errors means for a delivery."""

import aiohttp
import discord

DISCORD_FAILURES = (discord.HTTPException, aiohttp.ClientError, OSError)
"""All the ways in which a call to Discord can fail."""

UNKNOWN_MESSAGE = 10008
UNKNOWN_CHANNEL = 10003
UNKNOWN_MEMBER = 10007
THREAD_ARCHIVED = 50083
DMS_QUARANTINED = 20026
UPLOADS_LIMITED = 400001

CANNOT_BE_EDITED = {UNKNOWN_MESSAGE, UNKNOWN_CHANNEL, THREAD_ARCHIVED, 50005}
"""The last is for another author's message, as all are once the host has moved to a new application."""

UNREADABLE = "I could not open this game, so its clocks have stopped. They start afresh with the next board."
"""The one trouble that is not the channel's."""

BANNED = "HTTP 429: Cloudflare has banned this host's address for a while"

_TOO_MANY_REQUESTS = 429
_OUT_OF_SERVICE = {40001, 40004, 40006, 40333, 50014, 110001, 130000}
"""For the whole bot: its token is void, Cloudflare blocks it, or Discord is overloaded or switched off."""
_TOO_FAST = {20016, 20022, 20028, 20029, 30046, 40003, 40062}
_OUR_FAULT = {50035, 50006, 50109, 50151, 30015, 40005, 50045}

_NO_DMS = {50007, 50278, 10013, 50001, 50033}

_UPLOADS = {
    UPLOADS_LIMITED: "Discord has limited uploads in this server",
    20009: "Discord's content filter blocked it",
    **dict.fromkeys((40005, 50045), "it is too large for Discord"),
    **dict.fromkeys((50046, 50110, 50123, 50138, 50146), "Discord would not take it"),
}

_CHANNEL_GONE = "The game's channel is gone, so there is no board."
_NO_ACCESS = (
    "I cannot see the game's channel. If it is a private thread, mention me in it. Otherwise ask a moderator "
    "to see that I am in the server, with View Channel."
)
_NO_PERMISSION = (
    "I may not post the board. Ask a moderator to allow me Send Messages, Embed Links and Attach Files in "
    "the game's channel, and for a thread Send Messages in Threads."
)
_THREAD_LOCKED = "The game's thread is locked. Ask a moderator to unlock it."
_MEANWHILE = "The clocks have stopped. You can still play from your panel, or use /move in another channel."
_CHANNEL_TROUBLE = {
    **dict.fromkeys((UNKNOWN_CHANNEL, 10004, 50055), _CHANNEL_GONE),
    **dict.fromkeys((50001, 40007), _NO_ACCESS),
    50013: _NO_PERMISSION,
    160005: _THREAD_LOCKED,
    THREAD_ARCHIVED: _THREAD_LOCKED,  # A new message would have woken any other.
    **dict.fromkeys((40058, 50008, 50024), "The game's channel is of a kind that takes no messages."),
    50009: "The server's verification level keeps me out. Ask a moderator to give me a role.",
    200000: "The server's AutoMod blocks the board. Ask a moderator to look, then use /board.",
    240000: "Discord's link filter blocks the board, perhaps for a player's name.",
}


def is_a_ban(error: BaseException | None) -> bool:
    """Cloudflare has shut out the host's address. Discord's own limits come with a code, or are waited out
    by discord.py."""
    return isinstance(error, discord.HTTPException) and (error.status, error.code) == (_TOO_MANY_REQUESTS, 0)


def may_be_an_outage(error: Exception) -> bool:
    """It says nothing of the message. Only another call can tell whether it says anything of the channel."""
    if not isinstance(error, discord.HTTPException):
        return isinstance(error, DISCORD_FAILURES)
    is_not_discords_own = error.code == 0 and error.status in (401, 403, _TOO_MANY_REQUESTS)
    return error.status >= 500 or is_not_discords_own or error.code in _OUT_OF_SERVICE


def is_lasting(error: Exception) -> bool:
    """Discord has looked at the call and said no, with no hint that waiting will help."""
    if not isinstance(error, discord.HTTPException) or may_be_an_outage(error):
        return False
    # A send meets an unknown message if the one with its nonce has just been deleted.
    return error.status != _TOO_MANY_REQUESTS and error.code not in {*_TOO_FAST, UNKNOWN_MESSAGE}


def may_pass(error: Exception) -> bool:
    """False for a message that Discord will never accept."""
    return not (isinstance(error, discord.HTTPException) and error.code in _OUR_FAULT)


def means_closed_dms(error: discord.HTTPException) -> bool:
    return error.code in {*_NO_DMS, DMS_QUARANTINED} or (error.status == 403 and is_lasting(error))


def is_the_users_choice(error: discord.HTTPException) -> bool:
    """Of closed DMs. Any other cause is worth the host's notice."""
    return error.code in _NO_DMS


def upload_trouble(error: discord.HTTPException) -> str | None:
    """Why a picture or a file was refused, if the message would be taken without it."""
    return _UPLOADS.get(error.code)


def channel_trouble(error: discord.HTTPException) -> str | None:
    """What to tell the players, if trying again will not help until somebody acts."""
    trouble = _CHANNEL_TROUBLE.get(error.code)
    return trouble and f"{trouble} {_MEANWHILE}"


def unexplained_trouble(error: Exception) -> str:
    """What to tell the players of a failure that has no remedy of its own."""
    if not is_lasting(error):
        return f"Discord is not taking the board just now, and I will keep trying. {_MEANWHILE}"
    return f"Discord refuses the board ({in_discords_words(error)}). Tell whoever runs the bot. {_MEANWHILE}"


def in_discords_words(error: Exception, longest: int = 120) -> str:
    """On one line. Cloudflare's pages are left out: they are long, and hold the host's address."""
    if not isinstance(error, discord.HTTPException):
        return "no answer"
    if is_a_ban(error):
        return BANNED
    if not error.code:
        return f"HTTP {error.status}"
    return f"error {error.code}: {' '.join(error.text.split())}"[:longest]
