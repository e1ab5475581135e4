"""What each choice is called, and what it costs."""

from collections.abc import Sequence
from dataclasses import replace
from functools import singledispatch
from typing import Any

from games.core import Label
from games.core.wording import counted, listed
from games.senators.cards import EFFECTS, GOVERNORS, Card, power
from games.senators.effects import FreeSenator, WarBonus
from games.senators.money import EMBEZZLED_TALENTS, senators_to_cover
from games.senators.rules.auction import ChooseLots, PlaceBids, Settle, SettleLots
from games.senators.rules.cash_in import (
    JOINING_FEE,
    JoinCashIn,
    PickThree,
)
from games.senators.rules.embezzling import Reply
from games.senators.rules.event_cards import DeficitBid, OfferNewSenator, WarBid
from games.senators.rules.extortion import AnswerOffer, ChooseTarget, NamePrice, extortion_income
from games.senators.rules.setup import DraftSupport
from games.senators.rules.turn import Action, ChooseAction
from games.senators.sets import best_sale_with
from games.senators.view import View
from games.senators.words.amounts import cost_tag, cost_warning, senators, talents
from games.senators.words.card_text import can_censor, rules_text, sets_of, use_of, with_emoji
from games.senators.words.cashing_in import brings_nothing, is_pointless_to_call, senator_price

EMBEZZLE = Label(f"Embezzle {EMBEZZLED_TALENTS} (−1 Senator)", says_worth=True)

_LONGEST_DETAIL = 100
_MOST_TARGET_BUTTONS = 7


def _paying(text: str, price: int, view: View, detail: str = "") -> Label:
    """A choice that commits money. Beyond the purse, it says what embezzling will cost."""
    tag = cost_tag(price, view)
    return Label(text + tag, cost_warning(price, view) or detail, says_worth=bool(tag))


@singledispatch
def label(step: object, choice: Any, view: View, names: Sequence[str]) -> Label:
    raise TypeError(f"no labels for {type(step).__name__}")


@label.register
def _(step: DraftSupport, card: Card, view: View, names: Sequence[str]) -> Label:
    return Label(card, rules_text(card))


def _sealed_bid(bid: int, view: View, detail: str = "") -> Label:
    return _paying(f"Bid {talents(bid) if bid else 'nothing'}", bid, view, detail)


@label.register
def _(step: WarBid, bid: int, view: View, names: Sequence[str]) -> Label:
    equites = power(view.own.face_up, WarBonus)
    return _sealed_bid(bid, view, f"Counts as {bid + equites.talents} with Equites." if equites else "")


@label.register
def _(step: DeficitBid, bid: int, view: View, names: Sequence[str]) -> Label:
    return _sealed_bid(bid, view, "Covers the deficit by itself." if bid >= step.level else "")


@label.register
def _(step: OfferNewSenator, reply: Reply, view: View, names: Sequence[str]) -> Label:
    if reply is Reply.REFUSE:
        return Label("Pass")
    text, lost = f"Buy him for {step.price}", senators_to_cover(step.price, view.purse)
    if not lost:
        return Label(text)
    detail = f"{cost_warning(step.price, view)} With him you would have {view.own.senators + 1 - lost}."
    return Label(f"{text} (net {senators(1 - lost)})", detail, "Buy him by embezzling", says_worth=True)


@label.register
def _(step: ChooseAction, action: Action, view: View, names: Sequence[str]) -> Label:
    match action:
        case Action.AUCTION:
            lots = counted(sum(size > 0 for size in view.deck_sizes.values()), "new card")
            return Label("Auction", f"Rivals bid on {lots}. You sell each, or buy it at the top bid.")
        case Action.EXTORTION:
            income = talents(extortion_income(view.own.face_up))
            if any(rival.face_up for rival in view.rivals):
                return Label(
                    "Extortion", f"Take {income}, then force a deal on one face-up card of each rival."
                )
            return Label("Extortion", f"Take {income}. No rival has a face-up card to extort.")
        case Action.CASH_IN:
            return Label("Cash In", _prospects(view, view.purse), idle=is_pointless_to_call(view))


def _prospects(view: View, purse: int) -> str:
    """What a Cash In would bring the viewer, if they began it with this purse."""
    own = view.own
    sets = sets_of(view)
    income = sum(sale.talents for sale in sets)
    price = senator_price(view)
    most = (purse + income) // price
    selling = f"Sell {counted(len(sets), 'set')} for {income}." if sets else "You have no set."
    buying = (
        f"Buy up to {senators(most)} at {price}." if most > 0 else f"Too little for a Senator at {price}."
    )
    free = ["Censor"] * can_censor(view) + ["Vox Populi"] * bool(power(own.face_up, FreeSenator))
    return f"{selling} {buying}" + "".join(f" {card}: +1 Senator." for card in free)


@label.register
def _(step: ChooseLots, cards: tuple[Card, ...], view: View, names: Sequence[str]) -> Label:
    useful = listed(card for card in cards if best_sale_with(card, view.own.cards))
    detail = f"You could make a set with {useful}." if useful else ""
    return Label(" · ".join(map(with_emoji, cards)), detail, "Choose the lots")


@label.register
def _(step: PlaceBids, card: Card, view: View, names: Sequence[str]) -> Label:
    bid = view.lot_of(card).bid
    lost = senators_to_cover(bid + 1, view.purse)
    warning = f"Paying even {bid + 1} costs {senators(lost)}." if lost else ""
    return Label(lot_name(card, view), warning)


def lot_name(card: Card, view: View) -> str:
    bid = view.lot_of(card).bid
    return f"{card} (top bid {bid})" if bid else f"{card} (no bid yet)"


@label.register
def _(step: SettleLots, choice: Settle, view: View, names: Sequence[str]) -> Label:
    bid = view.lot_of(choice.card).bid
    # An Auction has one Office, and a Governor's whole name would not leave room for two buttons in a row.
    name = "Governor" if choice.card in GOVERNORS else choice.card
    if choice.buy:
        # With its cost the button wraps to a line of its own, where it must say which lot it buys.
        cost = cost_tag(bid, view)
        return Label(f"Buy {f'{name} ' * bool(cost)}for {bid}{cost}", row=choice.card, says_worth=True)
    return Label(f"Sell {name} for {bid}", row=choice.card)


@label.register
def _(step: ChooseTarget, card: Card | None, view: View, names: Sequence[str]) -> Label:
    if card is None:
        return Label("Make no offer")
    use = use_of(card, view)
    detail = use if len(use) <= _LONGEST_DETAIL else "Goes with many of your cards."
    are_many = len(set(view.factions[step.owner].face_up)) > _MOST_TARGET_BUTTONS
    return Label(with_emoji(card), detail, "Choose a card" * are_many)


@label.register
def _(step: NamePrice, price: int | None, view: View, names: Sequence[str]) -> Label:
    return Label("Make no offer") if price is None else _paying(f"Offer {talents(price)}", price, view)


@label.register
def _(step: AnswerOffer, reply: Reply, view: View, names: Sequence[str]) -> Label:
    price = step.offer.price
    if reply is Reply.PAY:
        return _paying(f"Pay {price} and keep it", price, view)
    return Label(f"Sell it for {price}")


@label.register
def _(step: JoinCashIn, reply: Reply, view: View, names: Sequence[str]) -> Label:
    if reply is Reply.PAY:
        left = view.purse - JOINING_FEE
        joining = _paying(f"Pay {JOINING_FEE} and join", JOINING_FEE, view, _prospects(view, left))
        return replace(joining, idle=brings_nothing(view, left))
    return Label("Stay out")


@label.register
def _(step: PickThree, card: Card, view: View, names: Sequence[str]) -> Label:
    return Label(with_emoji(card), "Takes the value that pays best." if card in EFFECTS else "")
