"""What the evaluation looks at in one player's cards. It knows cards by what they do, never by name."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from games.core import Seat
from games.senatus.board import Board
from games.senatus.cards import CardSet, FactionCard
from games.senatus.effects.flags import ClaimSeat, EmperorsFavor, WillOfTheSenate
from games.senatus.effects.hands import Draw, Recover
from games.senatus.effects.influence import AddInfluence, ReplaceInfluence, TakeCubes, Zone
from games.senatus.effects.senate import ActivateSenator, ClearSeat, FillEmptySeat
from games.senatus.effects.standing import Corruption, Scapegoat, SecondAction, Support
from games.senatus.effects.tracks import AdjustTrack
from games.senatus.pieces import LAWFUL, Faction
from games.senatus.rules.icons import icons_on, without
from games.senatus.strong.forecast import chance_to_meet

Amounts: TypeAlias = Iterator[tuple[str, float]]

_USUAL_CHANCE = 0.4
_USUAL_POINTS = 8.5


class Hand(NamedTuple):
    """With all else that its worth depends on."""

    faces: tuple[str, ...]
    backs: tuple[Faction, ...]
    """The other cards. Each counts as the average of its deck."""
    has_turn: bool
    senators: tuple[str, ...]


def hand_features(hand: Hand, cards: CardSet) -> Amounts:
    faces, backs, has_turn, senators = hand
    size, traits = len(faces) + len(backs), _traits(cards)
    for card in (*faces, *backs):
        yield from traits[card]
    yield "cards", size
    for enough in (1, 3, 6):
        yield f"cards_up_to_{enough}", min(size, enough)
    yield "cards_to_play", min(size, 3) * has_turn
    yield "cards_just_drawn", len(backs)
    icons = icons_on(cards, faces) + [back for back in backs if back in LAWFUL]
    yield "matching_pair", len(set(icons)) < len(icons)
    costs = [cards.senators[name].cost for name in senators]
    yield "senator_in_reach", max([len(cost) for cost in costs if not without(cost, icons)], default=0)


@lru_cache(maxsize=8)
def _traits(cards: CardSet) -> dict[str, tuple[tuple[str, float], ...]]:
    """Of each Faction card, and of the back of each deck."""
    traits = {name: tuple(_traits_of(card)) for name, card in cards.faction_cards.items()}
    for back, deck in cards.decks.items():
        totals = defaultdict[str, float](float)
        for name in deck:
            for trait, amount in traits[name]:
                totals[trait] += amount
        traits[back] = tuple((trait, total / len(deck)) for trait, total in totals.items())
    return traits


def _traits_of(card: FactionCard) -> Amounts:
    yield "card_icons", len(card.icons)
    if card.when:
        yield "card_out_of_turn", 1
        return
    for effect in card.resolution:
        match effect:
            case ClaimSeat(cubes):
                yield "card_seat", 1
                yield "card_seat_cubes", cubes
            case FillEmptySeat() | ClearSeat() | TakeCubes(source=Zone.SENATE):
                yield "card_upsets_senate", 1
            case EmperorsFavor():
                yield "card_favor", 1
            case WillOfTheSenate():
                yield "card_will", 1
            case Corruption(amount) | Scapegoat(amount):
                yield "card_corruption", amount / 3 * (-1 if isinstance(effect, Scapegoat) else 1)
            case Support(amount):
                yield "card_support", amount
            case AddInfluence(count):
                yield "card_adds_cubes", count / 3
            case TakeCubes(count=count):
                yield "card_takes_cubes", count / 3 * (1 + isinstance(effect, ReplaceInfluence))
            case AdjustTrack(by):
                yield "card_track", abs(by) / 3
            case Draw() | Recover() | ActivateSenator() | SecondAction():
                yield "card_gains_time", 1


def agenda_features(board: Board, seat: Seat, agendas: Sequence[str], ahead: float) -> Amounts:
    """How much better these are than agendas of which nothing is known."""
    for name in agendas:
        points, chance = board.cards.agendas[name].points, chance_to_meet(name, board, seat, ahead)
        yield "agenda_likely", (points * chance - _USUAL_POINTS * _USUAL_CHANCE) / 4
        yield "agenda_possible", (points * chance**0.5 - _USUAL_POINTS * _USUAL_CHANCE**0.5) / 4
