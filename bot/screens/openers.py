"""The buttons that open a player's panel, or their table's menu, from any other message."""

from bot.screens.controls import Control, Verb
from bot.screens.screen import Button, button, main_button
from persistence import Status, Table


def turn_button(table_id: str, label: str = "Take my turn") -> Button:
    return main_button(label, Control(Verb.PANEL, table_id, detail="turn"))


def hand_button(table_id: str) -> Button:
    return button("My hand", Control(Verb.PANEL, table_id))


def menu_buttons(table: Table, label: str = "More") -> list[Button]:
    """One, if the table has a menu."""
    has_menu = table.status is Status.PLAYING and not table.is_practice
    return [button(label, Control(Verb.TABLE_MENU, table.id))] * has_menu
