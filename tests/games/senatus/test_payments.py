"""Listing the ways to pay, against trying every subset of the hand."""

from collections import Counter
from itertools import combinations, product
from random import Random

import pytest

from games.senatus.cards import original_file, read_card_set
from games.senatus.pieces import LAWFUL
from games.senatus.rules import icons
from games.senatus.rules.actions import ControlSenator
from games.senatus.rules.icons import MATCHING_PAIRS, icons_on, payment_menu, payments, without
from tests.games.kit import play
from tests.games.senatus.scenes import ANN, give, options, table, turn_of

THREE = LAWFUL[:3]
FACES = {
    f"{'+'.join(each[:3] for each in face)} {twin}": [*map(str, face)]
    for size in range(3)
    for face in product(THREE, repeat=size)
    for twin in (1, 2)
}


def by_trial(cards, hand, costs):
    found = set()
    for cost in costs:
        subsets = (subset for size in range(5) for subset in combinations(sorted(hand), size))
        enough = {subset for subset in subsets if Counter(icons_on(cards, subset)) >= Counter(cost)}
        found |= {way for way in enough if not way or enough.isdisjoint(combinations(way, len(way) - 1))}
    return sorted(sorted(found), key=len)


@pytest.mark.parametrize("longest", [2, 25])
def test_a_menu_lists_each_way_to_finish_or_else_each_card_that_is_in_one(longest):
    more = "".join(f'\n[[artifex]]\nname = "{name}"\nicons = {face}' for name, face in FACES.items())
    cards, rng = read_card_set(original_file() + more), Random(longest)
    for _ in range(100):
        hand = rng.choices([name.strip() for name in FACES], k=rng.randint(2, 9))
        costs = rng.choice([MATCHING_PAIRS[:3], [tuple(rng.choices(THREE, k=rng.randint(0, 4)))]])
        ways = by_trial(cards, hand, costs)
        assert payments(cards, hand, costs) == ways
        assert len({*payments(cards, hand, costs, most=2)} & {*ways}) == min(2, len(ways))
        picked = ()
        while ways and not icons.can_pay(cards, picked, costs):
            rests = [tuple(without(way, picked)) for way in ways if Counter(way) >= Counter(picked)]
            menu = rests if len(rests) <= longest else sorted({(card,) for rest in rests for card in rest})
            assert payment_menu(cards, hand, costs, picked, longest) == menu
            picked += rng.choice(menu)


def test_a_huge_hand_pays_without_every_payment_being_spelt_out(monkeypatch):
    """Two of 80 cards and two of another 80 make ten million payments."""
    hand = {f"{deck} {number}": deck for deck in ("augurs", "artifex") for number in range(80)}
    more = "".join(f'\n[[{deck}]]\nname = "{name}"\nicons = ["{deck}"]' for name, deck in hand.items())
    more += (
        '\n[[senator]]\nname = "Nero"\nflags = ["vote"]\ncost = ["augurs", "augurs", "artifex", "artifex"]'
    )
    state = table(senators=["Nero"], more=more)
    give(state, ANN, *hand)
    allowance, chain = iter(range(1000)), icons.chain
    monkeypatch.setattr(icons, "chain", lambda *parts: (next(allowance), chain(*parts))[1])

    match = turn_of(state)
    play(match, ControlSenator("Nero"))
    assert options(match) == [(name,) for name in sorted(hand)]
    play(match, ("augurs 7",), ("augurs 3",))
    assert options(match) == [(name,) for name in sorted(hand) if hand[name] == "artifex"]
    play(match, ("artifex 1",), ("artifex 2",))
    assert state.board.controlled[ANN] == ["Nero"] and len(state.secrets[ANN].hand) == 156
