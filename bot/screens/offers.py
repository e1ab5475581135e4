"""The offer of a seat to a substitute, and the invitation to a new lobby. Both ring."""

from collections.abc import Collection

from bot.screens.controls import Control, Verb
from bot.screens.rings import mentions
from bot.screens.screen import Screen, button, main_button
from bot.screens.text import plain, table_label
from bot.tables import Member
from bot.tables.seats import Offer
from games.core import AnyGame
from persistence import Table


def seat_offer(table: Table, game: AnyGame, offer: Offer) -> Screen:
    terms = f"{offer.to}/{offer.by.id}/{offer.by.is_moderator:d}"
    control = Control(Verb.ACCEPT_SEAT, table.id, offer.seat, offer.tenure, terms)
    holder = plain(table.names[offer.seat])
    return (
        Screen()
        .text(
            f"<@{offer.to}>, will you take over from {holder} in {table_label(table, game.title)}?",
            "You get their hand, a DM whenever it is your turn, and the seat's result.",
            "-# To leave a seat is a loss, even to a substitute.",
        )
        .buttons([main_button("Accept", control), button("Decline", control.to(Verb.REFUSE_SEAT, terms))])
    )


def rematch_ring(table: Table, game: AnyGame, invited: Collection[int]) -> Screen:
    """The lobby takes its place."""
    what = "a rematch" if table.rematch_of else "a game"
    host, label = plain(table.names[0]), table_label(table, game.title)
    line = f"{mentions(invited)} {label} – {host} invites you to {what}."
    return Screen().text(line).buttons([main_button("Join", Control(Verb.JOIN, table.id))])


def offer_in(control: Control) -> Offer:
    to, by, is_moderator = map(int, control.detail.split("/"))
    return Offer(control.table, control.seat, control.serial, Member(by, is_moderator=bool(is_moderator)), to)
