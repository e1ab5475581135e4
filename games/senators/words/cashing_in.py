"""Whether a Cash In has anything for the viewer."""

from games.senators.cards import power
from games.senators.effects import CheapSenators, FreeSenator, StealSenator
from games.senators.rules.cash_in import SENATOR_PRICE
from games.senators.view import View
from games.senators.words.card_text import sets_of


def is_pointless_to_call(view: View) -> bool:
    """In the later edition rivals may pay to join even an empty one."""
    return view.options.edition != "later" and brings_nothing(view, view.purse)


def brings_nothing(view: View, purse: int) -> bool:
    """A Censor counts even for the leader, who may embezzle so as to use it."""
    powers = (power(view.own.face_up, kind) for kind in (FreeSenator, StealSenator))
    return not (sets_of(view) or any(powers) or purse >= senator_price(view))


def senator_price(view: View) -> int:
    consul = power(view.own.face_up, CheapSenators)
    return consul.price if consul else SENATOR_PRICE
