"""What an answer must leave as it was, if it is to be taken back."""

from typing import NamedTuple

from games.duel.state import Duel


class Hidden(NamedTuple):
    wonder_deck: tuple[str, ...]
    face_down: tuple[int, ...]
    """It changes when a card is turned up, and when an Age is laid out."""
    boxes_seen: list[int]
    clues: list[dict[str, int]]
    """How many places each onlooker allows for each face-down component. A seat that only rearranges
    what it has seen learns nothing."""


def secrets(state: Duel) -> Hidden:
    piles = (state.spare_progress, state.agora.decrees, state.agora.conspiracies, state.pantheon.gods)
    return Hidden(
        wonder_deck=tuple(state.wonder_deck),
        face_down=tuple(state.structure.face_down),
        boxes_seen=[city.box_seen for city in state.cities],
        clues=[
            {name: len(places) for name, places in clues.items()} for pile in piles for clues in pile.clues
        ],
    )
