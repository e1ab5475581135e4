"""A user's own pages: their settings, their time away and their games."""

from collections.abc import Mapping, Sequence

from bot.screens.controls import Control, Verb
from bot.screens.screen import STONE, Screen, button, link_button, main_button, page_of
from bot.screens.text import channel_url, clipped, leading, moment, place, plain, table_label
from bot.tables import Now, clocks
from bot.tables.seats import other_names
from bot.tables.titles import title_of
from games.core import AnyGame
from games.core.wording import listed
from persistence import Cover, Pause, Profile, Status, Table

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


def away_page(until: float, cut_short: Sequence[tuple[Table, float]] = ()) -> Screen:
    """`cut_short` has the games whose budget of time away ends sooner, each with when."""
    screen = Screen().text(
        f"🌴 Your clocks are stopped until {moment(until)}. You can still play whenever you like."
    )
    lines = [f"- {plain(title_of(table))}: <t:{int(sooner)}:f>" for table, sooner in cut_short]
    if lines:
        shown = leading(lines, 2500)
        screen.text(
            "⚠️ A game with a clock allows only so much time away, so these start again sooner:",
            *shown,
            "- and more: see their boards" * (shown != lines),
        ).text("For longer, ask the others for a `/pause`.")
    screen.text("-# If a game waits long for you, the others can vote for a stand-in until you are back.")
    return screen.buttons([button("I am back", Control(Verb.COME_BACK))])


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
    shown, page, pages = page_of(waiting_first(tables, user_id), _GAMES_TO_A_PAGE, page)
    for table in shown:
        title = games[table.game].title if table.game in games else table.game
        _add_game(screen, table, title, table.seat_of(user_id) or 0, now)
    return screen.page_turners(Control(Verb.MY_GAMES), page, pages)


def _add_game(screen: Screen, table: Table, title: str, seat: int, now: Now) -> None:
    player, rivals = table.players[seat], [clipped(name, 14) for name in other_names(table, seat)]
    heading = f"**{table_label(table, title)}**"
    company = f"-# {f'With {plain(listed(rivals))} in' if rivals else 'In'} {place(table)}"
    if table.status is Status.LOBBY:
        screen.beside(link_button("Lobby", channel_url(table)), heading, company, "-# Not started yet")
        return
    paused = (
        " · paused: it has no board" if table.trouble else " · ⏸️ paused" * (table.pause is not Pause.NONE)
    )
    if player.cover is Cover.SEAT:
        status = "🤖 The computer is standing in for you"
    elif player.waiting:
        deadline = clocks.deadline(table, seat, now)
        status = "⏳ **Your turn**" + (f" · deadline <t:{int(deadline)}:R>" if deadline else "")
    else:
        awaited = listed(each.name for each in table.players if each.waiting)
        status = f"-# Waiting for {plain(clipped(awaited, 40))}"
    control = Control(Verb.PANEL, table.id)
    opener = main_button("Play", control) if player.waiting else button("Open", control)
    screen.beside(opener, heading, company, status + paused)
