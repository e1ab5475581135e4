"""The rules, one at a time, for a player's first game."""

from collections.abc import Iterator

from games.core import Question, Tip
from games.duel.cards import COMPONENTS, Kind
from games.duel.rules.agora import conspiring, senate, senators
from games.duel.rules.base import draft, turn
from games.duel.view import View

_WONDERS_NEARLY_GONE = 5
_FIRST_TOKEN = 3


class Tips(Tip):
    GOAL = (
        "Build a city over three Ages, a card a turn, and have the most points at the end. Or win at once, "
        "by pushing the pawn to your opponent's capital or by six different science symbols."
    )
    DRAFT = "A Wonder that lets you play again is among the best. For the others, look for a low cost."
    TURN = (
        "Take any card that has a letter in the picture: nothing covers it. Build it, discard it for coins, "
        "or use it up to build a Wonder."
    )
    RESOURCES = (
        "Brown and grey cards make resources, which are never used up. Each one cuts the price of all your "
        "later builds that need it."
    )
    TRADE = (
        "A resource that you lack is bought for you: 2 coins, and 1 more for each of it that your opponent's "
        "brown and grey cards make."
    )
    UNCOVERING = "Taking a card frees those that it covered, and your opponent gets first pick of them."
    DISCARDING = (
        "Discarding pays 2 coins, and 1 more for each yellow card of yours. It also keeps that card from "
        "your opponent."
    )
    WONDERS = "You can afford a Wonder. It uses up any available card, so pick one that your opponent wants."
    MILITARY = (
        "Each shield on a red card pushes the pawn a step. A lead scores up to 10 points, and nine steps win "
        "the game."
    )
    MILITARY_TOKENS = "The first lead of 3 steps, and of 6, earns its player the bonus shown on the track."
    SCIENCE = (
        "Green cards carry science symbols. Two alike earn you a Progress token, and six different ones win."
    )
    BLUE = "Blue cards are plain points. So are coins at the end: 1 for every 3."
    CHAINS = "A card here is free to you by a chain: you have built the earlier card that leads to it."
    GUILDS = "A purple card scores for something in the cities, such as their yellow cards or their Wonders."
    NEW_AGE = "Cards cost more in each Age, and what your city makes goes on paying for them."
    SEVEN_WONDERS = "Only seven Wonders can stand. Whoever is left with the eighth never builds it."
    SENATORS = (
        "Senators put your cubes in the Senate, where holding all six Chambers is a third way to win at "
        "once. Each costs 1 coin for every Senator that you have."
    )
    CHAMBERS = (
        "A Chamber is yours only while you lead there. Its Decree works for you meanwhile, and its points "
        "count if you hold it at the end."
    )
    POLITICIANS = (
        "A Politician gives 1 action in the Senate: 2 once you have two blue cards, and 3 with four."
    )
    CONSPIRACIES = (
        "Preparing a Conspiracy uses up any available card, and no coins. Triggering it takes no turn, and "
        "until then it is your secret."
    )
    MYTHOLOGY = "A token on a face-down card goes to whoever uncovers it. In Age I it lets you hide a god."
    GODS = "Instead of taking a card you may pay to call on a god. The nearer your capital, the cheaper."


def tips(question: Question, view: View) -> Iterator[Tip]:
    yield Tips.GOAL
    match question.step:
        case draft.DraftWonder():
            yield Tips.DRAFT
        case senators.SenateAction():
            yield from (Tips.CHAMBERS, Tips.POLITICIANS)
        case senate.PlaceCube() | senators.ConspiratorAction():
            yield Tips.CHAMBERS
        case conspiring.KeepConspiracy():
            yield Tips.CONSPIRACIES
        case turn.Turn():
            yield from _on_a_turn(question, view)


def _on_a_turn(question: Question, view: View) -> Iterator[Tip]:
    kinds = {COMPONENTS[card].kind for card in view.available}
    prices = [*map(view.price, view.available)]
    moves = {*map(type, getattr(question, "options", ()))}
    built = sum(len(city.held(Kind.WONDER)) for city in view.cities)
    matters = {
        Tips.TURN: True,
        Tips.RESOURCES: not kinds.isdisjoint((Kind.BROWN, Kind.GREY)),
        Tips.CHAINS: any(price.chained for price in prices),
        Tips.SEVEN_WONDERS: built >= _WONDERS_NEARLY_GONE and bool(view.mine.unbuilt),
        Tips.SENATORS: Kind.SENATOR in kinds,
        Tips.MILITARY: Kind.RED in kinds or view.pawn != 0,
        Tips.SCIENCE: Kind.GREEN in kinds,
        Tips.TRADE: any(price.trade for price in prices),
        Tips.DISCARDING: any(price.total > view.mine.funds for price in prices),
        Tips.WONDERS: turn.BuildWonder in moves,
        Tips.MYTHOLOGY: view.age == 1 and any(lying.token for lying in view.structure),
        Tips.GODS: view.age > 1 and view.pantheon is not None,
        Tips.BLUE: Kind.BLUE in kinds,
        Tips.GUILDS: Kind.PURPLE in kinds and view.pantheon is None,
        Tips.MILITARY_TOKENS: abs(view.pawn) >= _FIRST_TOKEN - 1,
        Tips.UNCOVERING: len(view.structure) > len(view.available),
        Tips.NEW_AGE: view.age == 2,
    }
    return (tip for tip, now in matters.items() if now)
