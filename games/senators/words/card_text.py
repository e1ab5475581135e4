"""What cards do and what sets are worth."""

from games.core.wording import listed
from games.senators import effects
from games.senators.cards import EFFECTS, GOODS, GOVERNORS, RESOURCES, Card, power
from games.senators.effects import Good
from games.senators.rules.cash_in import SENATOR_PRICE
from games.senators.sets import Sale, best_sale_with, sales_in_turn
from games.senators.view import View
from games.senators.words.amounts import talents

EMOJI = {
    Good.CLOTH: "🧵",
    Good.GRAIN: "🌾",
    Good.MARBLE: "🏛️",
    Good.OLIVES: "🫒",
    Good.WINE: "🍷",
    Good.WOOD: "🪵",
}

_TEXTS: dict[type[effects.Effect], str] = {
    effects.RewardMajorities: "Everyone takes {talents} Talents for each rival with fewer Senators.",
    effects.WageWar: "All bid in secret and all pay. The top bid gains a Senator.",
    effects.SellSenator: "A Senator is offered round the table: {price} Talents, less 1 for each pass.",
    effects.CoverDeficit: (
        "All bid in secret and all pay. If the bids reach {level} in all, the top one gains a Senator. "
        "If not, the lowest loses one."
    ),
    effects.Levy: "Everyone without a Governor pays {talents} Talents.",
    effects.TryGovernors: "All Governors are discarded.",
    effects.Govern: "Sells as {good} of any value. Spares you a Civil Conflict, but is lost in a Trial.",
    effects.StealSenator: "At a Cash In, take a Senator from a rival who has more.",
    effects.CheapSenators: f"For one Cash In, Senators cost {{price}} Talents, not {SENATOR_PRICE}.",
    effects.SellAnyThree: "For one Cash In, any three resources make a set.",
    effects.FreeSenator: "Gain a free Senator whenever you cash in.",
    effects.ShieldGovernors: "Your Governors survive the Trial of Governors.",
    effects.ExtortionBonus: "Take {talents} more Talents from the Bank when you extort.",
    effects.PickLots: "In your Auctions, pick each resource from the top two of its deck.",
    effects.WarBonus: "Your bid in a War counts {talents} higher.",
    effects.BonusForOnes: "Take {talents} more Talents for each card that you sell as a 1.",
}


def rules_text(card: Card) -> str:
    """Empty for a resource, whose name says it all."""
    effect = EFFECTS.get(card)
    return _TEXTS[type(effect)].format_map(dict(effect)) if effect else ""


def with_emoji(card: Card) -> str:
    return f"{EMOJI[GOODS[card]]} {card}" if card in GOODS else card


def has_quaestor(view: View) -> bool:
    """Held, or in force."""
    return view.played_quaestor or power(view.own.face_up, effects.SellAnyThree) is not None


def sets_of(view: View) -> list[Sale]:
    """What the viewer could sell at one Cash In."""
    return sales_in_turn(view.own.cards, has_quaestor(view))


def can_censor(view: View) -> bool:
    is_behind = any(rival.senators > view.own.senators for rival in view.rivals)
    return is_behind and power(view.own.face_up, effects.StealSenator) is not None


def use_of(card: Card, view: View) -> str:
    """What the card does, or how it fits the viewer's hand."""
    if sale := best_sale_with(card, view.own.cards):
        return f"{'Any value, so it makes' if card in GOVERNORS else 'Makes'} {_set_with(card, sale)}."
    resource = RESOURCES.get(card)
    if resource is None:
        return rules_text(card) + " It could be used on you." * _threatens(card, view)
    if has_quaestor(view) and (sale := best_sale_with(card, view.own.cards, any_three=True)):
        return f"Your Quaestor makes it {_set_with(card, sale)}."
    held = [each for each in view.own.cards if each != card]
    of_its_good = [each for each in held if GOODS.get(each) is resource.good]
    of_its_value = [each for each in held if each in RESOURCES and RESOURCES[each].value == resource.value]
    partners = ", or with ".join(listed(cards) for cards in (of_its_good, of_its_value) if cards)
    return f"Goes with your {partners}." if partners else ""


def _set_with(card: Card, sale: Sale) -> str:
    return f"a set worth {sale.talents} with your {listed(each for each in sale.cards if each != card)}"


def _threatens(card: Card, view: View) -> bool:
    is_censor = isinstance(EFFECTS[card], effects.StealSenator)
    return is_censor and any(rival.senators < view.own.senators for rival in view.rivals)


def set_name(sale: Sale) -> str:
    """`Wood 2, 3, Governor as 4`, or `Grain 5, Wine 5, Wood 5`."""
    names = [
        f"{card} as {value}" if card in GOVERNORS else card
        for card, value in zip(sale.cards, sale.values, strict=True)
    ]
    good = GOODS[sale.cards[0]]
    if all(GOODS[card] is good for card in sale.cards):
        names[1:] = [name.removeprefix(f"{good} ") for name in names[1:]]
    return ", ".join(names)


def set_price(sale: Sale) -> str:
    """`24 Talents (9 + 15 for the run)`."""
    bonuses = {"for the run": sale.run_bonus, "from the Pontifex": sale.ones_bonus}
    extras = "".join(f" + {bonus} {reason}" for reason, bonus in bonuses.items() if bonus)
    return talents(sale.talents) + (f" ({sum(sale.values)}{extras})" if extras else "")
