"""Options that can take a price and give nothing.

The rules withhold a star or an offer for Support whenever it would do nothing. That leaves those that never
give anything, and prices that are written as plain effects.
"""

from collections.abc import Iterator, Sequence

from games.core import Chance
from games.senatus.cards import CardSet, FactionCard
from games.senatus.cards.limits import effects_within
from games.senatus.cards.offers import effects_of, place_of
from games.senatus.effects import Effect, steps_of
from games.senatus.effects.base import phrase
from games.senatus.effects.compound import Offer
from games.senatus.effects.flags import WillOfTheSenate
from games.senatus.effects.standing import Corruption, Gain
from games.senatus.effects.tracks import AdjustTrack
from games.senatus.effects.trials import differs, outcomes
from games.senatus.options import SenatusOptions
from games.senatus.pieces import CUBES, Faction, Holding, Move
from games.senatus.rules.setup import set_up
from games.senatus.state import Senatus

_PAYER, _RIVAL = 0, 1


def empty_prices(cards: CardSet) -> Iterator[str]:
    positions = _hard_positions(cards)
    for deck, card in cards.by_deck():
        options = [each.effects for each in effects_within(effects_of(card)) if isinstance(each, Offer)]
        for effects in options:
            if not _gains(effects, positions):
                yield f'{place_of(deck, card)}: Its price buys only "{phrase(effects)}", which is no gain.'
        if isinstance(card, FactionCard):
            options.append(card.resolution)
            if card.resolution and not _gains(card.resolution, positions):
                yield f"{place_of(deck, card)}: Playing it brings no gain."
        for effects in options:
            if flaw := _paid_in_vain(effects, positions):
                yield f"{place_of(deck, card)}: {flaw}"


def _is_price(effect: Effect, positions: dict[str, Senatus]) -> bool:
    return effect.part_payable(next(iter(positions.values())), _PAYER) is not None


def _gains(effects: Sequence[Effect], positions: dict[str, Senatus]) -> list[Effect]:
    def is_zero(effect: Effect) -> bool:
        return (isinstance(effect, Gain) and not effect.amount) or (
            isinstance(effect, AdjustTrack) and not effect.by
        )

    return [effect for effect in effects if not (is_zero(effect) or _is_price(effect, positions))]


def _paid_in_vain(effects: Sequence[Effect], positions: dict[str, Senatus]) -> str | None:
    """The rulebook has a card's Corruption and Wills fall due whatever its text achieves."""
    prices = [
        each
        for each in effects
        if _is_price(each, positions) and not isinstance(each, Corruption | WillOfTheSenate)
    ]
    gains = _gains(effects, positions)
    for when, state in positions.items() if prices and gains else ():
        paid = next(outcomes(state, steps_of(prices, _PAYER, "")))
        if not any(differs(paid, after) for after in outcomes(paid, steps_of(gains, _PAYER, ""))):
            return f'"{phrase(prices)}" is paid even when "{phrase(gains)}" does nothing, as {when}.'
    return None


def _hard_positions(cards: CardSet) -> dict[str, Senatus]:
    def bare() -> Senatus:
        state = set_up(4, SenatusOptions(), Chance("flaws"), cards)
        state.board.on_turn, state.board.support[_PAYER] = _PAYER, 3
        return state

    full_senate, no_supply = bare(), bare()
    full_senate.board.senate = [Holding(_RIVAL, 1) for _ in full_senate.board.senate]
    no_supply.board.make(Move(_PAYER, None, Faction.SCELERATUS, CUBES))
    return {"on an empty board": bare(), "in a full Senate": full_senate, "with an empty supply": no_supply}
