"""Limits on a set that is offered for new games. A set that a stored game or a record uses is spared them."""

from collections.abc import Iterable, Iterator
from dataclasses import fields, is_dataclass
from unicodedata import category

from pydantic import BaseModel

from games.core.card_files import BadCards, excerpt
from games.core.spelling import LARGEST, OUT_OF_RANGE
from games.senatus.cards.card_set import CardSet
from games.senatus.cards.kinds import Bill, Card, EffectCard, FactionCard, Playable, TwoPartCard, Will
from games.senatus.cards.limits import effects_within
from games.senatus.effects import Effect
from games.senatus.effects.compound import EachPlayer, Either
from games.senatus.effects.lasting import Lasting, Whenever
from games.senatus.effects.senate import ActivateSenator, SwaySenator

LONGEST_CHAIN = 10_000
"""Effects that could follow from one move, if everything that can be set off were."""
MOST_LASTING = 500
"""Lasting effects, and the effects that they can set off anew in each turn, for one player."""

_PLAYERS = 6
_SENATORS_EXTRAS = 5
"""Three flags, the Corruption and the token."""
_BLANK_LETTERS = "\u115f\u1160\u2800\u3164\uffa0"


def check_offer(cards: CardSet) -> None:
    if mistakes := [*_large_numbers(cards), *_blank_names(cards), *_long_chains(cards)]:
        raise BadCards(mistakes)


def place_of(deck: str, card: Card) -> str:
    return f'{deck} "{excerpt(card.name)}"'


def _large_numbers(cards: CardSet) -> Iterator[str]:
    """Reading a file catches only those that are not in quotes."""
    yield from _out_of_range(cards.numbers, "board")
    for deck, card in cards.by_deck():
        yield from _out_of_range(card, place_of(deck, card))


def _out_of_range(value: object, place: str) -> Iterator[str]:
    parts: Iterable[tuple[str, object]] = ()
    if isinstance(value, int) and abs(value) > LARGEST:
        yield f"{place}: {OUT_OF_RANGE}"
    elif isinstance(value, tuple):
        parts = ((f" {number}", item) for number, item in enumerate(value, 1))
    elif isinstance(value, dict):
        parts = ((f", {key}", item) for key, item in value.items())
    elif isinstance(value, BaseModel):
        parts = ((f", {key}", getattr(value, key)) for key in type(value).model_fields)
    elif is_dataclass(value):
        parts = ((f", {each.name}", getattr(value, each.name)) for each in fields(value))
    for step, part in parts:
        yield from _out_of_range(part, place + step)


def _blank_names(cards: CardSet) -> Iterator[str]:
    for deck, card in cards.by_deck():
        if all(c in _BLANK_LETTERS or category(c) in ("Cf", "Mn", "Zs") for c in card.name):
            yield f"{deck} {card.name!a}, name: Nothing in this name can be seen."


def _long_chains(cards: CardSet) -> Iterator[str]:
    """Every chain ends, but cards that multiply each other could keep the bot busy for minutes."""
    activation = max((_size(senator.effects, 0) for senator in cards.senators.values()), default=0)
    lasting, unplayed, played = {}, {}, {}
    for deck, card in cards.by_deck():
        place, effects = place_of(deck, card), effects_of(card)
        abilities = (each for each in effects_within(effects) if isinstance(each, Lasting))
        lasting[place] = sum(
            1 + (_size(each.effects, activation) if isinstance(each, Whenever) else 0) for each in abilities
        )
        if isinstance(card, Bill | Will) or (isinstance(card, FactionCard) and card.when):
            unplayed[place] = card.copies * _size(effects, activation)
        else:
            played[place] = _size(effects, activation)

    if (total := sum(lasting.values())) > MOST_LASTING:
        yield (
            f"Lasting effects could give one player {total:,} effects in every turn, and the most is "
            f"{MOST_LASTING:,}. The largest share is from {max(lasting, key=lasting.__getitem__)}."
        )
    if (total := sum(unplayed.values()) + max(played.values(), default=0)) > LONGEST_CHAIN:
        shares = unplayed | played
        yield (
            f"One move could set off {total:,} effects, through Bills, Wills and cards that play themselves, "
            f"and the most is {LONGEST_CHAIN:,}. "
            f"The largest share is from {max(shares, key=shares.__getitem__)}."
        )


def effects_of(card: Card) -> tuple[Effect, ...]:
    if isinstance(card, TwoPartCard):
        return (*card.most, *card.least)
    if isinstance(card, Playable):
        return (*card.flags, *card.effects, *card.corruption_icon)
    return card.effects if isinstance(card, EffectCard) else ()


def _size(effects: Iterable[Effect], activation: int) -> int:
    """The most effects that carrying these out can come to, given the most for a Senator's text."""
    size = 0
    for effect in effects:
        match effect:
            case ActivateSenator():
                within = activation
            case SwaySenator():
                within = activation + _SENATORS_EXTRAS
            case EachPlayer():
                within = _PLAYERS * _size(effect.effects, activation)
            case Either():
                within = max(_size([branch], activation) for branch in effect.effects)
            case Whenever():
                within = 0
            case _:
                within = _size(getattr(effect, "effects", ()), activation)
        size += 1 + within
    return size
