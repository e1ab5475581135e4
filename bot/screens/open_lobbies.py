"""A server's open lobbies."""

from collections.abc import Mapping, Sequence

from bot.screens.controls import Control, Verb
from bot.screens.screen import STONE, Screen, link_button, main_button, page_of
from bot.screens.text import channel_url, clipped, place, plain, table_label
from bot.tables import Refusal
from bot.tables.guests import free_seats, require_welcome
from bot.tables.house_rules import ACCESS, PACE, chosen
from games.core import AnyGame
from games.core.wording import counted, listed
from persistence import Table

_TO_A_PAGE = 8


def lobbies_page(
    tables: Sequence[Table], games: Mapping[str, AnyGame], user_id: int, page: int = 0
) -> Screen:
    """Those that the user can join come first, and of them the newest."""
    screen = Screen().frame(STONE).text("## Open lobbies")
    if not tables:
        return screen.text("There is none that you can see just now. Open one with `/newgame`.")
    states = [(table, *_state(table, games[table.game], user_id)) for table in reversed(tables)]
    states.sort(key=lambda each: not each[1])
    shown, page, pages = page_of(states, _TO_A_PAGE, page)
    for table, can_join, state in shown:
        join = main_button("Join", Control(Verb.JOIN_FROM_LIST, table.id))
        screen.beside(
            join if can_join else link_button("Lobby", channel_url(table)),
            f"**{table_label(table, games[table.game].title)}** in {place(table)}",
            f"-# {plain(clipped(listed(table.names), 80))} · pace: {chosen(table, PACE)} · {state}",
        )
    screen.text("-# Joining brings you a DM whenever it is your turn.")
    return screen.page_turners(Control(Verb.LOBBIES), page, pages)


def _state(table: Table, game: AnyGame, user_id: int) -> tuple[bool, str]:
    if table.seat_of(user_id) is not None:
        return False, "you are in"
    if str(user_id) in table.invited:
        return True, "a seat is held for you"
    try:
        require_welcome(table, game, user_id)
    except Refusal:
        is_closed = user_id in table.barred or chosen(table, ACCESS) != ACCESS.default
        return False, "by invitation" if is_closed else "full"
    return True, f"{counted(free_seats(table, game), 'seat')} free"
