"""What a phone shows when it rings for a turn.

The notification of a Components V2 message has no text. So each of these is posted as a plain message, and
then edited into the panel or the board. A crash can fall in between, so each makes sense alone and has a
button that works. A `reason` is what `Scene.reason_to_call` gives, and holds no secret.
"""

from collections.abc import Collection, Mapping

from bot.screens.controls import Control, Verb
from bot.screens.openers import turn_button
from bot.screens.screen import Screen, main_button
from bot.screens.text import place, plain
from bot.tables import Outlook
from games.core import Seat
from games.core.wording import listed
from persistence import Status, Table


def whereabouts(outlook: Outlook) -> str:
    """Tells one game from another of the same title, in a DM."""
    table = outlook.table
    others = listed(plain(name) for seat, name in enumerate(table.names) if seat != outlook.reader)
    return f"With {others}" + f" in {place(table)}" * (not table.is_practice)


def mentions(user_ids: Collection[int | None]) -> str:
    return " ".join(f"<@{user_id}>" for user_id in user_ids)


def direct_ring(outlook: Outlook, reason: str) -> Screen:
    assert outlook.reader is not None
    control = Control(Verb.PANEL_HERE, outlook.table.id, outlook.reader, outlook.serial)
    screen = Screen().text(plain(reason), whereabouts(outlook))
    return screen.buttons([main_button(_label(outlook.table), control)])


def public_ring(table: Table, reasons: Mapping[Seat, str]) -> Screen:
    called: dict[str, list[int | None]] = {}
    for seat, reason in reasons.items():
        called.setdefault(reason, []).append(table.players[seat].user_id)
    screen = Screen().text(*(f"{mentions(users)} {plain(reason)}" for reason, users in called.items()))
    return screen.buttons([turn_button(table.id, _label(table))])


def _label(table: Table) -> str:
    return "Take my turn" if table.status is Status.PLAYING else "See the result"
