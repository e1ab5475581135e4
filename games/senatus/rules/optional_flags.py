"""Seat and Favor flags that a player's Hidden Agendas speak against.

A question at the flag would show the table that such an agenda is held. So it is put before the card is
shown, as a part of choosing the action, which nobody else sees.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import combinations

from games.core import Seat, revised
from games.senatus.cards import Playable, Senator
from games.senatus.effects import Effect
from games.senatus.effects.flags import OptionalFlag
from games.senatus.state import Senatus


@dataclass(frozen=True, slots=True)
class Forgo:
    flags: tuple[int, ...]
    """Their places among the card's flags."""


@revised
def flags_in_doubt(state: Senatus, seat: Seat, card: Playable) -> list[int]:
    """The places of those that could be taken unasked. Only the first thing on a card meets a known board."""
    board, places = state.board, []
    wary = [name for name in state.secrets[seat].agendas if name in board.cards.wary_agendas]
    if not wary or board.asks_about_flags[seat]:
        return []
    for place, flag in enumerate(card.flags):
        if isinstance(flag, OptionalFlag) and any(board.cards.agendas[name].shuns(flag) for name in wary):
            comes_first = place == 0 and not (isinstance(card, Senator) and card.effects)
            if not comes_first or (flag.is_routine(board, seat) and flag.options(board, seat)):
                places.append(place)
    return places


def ways_to_forgo(card: Playable, places: list[int]) -> list[Forgo]:
    """From none of these flags to all of them. Of two like flags, either stands for both."""
    ways = (way for count in range(len(places) + 1) for way in combinations(places, count))
    return [*{tuple(card.flags[place] for place in way): Forgo(way) for way in ways}.values()]


def resolution_without(card: Playable, forgone: Iterable[int]) -> tuple[Effect, ...]:
    first_flag = len(card.effects) if isinstance(card, Senator) else 0
    dropped = {first_flag + place for place in forgone}
    return tuple(effect for place, effect in enumerate(card.resolution) if place not in dropped)
