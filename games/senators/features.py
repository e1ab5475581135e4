"""What the network sees of Senators as a turn begins. Any change here needs `python -m training senators`."""

from collections import Counter
from functools import lru_cache

from games.senators.cards import EFFECTS, EVENTS, GOODS, GOVERNORS, OFFICES, RESOURCES, SUPPORTS, Card
from games.senators.prospects import appraised, chance_to_last
from games.senators.state import LAST_WAR, Senators

_EVENT_KINDS = tuple(dict.fromkeys(type(EFFECTS[card]) for card in EVENTS))
_KIND_OF = {card: _EVENT_KINDS.index(type(EFFECTS[card])) for card in EVENTS}
_POWERS = (*dict.fromkeys(card for card in OFFICES if card not in GOVERNORS), *SUPPORTS)


def features(state: Senators) -> bytes:
    order, events, wars = state.in_senate(), len(state.events), state.wars
    to_come = [*map(_KIND_OF.__getitem__, state.events)]
    event = _KIND_OF[state.drawn_events[-1]] if state.drawn_events else None
    table = bytes(
        (
            len(order),
            *(wars == each for each in range(LAST_WAR)),
            *(event == kind for kind in range(len(_EVENT_KINDS))),
            *map(to_come.count, range(len(_EVENT_KINDS))),
            round(10 * chance_to_last(len(order), events, wars)),
            state.options.edition == "later",
        )
    )
    second, most = sorted([player.senators for player in state.players])[-2:]
    rows: list[bytes] = []
    for seat, player in enumerate(state.players):
        is_in, cards = seat in order, tuple(sorted(player.cards))
        wait = order.index(seat) if is_in else 0
        acts, acts_again = (is_in * chance_to_last(wait + later, events, wars) for later in (0, len(order)))
        hand, lead = appraised(cards), player.senators - (second if player.senators == most else most)
        purse = min(player.talents, 80)
        affordable = min((purse + hand.talents) / hand.senator_price + hand.at_once, 15)
        standing = (
            is_in,
            min(player.senators, 40),
            min(max(lead, 0), 8),
            min(max(-lead, 0), 8),
            len([rival for rival in order if state.players[rival].senators < player.senators]),
            *(min(purse, enough) for enough in (5, 10, 20, 80)),
            purse > max([state.players[rival].talents for rival in order if rival != seat], default=0),
            seat == state.active,
            wait,
            round(10 * acts),
            round(10 * acts_again),
            round(4 * affordable),
            round(4 * affordable * acts),
            round(4 * (min(player.senators, 40) + affordable * acts)),
            min(round(8 * hand.later * acts_again), 60),
            min(round(8 * hand.later), 60),
            min(hand.talents, 100),
        )
        rows += (table, bytes(standing), _cards(cards))
    return b"".join(rows)


@lru_cache(maxsize=4096)
def _cards(cards: tuple[Card, ...]) -> bytes:
    resources = [RESOURCES[card] for card in cards if card in RESOURCES]
    goods = Counter(GOODS[card] for card in cards if card in GOODS)
    neighbours = [
        (one, other)
        for one in resources
        for other in resources
        if one.good is other.good and 0 < other.value - one.value < 3
    ]
    return bytes(
        (
            len(resources),
            min(sum(each.value for each in resources), 100),
            len([good for good, count in goods.items() if count == 2]),
            min(len(neighbours), 4),
            len([card for card in cards if card in GOVERNORS]),
            *map(cards.count, _POWERS),
        )
    )
