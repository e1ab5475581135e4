"""Setting a scene: it is Ann's turn against Bob, with just the components that a test is about."""

from games.core import Chance
from games.duel import GAME
from games.duel.cards import COMPONENTS, Kind
from games.duel.deal import Deal
from games.duel.options import DuelOptions
from games.duel.rules import set_up
from games.duel.rules.agora.conspiring import Trigger
from games.duel.rules.agora.senate import settle
from games.duel.rules.base.ages import EndTurn, Uncover
from games.duel.rules.base.scoring import score
from games.duel.rules.base.turn import BuildWonder, Discard, Turn
from games.duel.rules.pantheon.activating import Activate
from games.duel.rules.pantheon.board import reveal_gods
from games.duel.state import City, Plot
from games.duel.structure import Structure, full_rows
from tests.games.kit import asked, play, resume, words

ANN, BOB = 0, 1
SPARE = ("Palace", "Town Hall", "Obelisk")
"""Cards that keep an Age going."""
BOARD = ("Agriculture", "Law", "Philosophy", "Strategy", "Theology")
QUIET_DECREES = (
    "Goods Trade",
    "Green Subsidy",
    "Yellow Subsidy",
    "Wonder Subsidy",
    "Shared Chains",
    "Green Tax",
)
FIVE_SYMBOLS = ("Workshop", "Apothecary", "Scriptorium", "Pharmacist", "Academy")


def scene(
    *cards,
    rows=None,
    ann=(),
    bob=(),
    coins=(30, 30),
    wonders=((), ()),
    age=1,
    pawn=0,
    discards=(),
    agora=False,
    decrees=None,
    cubes=("000000", "000000"),
    prepared=(),
    unprepared=(),
    pantheon=False,
    gods=None,
    tokens=None,
    **deal,
):
    """`cards` lie open beside the spare ones, unless `rows` gives the whole structure.

    `decrees` is by Chamber from 0, `gods` by space from 1, `tokens` by slot, and the rest is for the `Deal`.
    """
    senate = [(decrees or {}).get(chamber, quiet) for chamber, quiet in enumerate(QUIET_DECREES)]
    senate = [None if each in senate[:place] else each for place, each in enumerate(senate)]
    deal = Deal(**{"progress": BOARD, "decrees": senate if agora else (), **deal})
    state = set_up(2, DuelOptions(agora=agora, pantheon=pantheon), Chance("scene"), deal)
    rows = rows or [[*cards, *SPARE]]
    state.structure = Structure.laid(full_rows(*map(len, rows)), [card for row in rows for card in row])
    state.structure.face_down = [
        slot for slot in state.structure.face_down if slot not in state.structure.accessible
    ]
    state.drafting, state.age, state.pawn, state.discards = False, age, pawn, list(discards)
    state.cities = [
        City(purse, holdings=tuple(holdings), unbuilt=list(unbuilt))
        for holdings, purse, unbuilt in zip((ann, bob), coins, wonders, strict=True)
    ]
    for city in state.cities:
        state.foundations |= dict.fromkeys(city.held(Kind.WONDER), "Clay Pit")
    if agora:
        _seat_senate(state, cubes, prepared, unprepared)
    if pantheon:
        _fill_pantheon(state, gods or {}, tokens or {})
    return resume(GAME, state, Turn(ANN), Uncover(ANN), EndTurn(ANN))


def _seat_senate(state, cubes, prepared, unprepared):
    agora = state.agora
    agora.cubes = [[int(count) for count in row] for row in cubes]
    agora.supply = [12 - sum(row) for row in agora.cubes]
    settle(state)
    for name in (*prepared, *unprepared):
        number = agora.conspiracies.number_of(name)
        agora.deck.remove(number)
        agora.conspiracies.show([number], ANN)
        agora.plots[ANN].append(Plot(number, "Stone Pit" if name in prepared else None))


def _fill_pantheon(state, gods, tokens):
    pantheon = state.pantheon
    pantheon.tokens = dict(tokens)
    del pantheon.waiting[: state.age]
    for space, god in gods.items():
        number = pantheon.spaces[space] = pantheon.gods.number_of(god)
        if mythology := COMPONENTS[god].mythology:
            pantheon.decks[mythology] = tuple(each for each in pantheon.decks[mythology] if each != number)
    if state.age > 1:
        reveal_gods(state, list(pantheon.spaces.values()))


def with_wonder(wonder, *cards, **setting):
    """Ann has just built this Wonder, on a spare card."""
    match = scene(*cards, wonders=((wonder,), ()), **setting)
    play(match, BuildWonder(wonder), SPARE[0])
    return match


def with_conspiracy(name, *cards, **setting):
    """Ann has just triggered this Conspiracy."""
    match = scene(*cards, agora=True, prepared=[name], **setting)
    play(match, Trigger(name))
    return match


def with_god(god, *cards, **setting):
    """Ann has just paid 3 coins for this god, in Age II."""
    match = scene(*cards, **{"pantheon": True, "age": 2, "gods": {1: god}, **setting})
    play(match, Activate(god))
    return match


def idle(match):
    """Whoever is asked discards a spare card."""
    play(match, next(Discard(card) for card in SPARE if Discard(card) in options(match)))


def options(match):
    return list(asked(match).options)


def label(match, choice):
    return words(match, asked(match).seat).label(asked(match), choice)


def whose_turn(match):
    """The seat that is asked for a turn, and for nothing else."""
    assert isinstance(asked(match).step, Turn)
    return asked(match).seat


def coins(match):
    return tuple(city.coins for city in match.state.cities)


def holdings(match, seat=ANN):
    return match.state.cities[seat].holdings


def cubes(match):
    return tuple("".join(map(str, row)) for row in match.state.agora.cubes)


def price(match, name, seat=ANN):
    return match.view(seat).price(name).total


def points(match, category, seat=ANN):
    return score(match.state, seat)[category]


def winners(match):
    return match.state.victory, match.outcome.winners


COVERED = [list(SPARE), ["Altar", "Theater"], ["Baths"]]


def pantheon(*cards, **setting):
    return scene(*cards, pantheon=True, **setting)


def stack(match, mythology, *gods):
    cards = match.state.pantheon.gods
    match.state.pantheon.decks[mythology] = tuple(map(cards.number_of, gods))
