"""What an answer must leave as it was, if it is to be taken back."""

from typing import NamedTuple

from games.senator.state import Senator


class Hidden(NamedTuple):
    """Not the forum: agendas go back to it in plain sight, and are drawn only straight after a shuffle."""

    event_deck: tuple[str, ...]


def secrets(state: Senator) -> Hidden:
    return Hidden(tuple(state.event_deck))
