"""The moves with which a player could win at once, going by what is public."""

from games.core import Seat
from games.duel.cards import COMPONENTS, Deed, Kind
from games.duel.cards import effects as fx
from games.duel.rules.agora.senate import CHAMBERS_OF
from games.duel.rules.agora.senators import senate_actions
from games.duel.rules.pantheon.activating import god_price
from games.duel.state import rival_of
from games.duel.view import View
from games.duel.words.forecasts import wins


def is_winning_card(card: str, view: View, seat: Seat) -> bool:
    """Whether the seat can pay for it, and would win by building it."""
    if view.price(card, seat).total > view.cities[seat].funds:
        return False
    return (
        wins(card, view, seat) or _earns_the_last_symbol(card, view, seat) or _takes_senate(card, view, seat)
    )


def winning_wonders_and_gods(view: View, seat: Seat) -> list[str]:
    """Those that the seat can pay for."""
    city = view.cities[seat]
    prices = {wonder: view.price(wonder, seat).total for wonder in city.unbuilt}
    if view.pantheon and view.age > 1:
        offerings = tuple(city.held(Kind.OFFERING))
        for space, filled in view.pantheon.spaces.items():
            if filled and filled.god:
                prices[filled.god] = god_price(filled.god, space, seat, city.tally, offerings)
    return [name for name, price in prices.items() if price <= city.funds and wins(name, view, seat)]


def _earns_the_last_symbol(card: str, view: View, seat: Seat) -> bool:
    symbol = COMPONENTS[card].symbol
    makes_a_pair = symbol is not None and view.cities[seat].symbols.count(symbol) == 1
    return makes_a_pair and any(wins(token, view, seat) for token in view.progress)


def _takes_senate(card: str, view: View, seat: Seat) -> bool:
    """By placing cubes. Moving them might do it too."""
    if not (agora := view.agora):
        return False
    short = {
        number: chamber.cubes[rival_of(seat)] - chamber.cubes[seat] + 1
        for number, chamber in enumerate(agora.chambers)
        if chamber.controller != seat
    }
    match COMPONENTS[card].effects:
        case [fx.SenateActions(wing=wing)] if set(short) <= set(CHAMBERS_OF[wing]):
            actions = senate_actions(view.cities[seat].tally)
        case [fx.Do(do=Deed.PLACE_OR_CONSPIRE)]:
            actions = 1
        case _:
            return False
    return sum(short.values()) <= min(actions, agora.supply[seat])
