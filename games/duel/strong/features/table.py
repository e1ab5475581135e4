"""The cards still to be taken, and which of them a seat can afford."""

from collections.abc import Iterable

from games.core import Seat
from games.duel.cards import AGE_BACKS, COMPONENTS, Deed, Perk, Symbol
from games.duel.cards.effects import Shields
from games.duel.rules.agora.conspiring import prepared, unprepared
from games.duel.rules.base.prices import price_list, price_of
from games.duel.state import Duel, rival_of

SHIELDS = {
    name: sum(effect.count for effect in each.effects if isinstance(effect, Shields))
    for name, each in COMPONENTS.items()
}
CARDS_OF_AGE = [{name for name, each in COMPONENTS.items() if each.back is back} for back in AGE_BACKS]
CARDS_AFTER_AGE = [set[str]().union(*CARDS_OF_AGE[age:]) for age in range(len(AGE_BACKS) + 1)]

_SYMBOLS = {name: each.symbol for name, each in COMPONENTS.items()}
_REPLAYS = {name for name, each in COMPONENTS.items() if Deed.REPLAY in each.deeds}
_HAS_CHAIN = {name for name, each in COMPONENTS.items() if each.chain}


def symbols_on(cards: Iterable[str]) -> list[Symbol]:
    return [*filter(None, map(_SYMBOLS.__getitem__, cards))]


class Table:
    def __init__(self, state: Duel) -> None:
        structure = state.structure
        cards, face_down, slots = structure.cards, structure.face_down, structure.slots
        self.left = len(cards) + sum(map(len, state.decks))
        self.accessible = structure.accessible_cards()
        self.visible = [card for slot, card in cards.items() if slot not in face_down]

        self.next_up: list[str] = []
        """The face-up cards that one move would uncover."""
        self.quiet_moves = self.blind_moves = 0
        """The accessible cards that would uncover nothing, and a face-down card."""
        for slot in structure.accessible:
            quiet, blind = True, False
            for under in slots[slot].covers:
                if under in cards and len(cards.keys() & slots[under].covered_by) == 1:
                    quiet = False
                    if under in face_down:
                        blind = True
                    else:
                        self.next_up.append(cards[under])
            self.quiet_moves += quiet
            self.blind_moves += blind

        of_this_age = CARDS_OF_AGE[state.age - 1]
        hidden = of_this_age.intersection(map(cards.__getitem__, face_down))
        unseen = hidden | of_this_age.intersection(state.boxed) if hidden else hidden
        self.hidden_share = len(hidden) / (len(unseen) or 1)
        """The chance that a card of this Age which nobody has seen lies in the structure."""
        self.unseen_symbols, self.visible_symbols = symbols_on(unseen), symbols_on(self.visible)
        self.shields = sum(map(SHIELDS.__getitem__, self.visible))
        self.shields += round(self.hidden_share * sum(map(SHIELDS.__getitem__, unseen)))


class Means:
    """Of one seat."""

    def __init__(self, state: Duel, seat: Seat, table: Table) -> None:
        self.seat, self.to_move = seat, state.active == seat
        self.city, self.rival = city, rival = state.cities[seat], state.cities[rival_of(seat)]
        mine, theirs, funds = city.tally, rival.tally, city.funds
        self.price_list = listed = price_list(mine, theirs)
        self.prices = prices = {
            name: (price_of(COMPONENTS[name], mine, theirs) if name in _HAS_CHAIN else listed[name]).total
            for name in table.visible + city.unbuilt
        }
        self.in_reach = [card for card in table.accessible if prices[card] <= funds]
        self.next_in_reach = [card for card in table.next_up if prices[card] <= funds]
        self.ready = [wonder for wonder in city.unbuilt if prices[wonder] <= funds]
        self.replays = (
            set(city.unbuilt) if mine.get(Perk.WONDER_REPLAY) else _REPLAYS.intersection(city.unbuilt)
        )
        self.replays_ready = len(self.replays.intersection(self.ready))
        has_plots = state.agora.plots and state.agora.plots[seat]
        self.prepared = prepared(state, seat) if has_plots else []
        self.unprepared = unprepared(state, seat) if has_plots else []
