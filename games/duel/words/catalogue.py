"""Every component, as a player looks it up."""

from collections import Counter
from functools import partial

from games.core import CardText, Item, Picture
from games.core.wording import listed
from games.duel.cards import AGE_BACKS, COMPONENTS, Box, Component, Deed, Kind, Perk
from games.duel.cards import effects as fx
from games.duel.picture import draw_face
from games.duel.words.cards import BACKS, EMOJI, cost_text, drafting_text, noun, rules_text

_COPIES = Counter(each.title for each in COMPONENTS.values())

_USES = {
    Kind.GREEN: "Two of one symbol earn a Progress token, and six different symbols win the game.",
    Kind.YELLOW: "Each yellow card of yours adds 1 coin to what discarding pays you.",
    Kind.WONDER: "Building it takes a turn and uses up any available card.",
    Kind.PROGRESS: "Earned with a pair of science symbols.",
    Kind.MILITARY: "Used once, by the player who first pushes the pawn as far as this token.",
    Kind.DECREE: "It works for whoever has more cubes in its Chamber.",
    Kind.CONSPIRACY: "Spend a turn and a card to prepare it. Trigger it once, at the start of a later turn.",
    Kind.GOD: "From Age II, spend a turn and the price of its Pantheon space to call on it.",
    Kind.MYTHOLOGY: "Whoever uncovers its card takes it, looks at two gods and hides one in the Pantheon.",
    Kind.OFFERING: "Whoever uncovers its card takes it. It gives no change.",
}

_FINE_PRINT: dict[object, str] = {
    fx.Shields: "Each shield pushes the pawn one step towards your opponent's capital.",
    fx.ProduceOneOf: "It is chosen afresh for each build, and does not raise your opponent's prices.",
    fx.Rebate: "A resource never costs less than 1 coin.",
    fx.DrawProgress: "The boxed tokens are those that were not dealt to the board.",
    fx.SenateActions: "You get 1 action, 2 with two blue cards, or 3 with four.",
    Perk.TRADE_INCOME: "A card's own coin cost still goes to the bank.",
    Perk.HELD_SHIELD: "If you lose it the pawn goes back a step, as if your opponent had pushed it.",
    Deed.REPLAY: "The extra turn is lost if the Age has just ended.",
    Deed.MOVE_CUBE: "A cube moves from its Chamber to the next, on either side.",
    Deed.TRIGGER_UNPREPARED: "Its trigger is allowed even if you began the turn with another.",
    Deed.SWAP_CARDS: "You pick both cards. Either player may gain a pair or a sixth symbol by it.",
    Deed.MOVE_DECREE: "One Chamber then has two Decrees. The other has none, but still scores.",
    Deed.BUILD_FROM_FAR_ROW: "The card may be covered.",
    Deed.BUILD_FROM_BOX: "Three cards of each Age were put in the box unseen. Only you see them.",
    Deed.DESTROY_WONDER: "Its points and lasting effects end. What it gave once is kept.",
    Deed.OPEN_GATE: "The Gate costs twice the price of its space.",
    Deed.BLOCK_PAWN: "The pawn halts just short of that space, whoever pushes it.",
}


def catalogue(cards: None) -> list[CardText]:
    by_title = {each.title: each for each in COMPONENTS.values()}
    return [CardText(title, _kind(each), _facts(each), _face(each)) for title, each in by_title.items()]


def _kind(component: Component) -> str:
    if component.back in AGE_BACKS:
        return f"Age {component.back} card"
    if component.back:
        return BACKS[component.back]
    if component.kind is Kind.GOD:
        return f"{component.mythology} god" if component.mythology else "Pantheon card"
    return "Offering token" if component.kind is Kind.OFFERING else noun(component.kind)


def _cost(component: Component) -> str:
    return cost_text(component.name) if component.back or component.kind is Kind.WONDER else ""


def _face(component: Component) -> Picture:
    kind, rules, cost = _kind(component), rules_text(component.name, drafting=True), _cost(component)
    alt = f"{component.title}, {kind}. {rules}" + f" Costs {cost}." * bool(cost)
    return Picture(alt, partial(draw_face, component, kind, rules, cost))


def _facts(component: Component) -> list[Item]:
    name, kind, copies = component.name, component.kind, _COPIES[component.title]
    notes = (_FINE_PRINT.get(each.do) or _FINE_PRINT.get(type(each)) for each in component.effects)
    facts = {
        "Colour": f"{EMOJI[kind]} {kind.title()}" if kind in EMOJI and kind is not Kind.SENATOR else "",
        "Cost": _cost(component),
        "When drafted": drafting_text(name),
        "Effect": rules_text(name),
        "Makes free": listed(each.title for each in COMPONENTS.values() if each.chain == name),
        "Good to know": " ".join(filter(None, [_USES.get(kind), *notes])),
        "Copies": str(copies) if copies > 1 else "",
        "Expansion": "" if component.box is Box.BASE else component.box.title(),
    }
    return [Item(label, text) for label, text in facts.items() if text]
