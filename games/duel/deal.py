"""How the components fall at the start of a game."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, filterfalse
from typing import TypeAlias

from games.core import BadOption, Chance
from games.duel.cards import COMPONENTS, Back, Box, Mythology, cards_with

Given: TypeAlias = Sequence[str | None]
"""Names in the order dealt. A None, and all past the end, is left to chance."""


@dataclass(frozen=True, kw_only=True)
class Deal:
    """What is known of a deal. An ordinary game knows nothing: `Deal()`."""

    wonders: Given = ()
    """The first four of the draft, then the second four."""
    progress: Given = ()
    """The five tokens on the board."""
    ages: Sequence[Given] = ()
    """Each Age's structure, from the far row to the open one and from left to right."""
    boxed: Sequence[str] = ()
    """Cards that are in no structure."""
    draws: Sequence[Sequence[str]] = ()
    """The boxed Progress tokens that the Great Library and Enki draw, in the order that they come to.
    Chance keeps them off the board."""

    decrees: Given = ()
    """From Chamber 1 to Chamber 6."""
    conspiracies: Given = ()
    """Top first."""

    gods: Mapping[Mythology, Given] = field(default_factory=dict)
    """Each deck, top first."""
    mythology_tokens: Given = ()
    """In the order of the Age I cards that they lie on."""
    offerings: Given = ()
    """In the order of the Age II cards that they lie on."""

    @property
    def expansions(self) -> list[Box]:
        """Those whose own fields are filled in."""
        given = {
            Box.AGORA: self.decrees or self.conspiracies,
            Box.PANTHEON: self.gods or self.mythology_tokens or self.offerings,
        }
        return [box for box, names in given.items() if names]


def check_names(names: Iterable[str], pool: Iterable[str]) -> None:
    left = set(pool)
    for name in names:
        if name not in left:
            raise BadOption(f'The deal names "{name}" twice, or in a place where this game cannot have it.')
        left.remove(name)


def stacked(given: Given, pool: Sequence[str], chance: Chance, most: int | None = None) -> list[str]:
    """The whole pool, shuffled around the given names, of which there may be `most`."""
    if not given:
        return chance.shuffled(pool)
    room = most or len(pool)
    if len(given) > room:
        raise BadOption(f"The deal lists {len(given)} components where there is room for {room}.")
    check_names(filter(None, given), pool)
    rest = chance.shuffled(name for name in pool if name not in given)
    return [name or rest.pop() for name in given] + rest


def keep_in_the_box(deal: Deal, on_board: list[str], boxed: list[str]) -> None:
    """Exchange each Progress token that the deal draws later, and that chance put on the board."""
    drawn = set(chain.from_iterable(deal.draws))
    for place, token in enumerate(on_board):
        if token in drawn and token not in deal.progress:
            other = next((each for each in boxed if each not in drawn), None)
            if other is None:
                raise BadOption("The deal draws more Progress tokens than the box holds.")
            on_board[place], boxed[boxed.index(other)] = other, token


def deal_ages(
    deal: Deal, mixes: Sequence[Mapping[Back, int]], chance: Chance
) -> tuple[list[list[str]], list[str]]:
    """Each Age's deck, with so many cards of each back, and the cards that go to the box."""
    if len(deal.ages) > len(mixes):
        raise BadOption(f"The deal has {len(deal.ages)} Ages, and a game has {len(mixes)}.")
    backs = dict.fromkeys(back for mix in mixes for back in mix)
    named = [*deal.boxed, *(card for given in deal.ages for card in given if card)]
    check_names(named, chain.from_iterable(map(cards_with, backs)))
    spare = {back: chance.shuffled(filterfalse(named.__contains__, cards_with(back))) for back in backs}
    decks = []
    for age, mix in enumerate(mixes):
        given = deal.ages[age] if age < len(deal.ages) else ()
        cards = []
        for back, count in mix.items():
            known = [card for card in given if card and COMPONENTS[card].back is back]
            if not len(known) <= count <= len(known) + len(spare[back]):
                raise BadOption(f'Age {age + 1} takes {count} cards with the back "{back}".')
            cards += known + [spare[back].pop() for _ in range(count - len(known))]
        decks.append(stacked(given, cards, chance))
    return decks, sorted([*deal.boxed, *(card for pile in spare.values() for card in pile)])
