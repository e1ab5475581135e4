"""The rules, one at a time, for a player's first game."""

from collections.abc import Iterator

from games.core import Question, Tip
from games.duel.cards import COMPONENTS, Kind
from games.duel.rules.agora import conspiring, senate, senators
from games.duel.rules.base import draft, turn
from games.duel.view import View

_WONDERS_NEARLY_GONE = 5
_AGE_NEARLY_OVER = 4
_FIRST_TOKEN = 3


class Tips(Tip):
    GOAL = (
        "Build a city over three Ages, a card a turn, and have the most points at the end. Or win at once, "
        "by pushing the pawn to your opponent's capital or by six different science symbols."
    )
    SENATE = (
        "Controlling all six Chambers of the Senate also wins at once. At the top of the picture, the wheel "
        "counts your science symbols, and the bust your Chambers."
    )
    FIGURES = (
        "A figure such as +3 is points, and one with a colour is your opponent's. With “e.g.” it depends on "
        "what you choose next. Every 3 coins are a point, so paying can show as −1."
    )
    SHIELDS = "Each shield pushes the pawn a step towards their capital."
    CUBES = "Cubes go in Chambers, and the most in one controls it."
    PROGRESS = "A Progress token is a lasting bonus."
    RESOURCES = (
        "Brown and grey cards make resources, which are never used up. Each that you lack for a build is "
        "bought: 2 coins, and 1 more for each of it that your opponent makes."
    )
    UNCOVERING = "Taking a card frees those that it covered, and your opponent gets first pick of them."
    DISCARDING = (
        "Discarding pays 2 coins, and 1 more for each yellow card of yours. It also keeps that card from "
        "your opponent."
    )
    WONDERS = "You can afford a Wonder. It uses up any available card, so pick one that your opponent wants."
    MILITARY = (
        "Red cards carry shields. A lead on the track scores up to 10 points, and a lead of nine steps wins "
        "the game."
    )
    MILITARY_TOKENS = (
        "On first leading by 3 steps, and by 6, you use the token on the track. With + you place a cube, with"
        " − you remove an opposing one, and a coin is what your opponent loses."
    )
    SCIENCE = (
        "Green cards carry science symbols. Two alike earn you a Progress token, and six different ones win."
    )
    CHAINS = "“Free by chain” means that you have built the earlier card that leads to this one."
    CITIES = (
        "The Cities picture shows, row by row, what each city makes and pays for resources, its science "
        "symbols, its cards of each colour, and its Wonders."
    )
    GUILDS = "A purple card scores for something in the cities, such as their yellow cards or their Wonders."
    NEXT_AGE = (
        "When the cards run out, the next Age is dealt. Whoever is behind on the military track chooses who "
        "starts it, and so may play twice in a row."
    )
    SEVEN_WONDERS = "Only seven Wonders can stand. Whoever is left with the eighth never builds it."
    SENATORS = (
        "Politicians and Conspirators are Senators, and put your cubes in the Senate. One costs 1 coin for "
        "each Senator that you already have."
    )
    CHAMBERS = (
        "Each Chamber has a Decree: a power that works for whoever controls it, for as long as they do. Its "
        "points count only at the end."
    )
    POLITICIANS = (
        "A Politician gives 1 action in the Senate: 2 once you have two blue cards, and 3 with four."
    )
    CONSPIRACIES = (
        "A Conspiracy is a secret one-off power, often an attack. Preparing it takes a turn and any available"
        " card; you can then trigger it, for free, as a later turn begins."
    )
    MYTHOLOGY = "A token on a face-down card goes to whoever uncovers it. In Age I it lets you hide a god."
    GODS = "Instead of taking a card you may pay to call on a god. The nearer your capital, the cheaper."


_WORDS_ON_WONDERS = (Tips.SHIELDS, Tips.PROGRESS, Tips.CUBES)


def tips(question: Question, view: View) -> Iterator[Tip]:
    yield from [Tips.GOAL, *[Tips.SENATE] * bool(view.agora)]
    match question.step:
        case draft.DraftWonder():
            yield from _WORDS_ON_WONDERS[: None if view.agora else -1]
            yield Tips.FIGURES
        case senators.SenateAction():
            yield from (Tips.CHAMBERS, Tips.POLITICIANS)
        case senate.PlaceCube():
            yield Tips.CHAMBERS
        case senators.ConspiratorAction() | conspiring.KeepConspiracy():
            yield Tips.CONSPIRACIES
        case turn.Turn():
            yield from _on_a_turn(question, view)


def _on_a_turn(question: Question, view: View) -> Iterator[Tip]:
    kinds = {COMPONENTS[card].kind for card in view.available}
    prices = [*map(view.price, view.available)]
    moves = {*map(type, getattr(question, "options", ()))}
    built = sum(len(city.held(Kind.WONDER)) for city in view.cities)
    matters = {
        Tips.RESOURCES: True,
        Tips.FIGURES: True,
        Tips.WONDERS: turn.BuildWonder in moves and not view.mine.held(Kind.WONDER),
        Tips.CHAINS: any(price.chained for price in prices),
        Tips.SEVEN_WONDERS: built >= _WONDERS_NEARLY_GONE and bool(view.mine.unbuilt),
        Tips.NEXT_AGE: view.age == 1 and len(view.structure) <= _AGE_NEARLY_OVER,
        Tips.SENATORS: Kind.SENATOR in kinds,
        Tips.CONSPIRACIES: bool(view.agora and any(view.agora.plots)),
        Tips.MILITARY: Kind.RED in kinds or view.pawn != 0,
        Tips.SCIENCE: Kind.GREEN in kinds,
        Tips.DISCARDING: view.mine.funds < max(price.total for price in prices)
        or bool(view.mine.held(Kind.YELLOW)),
        Tips.MYTHOLOGY: view.age == 1 and any(lying.token for lying in view.structure),
        Tips.GODS: view.age > 1 and view.pantheon is not None,
        Tips.GUILDS: Kind.PURPLE in kinds and view.pantheon is None,
        Tips.MILITARY_TOKENS: abs(view.pawn) >= _FIRST_TOKEN - 1,
        Tips.UNCOVERING: len(view.structure) > len(view.available),
        Tips.CITIES: True,
    }
    return (tip for tip, now in matters.items() if now)
