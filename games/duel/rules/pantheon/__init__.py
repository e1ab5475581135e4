"""Pantheon, and where it joins the base game."""

from games.core import Seat
from games.duel.cards import COMPONENTS, Back, Box, Kind, Perk, Symbol, names_of
from games.duel.deal import Deal, stacked
from games.duel.events import MinervaHalted
from games.duel.facedown import FaceDown
from games.duel.rules.expansion import Category, Expansion, Plan
from games.duel.rules.pantheon import gods
from games.duel.rules.pantheon.activating import activations
from games.duel.rules.pantheon.board import GATE, GODS_OF, collect_token, open_pantheon
from games.duel.rules.pantheon.gods import snake_card
from games.duel.rules.steps import Move
from games.duel.state import Duel, Pantheon, rival_of

__all__ = ["PantheonRules", "gods"]

MYTHOLOGY_TOKENS = 5
TEMPLE_POINTS = (0, 5, 12, 21)

# The row and the x of each card that bears a token, in Ages I and II.
_TOKEN_PLACES = ([(2, -2), (2, 2), (4, -4), (4, 0), (4, 4)], [(2, -4), (2, 0), (2, 4)])
_TOKEN_PLACES_WITH_AGORA = ([(2, -1), (2, 3), (4, -5), (4, -1), (4, 5)], [(2, -5), (2, -1), (2, 5)])


class PantheonRules(Expansion):
    def amend(self, plan: Plan) -> None:
        plan.laid_before_draft = True
        plan.mixes[-1][Back.TEMPLE] = plan.mixes[-1].pop(Back.GUILD)

    def set_up(self, state: Duel, deal: Deal) -> None:
        chance = state.chance
        tokens = stacked(deal.mythology_tokens, names_of(Kind.MYTHOLOGY), chance, MYTHOLOGY_TOKENS)
        offerings = stacked(deal.offerings, names_of(Kind.OFFERING), chance)
        state.out += sorted(tokens[MYTHOLOGY_TOKENS:])
        state.pantheon = Pantheon(FaceDown([GATE]), waiting=[tokens[:MYTHOLOGY_TOKENS], offerings])
        cards = state.pantheon.gods
        cards.reveal([cards.number_of(GATE)])
        for mythology, members in GODS_OF.items():
            deck = stacked(deal.gods.get(mythology, ()), members, chance)
            cards.faces += deck
            state.pantheon.decks[mythology] = tuple(map(cards.number_of, deck))
            cards.announce(state.pantheon.decks[mythology])

    def age_laid(self, state: Duel) -> None:
        pantheon = state.pantheon
        if pantheon.waiting:
            places = (_TOKEN_PLACES_WITH_AGORA if Box.AGORA in state.expansions else _TOKEN_PLACES)[
                state.age - 1
            ]
            slots = [
                number for number, slot in enumerate(state.structure.slots) if (slot.row, slot.x) in places
            ]
            pantheon.tokens = dict(zip(slots, pantheon.waiting.pop(0), strict=True))
        if state.age == 2:
            open_pantheon(state)

    def actions(self, state: Duel, seat: Seat) -> list[Move]:
        return activations(state, seat) if state.age > 1 else []

    def uncovering(self, state: Duel, seat: Seat, slot: int) -> None:
        collect_token(state, seat, slot)

    def marching(self, state: Duel, seat: Seat, path: range) -> range:
        minerva = state.pantheon.minerva
        if minerva is None or minerva not in path:
            return path
        state.pantheon.minerva = None
        state.note(MinervaHalted())
        return path[: path.index(minerva)]

    def marched(self, state: Duel, seat: Seat, steps: int) -> None:
        if coins := state.cities[seat].tally[Perk.PLUNDER]:
            state.fine(rival_of(seat), coins * steps, state.source_of(seat, Perk.PLUNDER))

    def symbols(self, state: Duel, seat: Seat) -> list[Symbol]:
        card = snake_card(state, seat)
        return [symbol] if card and (symbol := COMPONENTS[card].symbol) else []

    def points(self, state: Duel, seat: Seat) -> dict[Category, int]:
        city = state.cities[seat]
        return {Category.PURPLE: TEMPLE_POINTS[city.tally[Perk.GRAND_TEMPLE]], Category.GODS: city.savings}
