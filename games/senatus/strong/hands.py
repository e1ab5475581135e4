"""What the evaluation looks at in one player's hand. It knows cards by what they do, never by name."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from games.core import Seat
from games.senatus import events
from games.senatus.cards import CardSet, FactionCard
from games.senatus.effects import Effect
from games.senatus.effects.compound import EachPlayer, Either, Offer, OnePlayer, Provided
from games.senatus.effects.flags import CastAVote, ClaimSeat, EmperorsFavor, ResolveTheVote, WillOfTheSenate
from games.senatus.effects.hands import Draw, DrawAgenda, Recover
from games.senatus.effects.influence import AddInfluence, ReplaceInfluence, TakeCubes, Zone
from games.senatus.effects.lasting import Lasting
from games.senatus.effects.senate import ActivateSenator, ClearSeat, FillEmptySeat, SwaySenator
from games.senatus.effects.standing import Corruption, Gain, Points, Scapegoat, SecondAction, Support
from games.senatus.effects.tracks import AdjustTrack
from games.senatus.pieces import FACTIONS, LAWFUL, Faction, Phase
from games.senatus.rules.icons import icons_on, without
from games.senatus.state import Senatus

Amounts: TypeAlias = Iterator[tuple[str, float]]

_CARDS_A_TURN = 1.2
_USUAL_COUNT = 2
"""Of whatever a card pays for each of."""
_PLAIN_TRAITS: dict[type, str] = {
    EmperorsFavor: "card_favor",
    CastAVote: "card_vote",
    ResolveTheVote: "card_resolve",
    WillOfTheSenate: "card_will",
    SecondAction: "card_second_action",
    **dict.fromkeys((FillEmptySeat, ClearSeat), "card_upsets_senate"),
    **dict.fromkeys((Draw, Recover), "card_draws"),
    **dict.fromkeys((ActivateSenator, SwaySenator, DrawAgenda), "card_borrows"),
}


class Hand(NamedTuple):
    """With all else that its worth depends on."""

    faces: tuple[str, ...]
    backs: tuple[Faction, ...]
    """The other cards. Each counts as the average of its deck."""
    turns: int
    """Those that its owner has to come in this round or Recess."""
    later_turns: int
    senate_has_room: bool
    senators: tuple[str, ...]
    agendas: int


def hand_of(state: Senatus, player: Seat, is_own: bool, turns: int, later_turns: int) -> Hand:
    """Rivals' cards and those drawn in the search go by their backs: their faces are luck of the redeal."""
    board, own = state.board, state.secrets[player]
    faces, unseen = [], own.hand
    if is_own:
        unseen = _just_drawn(state, player)
        faces = without(own.hand, unseen)
        unseen = unseen and without(own.hand, faces)
    if board.phase is Phase.ROUND_ZERO:
        backs = tuple(faction for faction in FACTIONS for _ in range(board.cubes[faction][player]))
    else:
        backs = board.cards.backs(unseen + own.arriving)
    has_room, senators = not all(board.senate), tuple(board.senators) if is_own else ()
    return Hand(tuple(faces), backs, turns, later_turns, has_room, senators, len(own.agendas))


def _just_drawn(state: Senatus, seat: Seat) -> list[str]:
    drawn = [event for event, reader in state.noted if reader == seat and isinstance(event, events.CardsSeen)]
    return [card for event in drawn for card in event.cards]


def hand_features(hand: Hand, cards: CardSet) -> Amounts:
    size, traits = len(hand.faces) + len(hand.backs), _traits(cards)
    playable = min(size, _CARDS_A_TURN * (hand.turns + hand.later_turns))
    for card in (*hand.faces, *hand.backs):
        for trait, amount in traits[card]:
            yield trait, amount * playable / size
            if trait == "card_seat" and hand.senate_has_room:
                yield "card_seat_with_room", amount * playable / size
    yield "cards", size
    yield "cards_playable", playable
    for enough in (1, 3, 6):
        yield f"cards_up_to_{enough}", min(playable, enough)
    yield "cards_to_play", min(size, 3) * (hand.turns > 0)
    yield "agendas", hand.agendas
    if playable and hand.senators:
        yield from _purchases(hand, cards)


def _purchases(hand: Hand, cards: CardSet) -> Amounts:
    icons = icons_on(cards, hand.faces)
    hoped_for = icons + [back for back in hand.backs if back in LAWFUL]
    for name, held in (("", icons), ("hoped_", hoped_for)):
        yield name + "matching_pair", len(set(held)) < len(held)
        costs = [cards.senators[senator].cost for senator in hand.senators]
        yield name + "senator", max([len(cost) for cost in costs if not without(cost, held)], default=0)


@lru_cache(maxsize=8)
def _traits(cards: CardSet) -> dict[str, tuple[tuple[str, float], ...]]:
    """Of each Faction card, and of the back of each deck."""
    piles = [*((name, (name,)) for name in cards.faction_cards), *cards.decks.items()]
    traits = {}
    for key, pile in piles:
        means = defaultdict[str, float](float)
        for name in pile:
            for trait, amount in _traits_of(cards.faction_cards[name]):
                means[trait] += amount / len(pile)
        traits[key] = tuple(means.items())
    return traits


def _traits_of(card: FactionCard) -> Amounts:
    yield "card_icons", len(card.icons)
    if card.when:
        yield "card_out_of_turn", 1
    else:
        yield from _doings(card.resolution, 1)


def _doings(effects: Iterable[Effect], share: float) -> Amounts:
    """`share` is about how often they come to pass."""
    for effect in effects:
        match effect:
            case Either(branches):
                yield from _doings(branches, share / len(branches))
            case Provided() | Offer():
                yield from _doings(effect.effects, share / 2)
            case EachPlayer() | OnePlayer():
                yield "card_strikes_rivals", share * effect.other
            case ClaimSeat(cubes):
                yield "card_seat", share
                yield "card_seat_cubes", share * (cubes - 2)
            case Scapegoat(amount):
                yield "card_cleans", share * amount / 2
            case Corruption():
                yield "card_cleans" if effect.amount < 0 else "card_corrupts", share * abs(_usual(effect)) / 3
            case Support():
                yield "card_support", share * _usual(effect)
            case Points():
                yield "card_points", share * _usual(effect) / 4
            case AddInfluence(count):
                yield "card_adds_cubes", share * count / 3
            case TakeCubes(source=Zone.SENATE):
                yield "card_upsets_senate", share
            case TakeCubes(count=count):
                yield "card_takes_cubes", share * count / 3 * (1 + isinstance(effect, ReplaceInfluence))
            case AdjustTrack(by):
                yield "card_track", share * abs(by) / 3
            case Lasting():
                yield "card_lasts", share
            case _ if type(effect) in _PLAIN_TRAITS:
                yield _PLAIN_TRAITS[type(effect)], share


def _usual(gain: Gain) -> float:
    if not gain.per:
        return gain.amount
    return gain.amount * (0.7 * gain.limit / abs(gain.amount) if gain.limit and gain.amount else _USUAL_COUNT)
