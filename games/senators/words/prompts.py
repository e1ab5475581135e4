"""What each decision asks."""

from collections.abc import Sequence
from functools import singledispatch

from games.core import Item, Prompt
from games.core.wording import listed
from games.senators.cards import EFFECTS, RESOURCES, Card, power
from games.senators.effects import CheapSenators, Govern, Levy, WageWar, WarBonus
from games.senators.money import EMBEZZLED_TALENTS
from games.senators.rules.auction import ChooseLots, PlaceBids, SettleLots
from games.senators.rules.cash_in import JOINING_FEE, SENATOR_PRICE, CashIn, JoinCashIn, PickThree
from games.senators.rules.event_cards import DeficitBid, OfferNewSenator, WarBid
from games.senators.rules.extortion import AnswerOffer, ChooseTarget, NamePrice
from games.senators.rules.setup import DraftSupport
from games.senators.rules.turn import ChooseAction
from games.senators.sets import RUN_BONUS
from games.senators.state import LAST_WAR
from games.senators.view import View
from games.senators.words.amounts import limit_of, limit_text, talents
from games.senators.words.card_text import can_censor, use_of, with_emoji
from games.senators.words.cashing_in import brings_nothing, is_pointless_to_call
from games.senators.words.table import standing_bid

_NOTHING_TO_CASH_IN = Item("Nothing to cash in", "You have no set, and too little for a Senator.")


def _card(card: Card, view: View) -> list[Item]:
    return [Item(with_emoji(card), use)] if (use := use_of(card, view)) else []


def lots(view: View, names: Sequence[str]) -> list[Item]:
    return [
        Item(with_emoji(lot.card), f"{standing_bid(lot, names)}. {use_of(lot.card, view)}".rstrip())
        for lot in view.lots
    ]


def _if_beyond_reach(price: int, view: View) -> str:
    return f" You cannot raise {talents(price)}, even by embezzling." if price > limit_of(view) else ""


@singledispatch
def prompt(step: object, view: View, names: Sequence[str]) -> Prompt:
    raise TypeError(f"no prompt for {type(step).__name__}")


@prompt.register
def _(step: DraftSupport, view: View, names: Sequence[str]) -> Prompt:
    return Prompt(
        "Choose a Support card",
        "It works for as long as you hold it, but a rival can extort it from you.",
        chapter="Support cards",
    )


@prompt.register
def _(step: WarBid, view: View, names: Sequence[str]) -> Prompt:
    items = [
        Item(names[seat], f"Has Equites: their bid counts {equites.talents} higher.")
        for seat, faction in enumerate(view.factions)
        if seat != view.seat and (equites := power(faction.face_up, WarBonus))
    ]
    return Prompt(
        f"War {view.wars} of {LAST_WAR}: make a sealed bid",
        "The top bid gains a Senator, and so does any that ties it. You pay your bid, win or lose. "
        f"At a Cash In a Senator costs {SENATOR_PRICE}.",
        items,
        chapter="Events",
        limit=limit_text(view),
        enter="Type a bid",
    )


@prompt.register
def _(step: DeficitBid, view: View, names: Sequence[str]) -> Prompt:
    last = [Item("Beware", "Losing your last Senator puts you out.")] if view.own.senators == 1 else []
    return Prompt(
        f"State Deficit of {step.level}: make a sealed bid",
        f"If all the bids together reach {step.level}, the top one gains a Senator. If not, the lowest "
        "loses one. So do any that tie. You pay your bid either way.",
        last,
        chapter="Events",
        limit=limit_text(view),
        enter="Type a bid",
    )


@prompt.register
def _(step: OfferNewSenator, view: View, names: Sequence[str]) -> Prompt:
    return Prompt(
        f"Buy the new Senator for {talents(step.price)}?",
        f"If you pass, the next player can have him for {step.price - 1 or 'nothing'}, and so on round "
        f"the table. At a Cash In a Senator costs {SENATOR_PRICE}.{_if_beyond_reach(step.price, view)}",
        chapter="Events",
    )


@prompt.register
def _(step: ChooseAction, view: View, names: Sequence[str]) -> Prompt:
    end = f"War {LAST_WAR} ends the game"
    if view.wars == LAST_WAR - 1:
        wars = sum(isinstance(EFFECTS[card], WageWar) for card in view.events_left)
        end = f"The next War ({wars} of the {len(view.events_left)} events left) ends the game"
    items = [_NOTHING_TO_CASH_IN] * is_pointless_to_call(view)
    return Prompt("Choose your action", f"{end}, and the most Senators wins.", items, chapter="The game")


@prompt.register
def _(step: ChooseLots, view: View, names: Sequence[str]) -> Prompt:
    return Prompt(
        "Mercadores: choose what to auction",
        "These are the top two cards of each deck. Put up one of each; the other goes back on top.",
        [Item(f"Deck {RESOURCES[pair[0]].deck}", listed(map(with_emoji, pair), "or")) for pair in view.pairs],
        chapter="Support cards",
    )


@prompt.register
def _(step: PlaceBids, view: View, names: Sequence[str]) -> Prompt:
    host = names[view.active]
    return Prompt(
        f"Bid in {host}’s Auction",
        f"You get one go, on any lots. If your bid stays top, {host} sells you the card at that price, "
        "or pays you that price to keep it.",
        lots(view, names),
        chapter="Auction",
        limit=limit_text(view),
        enter="Place bids",
        decline="No bids",
    )


@prompt.register
def _(step: SettleLots, view: View, names: Sequence[str]) -> Prompt:
    purse = Item(
        f"You have {talents(view.purse)}", f"To pay more, embezzle: 1 Senator for each {EMBEZZLED_TALENTS}."
    )
    would_embezzle = any(view.purse < lot.bid <= limit_of(view) for lot in view.lots)
    return Prompt(
        "Sell or buy each lot" if len(view.lots) > 1 else "Sell or buy the last lot",
        "Sell, and the bidder pays you. Buy, and you pay the bidder and keep the card."
        + " Go in any order: a sale can fund a purchase." * (len(view.lots) > 1),
        lots(view, names) + [purse] * would_embezzle,
        chapter="Auction",
    )


@prompt.register
def _(step: ChooseTarget, view: View, names: Sequence[str]) -> Prompt:
    return Prompt(
        f"Extort a card from {names[step.owner]}?",
        "Pick a card, then name a price. They must sell it to you, or pay you that price to keep it."
        + _if_beyond_reach(1, view),
        chapter="Extortion",
    )


@prompt.register
def _(step: NamePrice, view: View, names: Sequence[str]) -> Prompt:
    return Prompt(
        f"Name your price for {step.card}",
        f"{names[step.owner]} must sell it to you at that price, or pay you as much to keep it.",
        _card(step.card, view),
        chapter="Extortion",
        limit=limit_text(view),
        enter="Type an offer",
    )


@prompt.register
def _(step: AnswerOffer, view: View, names: Sequence[str]) -> Prompt:
    offer = step.offer
    return Prompt(
        f"{names[offer.buyer]} offers {talents(offer.price)} for your {offer.card}",
        "Sell it at that price, or pay them as much to keep it."
        + " Either way it turns face down, safe from Extortion." * (offer.card not in EFFECTS)
        + _if_beyond_reach(offer.price, view),
        _card(offer.card, view),
        chapter="Extortion",
    )


@prompt.register
def _(step: JoinCashIn, view: View, names: Sequence[str]) -> Prompt:
    return Prompt(
        f"Join {names[view.active]}’s Cash In?",
        f"Pay them {talents(JOINING_FEE)} first, and you may sell sets, play Offices and buy Senators now, "
        f"without using a turn.{_if_beyond_reach(JOINING_FEE, view)}",
        [_NOTHING_TO_CASH_IN] * brings_nothing(view, view.purse - JOINING_FEE),
        chapter="Cash In",
    )


@prompt.register
def _(step: CashIn, view: View, names: Sequence[str]) -> Prompt:
    sets = "any three resources" if step.any_three else "three of one good or of one value"
    return Prompt(
        "Cash In",
        f"Sell sets ({sets}), play Offices and buy Senators at {step.senator_price} each, in any order. "
        "Then finish.",
        [*_offices_to_play_first(step, view), *_money_to_keep(view)],
        chapter="Cash In",
    )


def _offices_to_play_first(step: CashIn, view: View) -> list[Item]:
    consul = power(view.own.face_up, CheapSenators)
    offices = ["Censor"] * can_censor(view) + ["Consul"] * bool(consul and consul.price < step.senator_price)
    return [Item("Before you buy", f"Play your {listed(offices)}.")] if offices else []


def _money_to_keep(view: View) -> list[Item]:
    levy = power(view.events_left, Levy)
    if levy is None or power(view.own.face_up, Govern):
        return []
    return [Item(f"Keep {talents(levy.talents)}?", "With less, a Civil Conflict costs you a Senator.")]


@prompt.register
def _(step: PickThree, view: View, names: Sequence[str]) -> Prompt:
    return Prompt(
        "Quaestor: pick three cards to sell",
        f"They pay the sum of their values. A run in one good still adds {RUN_BONUS}.",
        chapter="Offices",
    )
