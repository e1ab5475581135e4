"""The choices of a Cash In. The likeliest are buttons, and the rest go in menus."""

from collections.abc import Sequence
from dataclasses import replace

from games.core import Label
from games.senators.cards import Card, power
from games.senators.effects import CheapSenators
from games.senators.money import EMBEZZLED_TALENTS, senators_to_cover
from games.senators.rules.cash_in import Buy, CashIn, Deal, Play, Proceed, Sell
from games.senators.sets import Sale, sale_of
from games.senators.view import View
from games.senators.words.amounts import cost_tag, senators, talents
from games.senators.words.card_text import rules_text, set_name, set_price, sets_of

_BUTTON_LENGTH = 38
_BUTTONS_OF_A_KIND = 3
"""Of Offices and of purchases. With the best set and Finish, that makes the eight that a panel allows."""
_OTHER_SETS = "Sell another set"


def label(step: CashIn, deal: Deal, offered: Sequence[Deal], view: View, names: Sequence[str]) -> Label:
    match deal:
        case Sell(cards):
            sale = sale_of(cards, view.own.cards, step.any_three)
            return _best_set(sale) if deal == offered[0] else _other_set(sale)
        case Proceed.PICK_THREE:
            return Label("Any other three…", "Pick the cards yourself.", _OTHER_SETS)
        case Play():
            plays = {each: _play(each, view, names) for each in offered if isinstance(each, Play)}
            return (
                plays[deal]
                if _fit_on_buttons([*plays.values()])
                else replace(plays[deal], group="Play an Office")
            )
        case Buy(count):
            return _purchase(count, step.senator_price, view)
        case Proceed.FINISH:
            affordable = view.purse // step.senator_price
            return Label("Finish", f"You can still afford {senators(affordable)}." if affordable else "")


def _fit_on_buttons(labels: Sequence[Label]) -> bool:
    return len(labels) <= _BUTTONS_OF_A_KIND and all(len(each.text) <= _BUTTON_LENGTH for each in labels)


def _best_set(sale: Sale) -> Label:
    return Label(f"Sell your best set for {sale.talents}", f"{set_name(sale)}.")


def _other_set(sale: Sale) -> Label:
    return Label(f"+{sale.talents}: {set_name(sale)}", f"Pays {set_price(sale)}.", _OTHER_SETS)


def _play(play: Play, view: View, names: Sequence[str]) -> Label:
    if play.target is None:
        return Label(f"Play {play.office}", rules_text(play.office), idle=_is_wasted(play.office, view))
    return Label(f"{play.office} on {names[play.target]}")


def _is_wasted(office: Card, view: View) -> bool:
    if consul := power([office], CheapSenators):
        return view.purse + sum(sale.talents for sale in sets_of(view)) < consul.price
    return not sets_of(view)


def _purchase(count: int, each: int, view: View) -> Label:
    price = count * each
    lost = senators_to_cover(price, view.purse)
    change = view.purse + EMBEZZLED_TALENTS * lost - price
    text = f"Buy {senators(count)} for {price}{cost_tag(price, view)}"
    outcome = f"You will have {senators(view.own.senators + count - lost)} and {talents(change)}."
    if lost:
        return Label(text, outcome, "Buy Senators by embezzling")
    if count > view.purse // each - _BUTTONS_OF_A_KIND:
        return Label(text, says_worth=True)
    return Label(text, outcome, "Buy fewer Senators")
