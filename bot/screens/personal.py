"""A user's own pages: their settings, their time away and their games."""

from collections.abc import Mapping, Sequence

from bot.screens.controls import Control, Verb
from bot.screens.screen import STONE, Screen, button, link_button, main_button
from bot.screens.text import clipped, moment, plain
from bot.tables import Now, clocks
from games.core import AnyGame
from games.core.wording import listed
from persistence import Cover, Profile, Status, Table

_GAMES_TO_A_PAGE = 8


def settings_page(profile: Profile, now: Now) -> Screen:
    quiet = profile.quiet_from != profile.quiet_until
    hours = " to ".join(f"{at // 60:02}:{at % 60:02}" for at in (profile.quiet_from, profile.quiet_until))
    screen = Screen().frame(STONE)
    screen.text(
        "## Your settings",
        f"**Your turn comes** {'by DM' if profile.wants_dms else 'as a mention in the channel'}",
        f"**Reminders** {'on' if profile.wants_reminders else 'off'}",
        f"**A menu pick that is final** {'asks first' if profile.confirms_picks else 'counts at once'}",
        f"**Tips for a game that is new to you** {'on' if profile.wants_tips else 'off'}",
        f"**Time zone** {plain(profile.time_zone or 'not set, so UTC')}",
        f"**Quiet hours** {hours if quiet else 'none'}",
        f"**Away** until {moment(profile.away_until)}" * (profile.away_until > now.wall),
    )
    return screen.text(
        "-# In quiet hours your turn arrives without a sound and reminders wait, except in live games. "
        "To change something, type `/settings` and pick it."
    )


def away_page(until: float) -> Screen:
    return (
        Screen()
        .text(f"🌴 Your clocks are stopped until {moment(until)}. You can still play whenever you like.")
        .buttons([button("I am back", Control(Verb.COME_BACK))])
    )


def waiting_first(tables: Sequence[Table], user_id: int) -> list[Table]:
    """Those that have waited longest for the user come first."""

    def urgency(table: Table) -> tuple[bool, float]:
        player = table.players[table.seat_of(user_id) or 0]
        return (False, player.clock_from) if player.waiting else (True, -table.updated_at)

    return sorted(tables, key=urgency)


def games_page(
    tables: Sequence[Table], games: Mapping[str, AnyGame], user_id: int, now: Now, page: int = 0
) -> Screen:
    screen = Screen().frame(STONE).text("## Your games")
    if not tables:
        return screen.text(
            "You are in no game just now. Start one with `/newgame` in a server, or try `/practice`."
        )
    pages = -(-len(tables) // _GAMES_TO_A_PAGE)
    page = min(page, pages - 1)
    for table in waiting_first(tables, user_id)[page * _GAMES_TO_A_PAGE :][:_GAMES_TO_A_PAGE]:
        title = games[table.game].title if table.game in games else table.game
        _add_game(screen, table, title, table.seat_of(user_id) or 0, now)
    if pages > 1:
        screen.text(f"-# Page {page + 1} of {pages}").buttons(
            button(label, Control(Verb.MY_GAMES, detail=str(target)))
            for label, target in (("‹ Previous", page - 1), ("Next ›", page + 1))
            if 0 <= target < pages
        )
    return screen


def _add_game(screen: Screen, table: Table, title: str, seat: int, now: Now) -> None:
    player, heading = table.players[seat], f"**{plain(title)}** in <#{table.channel_id}>"
    if table.is_practice:
        heading = f"**{plain(title)}** practice"
    elif table.status is Status.LOBBY:
        link = f"https://discord.com/channels/{table.guild_id}/{table.channel_id}"
        screen.beside(link_button("Lobby", link), heading, "-# Not started yet")
        return
    paused = " · paused: it has no board" * bool(table.trouble)
    if player.cover is Cover.SEAT:
        status = "🤖 The computer is standing in for you"
    elif player.waiting:
        deadline = clocks.deadline(table, seat, now)
        status = "⏳ **Your turn**" + (f" · deadline <t:{int(deadline)}:R>" if deadline else "")
    else:
        awaited = listed(each.name for each in table.players if each.waiting)
        status = f"-# Waiting for {plain(clipped(awaited, 80))}"
    control = Control(Verb.PANEL, table.id)
    screen.beside(
        main_button("Play", control) if player.waiting else button("Open", control), heading, status + paused
    )
