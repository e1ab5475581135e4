"""The offer of a seat to a substitute, and the invitation to a rematch. Both ring."""

from collections.abc import Collection

from bot.screens.controls import Control, Verb
from bot.screens.rings import mentions
from bot.screens.screen import Screen, button, main_button
from bot.screens.text import plain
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
            f"<@{offer.to}>, will you take over from {holder} in {plain(game.title)}?",
            "You get their hand, and a DM whenever it is your turn. They lose the seat.",
        )
        .buttons([main_button("Accept", control), button("Decline", control.to(Verb.REFUSE_SEAT, terms))])
    )


def rematch_ring(table: Table, game: AnyGame, invited: Collection[int]) -> Screen:
    """The lobby takes its place."""
    line = f"{mentions(invited)} {plain(f'{game.title} – {table.names[0]} invites you to a rematch.')}"
    return Screen().text(line).buttons([main_button("Join", Control(Verb.JOIN, table.id))])


def offer_in(control: Control) -> Offer:
    to, by, is_moderator = map(int, control.detail.split("/"))
    return Offer(control.table, control.seat, control.serial, Member(by, is_moderator=bool(is_moderator)), to)
