"""A table's pictures, shown one at a time."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from bot.screens.controls import Control
from bot.screens.screen import Button, button
from bot.tables import Line, Outlook
from bot.tables.catch_up import after_own_move
from bot.tables.log_lines import standing_events
from games.core import Picture, Seat

_MOST_BUTTONS = 3


@dataclass(frozen=True, slots=True)
class Gallery:
    pictures: Mapping[str, Picture]
    """By file name."""
    of_the_table: int
    """So many come first. The rest are of the reader's hand."""

    @property
    def titles(self) -> list[str]:
        return [each.title or f"Picture {number}" for number, each in enumerate(self.pictures.values(), 1)]

    def find(self, title: str) -> int:
        """The first picture serves for one that is no longer there."""
        return self.titles.index(title) if title in self.titles else 0

    def only(self, index: int) -> dict[str, Picture]:
        return dict(list(self.pictures.items())[index : index + 1])

    def buttons(self, shown: int, control_for: Callable[[str], Control]) -> list[Button]:
        """For the other pictures. Of many, those that follow the one shown."""
        count = len(self.pictures)
        following = [(shown + step) % count for step in range(1, count)][:_MOST_BUTTONS]
        return [button(self.titles[index], control_for(self.titles[index])) for index in sorted(following)]


def table_gallery(outlook: Outlook, lines: Sequence[Line] = ()) -> Gallery:
    """Marked as for the first person whom the game waits for, so that their panel shows the same drawing."""
    seat = outlook.table.first_awaited
    pictures = outlook.pictures if seat is None else _marked(outlook, seat, lines)
    return Gallery(pictures, len(pictures))


def own_gallery(outlook: Outlook, lines: Sequence[Line]) -> Gallery:
    assert outlook.reader is not None
    if outlook.outcome:
        return table_gallery(outlook)
    pictures = _marked(outlook, outlook.reader, lines)
    return Gallery(pictures | outlook.hand_pictures(standing_events(lines)), len(pictures))


def _marked(outlook: Outlook, seat: Seat, lines: Sequence[Line]) -> dict[str, Picture]:
    since = outlook.table.players[seat].last_move_at
    return outlook.marked_pictures(
        after_own_move(outlook, seat, standing_events(lines, since, public_only=True))
    )
