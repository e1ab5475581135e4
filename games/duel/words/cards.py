"""Components in words. Rules text is made from a component's effects, so the two cannot disagree."""

from collections.abc import Iterable
from functools import cache
from typing import assert_never

from games.core.wording import counted, listed, sentence
from games.duel.cards import CARD_KINDS, COMPONENTS, RESOURCES_OF, Back, Deed, Kind, Perk, Resource
from games.duel.cards import effects as fx
from games.duel.rules.agora.senate import CHAMBERS_OF
from games.duel.rules.base.prices import Price
from games.duel.rules.pantheon import TEMPLE_POINTS

EMOJI = {
    Kind.BROWN: "⛏️",
    Kind.GREY: "🏺",
    Kind.YELLOW: "💰",
    Kind.RED: "🛡️",
    Kind.GREEN: "🧪",
    Kind.BLUE: "🏛️",
    Kind.PURPLE: "👑",
    Kind.SENATOR: "👤",
}
RESOURCE_EMOJI = {
    Resource.WOOD: "🪵",
    Resource.CLAY: "🧱",
    Resource.STONE: "🪨",
    Resource.GLASS: "🔮",
    Resource.PAPYRUS: "📜",
}

BACKS = {
    Back.AGE_I: "card",
    Back.AGE_II: "card",
    Back.AGE_III: "card",
    Back.GUILD: "Guild",
    Back.SENATOR: "Senator",
    Back.TEMPLE: "Grand Temple",
}

_NOUNS = {
    Kind.SENATOR: "Senator",
    Kind.WONDER: "Wonder",
    Kind.PROGRESS: "Progress token",
    Kind.MILITARY: "Military token",
    Kind.DECREE: "Decree",
    Kind.CONSPIRACY: "Conspiracy",
    Kind.MYTHOLOGY: "Mythology token",
    Kind.OFFERING: "unspent Offering",
}

_PERKS = {
    Perk.TRADE_INCOME: "the coins that your opponent pays for trade go to you",
    Perk.EXTRA_SHIELD: "each red card that you build from now on has {} more shield",
    Perk.WONDER_REPLAY: "each Wonder that you build from now on lets you play again",
    Perk.CHAIN_INCOME: "+{} coins whenever you build through a chain",
    Perk.DISCARD_INCOME: "discarding pays you {} more coins",
    Perk.BORROWED_CHAINS: "you may chain from your opponent's cards",
    Perk.BOUGHT_CHAINS: "any card that a chain could make free costs you {} coin at most",
    Perk.ORATORY: "count {} more blue cards for Senate actions",
    Perk.HELD_SHIELD: "{} shield for as long as you hold this",
    Perk.CONSPIRATOR_REPLAY: "play again after you recruit a Conspirator",
    Perk.KEEP_BOTH: "keep both Conspiracies whenever you draw",
    Perk.PLUNDER: "your opponent loses {} coin for each step that you push the pawn",
    Perk.GOD_DISCOUNT: "gods cost you {} coins less",
    Perk.OFFERING_VALUE: "spend it to pay {} coins less for a god",
    Perk.GRAND_TEMPLE: f"1, 2 or 3 Grand Temples score {listed(map(str, TEMPLE_POINTS[1:]), 'or')} points",
}

_DEEDS = {
    Deed.REPLAY: "play again",
    Deed.BUILD_DISCARDED: "build a discarded card for free",
    Deed.STEAL_WONDER: "take one of your opponent's unbuilt Wonders",
    Deed.PLACE_CUBE: "place a cube",
    Deed.MOVE_CUBE: "you may move a cube",
    Deed.REMOVE_CUBE: "remove an opposing cube",
    Deed.CONSPIRE: "draw a Conspiracy",
    Deed.PLACE_OR_CONSPIRE: "place a cube anywhere, or draw a Conspiracy",
    Deed.TRIGGER_UNPREPARED: "you may trigger an unprepared Conspiracy",
    Deed.TAKE_HALF_COINS: "take half your opponent's coins, rounded up",
    Deed.SWAP_CARDS: "swap a blue or green card for an opposing one of its colour",
    Deed.COINS_BY_CUBES: "+1 coin per cube of yours in the Senate; your opponent loses 1 per cube of theirs",
    Deed.MOVE_DECREE: "move a Decree to another Chamber",
    Deed.BURY_PROGRESS: "remove a Progress token from the board, the box or your opponent",
    Deed.BUILD_FROM_FAR_ROW: "build a card from the top row for free, but not a Senator",
    Deed.BUILD_FROM_BOX: "build for free a card boxed from this Age or an earlier one",
    Deed.DESTROY_WONDER: "destroy one of your opponent's built Wonders",
    Deed.DISCARD_ACCESSIBLE: "send one or two available cards to the discard pile",
    Deed.OPEN_GATE: "show the top god of each mythology and call on one for free",
    Deed.SEARCH_MYTHOLOGY: "call on any god in one mythology's deck for free",
    Deed.TAKE_SHOWN_PROGRESS: "take one of two Progress tokens drawn from the box",
    Deed.PLACE_SNAKE: "share the symbol of one of your opponent's green cards",
    Deed.DISCARD_ANY: "send any card to the discard pile, even a covered one",
    Deed.UNBUILD_WONDER: "make either player's built Wonder unbuilt again",
    Deed.FREE_WONDER: "build one of your Wonders for free, on a discarded card",
    Deed.BLOCK_PAWN: "block one space of the military track, once",
    Deed.SPEND_MILITARY: "throw away one Military token, then use another",
}


def noun(kind: Kind) -> str:
    return _NOUNS.get(kind, f"{kind} card")


def title(name: str) -> str:
    return COMPONENTS[name].title


def titles(names: Iterable[str]) -> str:
    return listed(map(title, names))


def badged(name: str) -> str:
    """The title. A card's comes after the sign of the resource that it makes, or else of its colour."""
    component = COMPONENTS[name]
    made = (RESOURCE_EMOJI[each.resource] for each in component.effects if isinstance(each, fx.Produce))
    return f"{next(made, EMOJI.get(component.kind, ''))} {component.title}".lstrip()


def coins(count: int) -> str:
    return counted(count, "coin")


def price_text(price: Price) -> str:
    if price.chained:
        return "free by chain"
    return coins(price.total) if price.total else "free"


def for_price(paid: int) -> str:
    return f"for {coins(paid)}" if paid else "for free"


def _per(effect: fx.PerHolding) -> str:
    if all(kind in CARD_KINDS for kind in effect.of):
        things = f"{listed(effect.of, 'or')} card"
    elif effect.of == (Kind.WONDER,):
        things = "built Wonder"
    else:
        things = listed(map(noun, effect.of), "or")
    return f"per {things} {'in the city with more' if effect.either_city else 'of yours'}"


def _phrase(effect: fx.AnyEffect) -> str:
    match effect:
        case fx.Produce():
            return f"makes {effect.count} {effect.resource}"
        case fx.ProduceOneOf():
            return f"makes 1 {listed(RESOURCES_OF[effect.group], 'or')}"
        case fx.Reserve():
            return f"you buy {listed(effect.resources)} for 1 coin"
        case fx.Rebate():
            return f"you buy {listed(effect.resources)} for 1 coin less"
        case fx.Discount(on=Kind.SENATOR):
            return "your Senators are free"
        case fx.Discount(on=Kind.BLUE | Kind.WONDER):
            return f"your {noun(effect.on)}s need {counted(effect.symbols, 'resource')} fewer"
        case fx.Discount():
            return f"your {noun(effect.on)}s skip {counted(effect.symbols, 'resource')} or their coin cost"
        case fx.Income():
            return f"+1, 2 or 3 coins, by Age, when anyone builds a {noun(effect.on)}"
        case fx.Grant():
            return _PERKS[effect.do].format(effect.amount)
        case fx.Science():
            return f"{effect.symbol} symbol"
        case fx.Coins():
            return f"+{coins(effect.count)}"
        case fx.Savings():
            return f"{coins(effect.count)} that cannot be taken from you, each worth 1 point if unspent"
        case fx.Fine():
            return f"your opponent loses {coins(effect.count)}"
        case fx.Shields():
            return counted(effect.count, "shield")
        case fx.CoinsPer():
            return f"+{coins(effect.each)} {_per(effect)}"
        case fx.PointsPer():
            return f"{counted(effect.each, 'point')} {_per(effect)}"
        case fx.PointsForWealth():
            return f"1 point per {coins(effect.coins)} in the richer city"
        case fx.Destroy():
            return f"destroy one of your opponent's {noun(effect.kind)}s"
        case fx.Steal():
            return f"take one of your opponent's {listed(effect.kinds, 'or')} cards"
        case fx.DrawProgress():
            return f"take one of {effect.count or 'all the'} spare Progress tokens"
        case fx.SenateActions():
            chambers = listed((str(chamber + 1) for chamber in CHAMBERS_OF[effect.wing]), "or")
            return f"place cubes in Chamber {chambers}, or move yours"
        case fx.Do():
            return _DEEDS[effect.do]
    assert_never(effect)


@cache
def rules_text(name: str, drafting: bool = False) -> str:
    """Within 100 characters, so that it fits under a choice."""
    component = COMPONENTS[name]
    match component.effects:
        case [fx.CoinsPer() as now, fx.PointsPer() as later] if now.of == later.of:
            phrases = [f"+{coins(now.each)} and {_phrase(later)}"]
        case effects:
            phrases = [_phrase(effect) for effect in effects]
    if component.points:
        phrases.append(counted(component.points, "point"))
    if component.kind is Kind.MYTHOLOGY:
        phrases.append(f"makes the {component.mythology} Grand Temple free")
    if drafting and component.when_drafted:
        phrases.append(f"when drafted, {_DEEDS[component.when_drafted]}")
    return sentence("; ".join(phrases))


def lasting_text(name: str) -> str:
    """What a holding is still worth to its city, once its one-off effects are over."""
    component = COMPONENTS[name]
    scoring = fx.PointsPer, fx.PointsForWealth
    phrases = [_phrase(each) for each in component.effects if each.marks() or isinstance(each, scoring)]
    phrases += [counted(component.points, "point")] * bool(component.points)
    return sentence("; ".join(phrases) or "no points, and its effect is spent")


def drafting_text(name: str) -> str:
    deed = COMPONENTS[name].when_drafted
    return sentence(_DEEDS[deed]) if deed else ""


@cache
def cost_text(name: str) -> str:
    """The printed cost."""
    component = COMPONENTS[name]
    parts = [coins(component.coins)] * bool(component.coins)
    parts += [f"{coins(component.coins_each)} per {noun(component.kind)} you have"] * bool(
        component.coins_each
    )
    parts += [f"{count} {resource}" for _, needs in component.needs for resource, count in needs]
    cost = ", ".join(parts) or "nothing"
    return f"{cost}, or free with {component.chain}" if component.chain else cost


@cache
def leads_to(name: str) -> str:
    """What a card makes free through its chain, as a sentence or nothing."""
    later = (each.title for each in COMPONENTS.values() if each.chain == name)
    return "".join(f"Chain: makes {each} free." for each in later)
