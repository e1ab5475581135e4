"""The buttons that open a player's panel, or their table's menu, from any other message."""

from bot.screens.controls import Control, Verb
from bot.screens.screen import Button, button, main_button


def turn_button(table_id: str, label: str = "Take my turn") -> Button:
    return main_button(label, Control(Verb.PANEL, table_id, detail="turn"))


def hand_button(table_id: str) -> Button:
    return button("My hand", Control(Verb.PANEL, table_id))


def more_button(table_id: str) -> Button:
    return button("More", Control(Verb.TABLE_MENU, table_id))
