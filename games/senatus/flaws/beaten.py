"""Cards that another of their deck beats on every count. Where worth depends on the board, neither wins."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from games.senatus.cards import Agenda, CardSet, FactionCard, Senator
from games.senatus.cards.kinds import Card
from games.senatus.cards.offers import place_of
from games.senatus.effects import Effect
from games.senatus.effects.compound import Offer
from games.senatus.effects.flags import CastAVote, ClaimSeat, EmperorsFavor, WillOfTheSenate
from games.senatus.effects.hands import Discard, Draw
from games.senatus.effects.influence import AddInfluence, TakeCubes, Whose
from games.senatus.effects.standing import (
    Corruption,
    Gain,
    Points,
    RaiseSupportCap,
    Scapegoat,
    SecondAction,
    Support,
)
from games.senatus.effects.tracks import AdjustTrack
from games.senatus.goals import AtLeast, AtMost, Goal, TrackAtLeast, TrackAtMost


def beaten_cards(cards: CardSet) -> Iterator[str]:
    decks = defaultdict[str, list[Card]](list)
    for deck, card in cards.by_deck():
        decks[deck].append(card)
    for deck, members in decks.items():
        for card in members:
            betters = (each for each in members if _is_as_good(each, card) and not _is_as_good(card, each))
            if better := next(betters, None):
                yield f'{place_of(deck, card)}: "{better.name}" is as good on every count, and better on one.'


def _is_as_good(card: Card, other: Card) -> bool:
    """Only cards that a player would want are compared."""
    if isinstance(card, FactionCard) and isinstance(other, FactionCard):
        is_as_handy = card.when is other.when and Counter(card.icons) >= Counter(other.icons)
        return is_as_handy and _does_as_much(card.resolution, other.resolution)
    if isinstance(card, Senator) and isinstance(other, Senator):
        return Counter(card.cost) <= Counter(other.cost) and _does_as_much(card.resolution, other.resolution)
    if isinstance(card, Agenda) and isinstance(other, Agenda):
        pays_as_much = card.points >= other.points and (card.early or 0) >= (other.early or 0)
        return pays_as_much and all(any(_implies(hard, goal) for hard in other.goals) for goal in card.goals)
    return False


def _implies(hard: Goal, goal: Goal) -> bool:
    match hard, goal:
        case (AtLeast(this, high), AtLeast(that, low)) | (AtMost(this, low), AtMost(that, high)):
            return this is that and high >= low
        case (TrackAtLeast(this, high), TrackAtLeast(that, low)) | (
            TrackAtMost(this, low),
            TrackAtMost(that, high),
        ):
            return this is that and high >= low
    return hard == goal


def _does_as_much(effects: Sequence[Effect], others: Sequence[Effect]) -> bool:
    ours, theirs = _by_kind(effects), _by_kind(others)
    for kind in {*ours, *theirs}:
        size = max(len(ours[kind]), len(theirs[kind]))
        if _merit(kind)[1] is None:
            if len(ours[kind]) != len(theirs[kind]):
                return False
            continue
        mine, yours = (sorted(each + [0] * (size - len(each))) for each in (ours[kind], theirs[kind]))
        if any(own < other for own, other in zip(mine, yours, strict=True)):
            return False
    return True


def _by_kind(effects: Sequence[Effect]) -> defaultdict[Effect, list[int]]:
    kinds = defaultdict[Effect, list[int]](list)
    for kind, merit in map(_merit, effects):
        kinds[kind].append(merit or 0)
    return kinds


def _merit(effect: Effect) -> tuple[Effect, int | None]:
    """The effect with its size taken out, and how good that size is. None if that depends on the board."""
    match effect:
        case Corruption() | Points() | Support():
            return _of_gain(effect)
        case ClaimSeat(cubes):
            return ClaimSeat(1), cubes
        case Scapegoat(amount):
            return Scapegoat(1), amount
        case RaiseSupportCap(by):
            return RaiseSupportCap(1), by
        case Discard(count):
            return Discard(1), -count
        case AddInfluence(count) | Draw(count):
            return replace(effect, count=1), count
        case TakeCubes(count=count) if effect.up_to or effect.whose is Whose.RIVALS:
            return replace(effect, count=1), count
        case AdjustTrack(by) if by:
            return replace(effect, by=by // abs(by)), abs(by)
        case CastAVote() | EmperorsFavor() | SecondAction() | Offer():
            return effect, 1
        case WillOfTheSenate():
            return effect, -1
    return effect, None


def _of_gain(gain: Gain) -> tuple[Effect, int]:
    return replace(gain, amount=1), -gain.amount if isinstance(gain, Corruption) else gain.amount
