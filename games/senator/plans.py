"""What a player can settle ahead of a debate's turn round the table."""

from dataclasses import dataclass, replace

from games.core import Act, Blank, Event, Form, Lapse, Number, OneOf, Plan, Question, Resolution, Seat, SomeOf
from games.senator import events
from games.senator.cards import FULL_HAND, SUBJECTS, Card, Cards, Subject
from games.senator.rules.debate import WITHDRAW, TakeAction
from games.senator.view import View

_THIS_DEBATE = (events.DebateOpened, events.DebateWon, events.Assassinated)
_KINDS_TO_A_FORM = 5


class Snag(Event):
    """Why a plan lapsed."""

    __slots__ = ()


@dataclass(slots=True)
class Outbid(Snag):
    top_bid: int


@dataclass(slots=True)
class AssassinNotAlone(Snag):
    pass


def _least_raise(limit: int, view: View, question: Question) -> Cards:
    """The fewest points, in the fewest cards, that beat the top bid within the limit. Else to withdraw."""
    assert isinstance(question, OneOf)
    cards: Cards = question.options[0]
    return cards if Card.ASSASSIN not in cards and view.me.bid + sum(cards) <= limit else WITHDRAW


def _kinds_to_come(view: View) -> list[Subject]:
    return [kind for kind in SUBJECTS if view.on_docket(kind)]


@dataclass(slots=True)
class Withdraw(Resolution[View]):
    until = _THIS_DEBATE
    precedence = 2

    def act(self, view: View, question: Question) -> Act | None:
        return Act(WITHDRAW) if isinstance(question.step, TakeAction) else None


@dataclass(slots=True)
class StayIn(Plan[View]):
    until = _THIS_DEBATE
    precedence = 2

    then_ask: bool
    """Beyond the limit its owner is asked, rather than withdrawn."""
    limit: int | None = None

    @property
    def topic(self) -> str:
        return "StayInThenAsk" if self.then_ask else "StayIn"

    def ask(self, view: View) -> Question | None:
        least, most = view.top_bid + 1, view.me.bid + sum(view.me.hand)
        return Number(self, least, most, default=least) if self.limit is None and least <= most else None

    def resolve(self, view: View, limit: int) -> Plan[View]:
        return replace(self, limit=limit)

    def act(self, view: View, question: Question) -> Act | Lapse | None:
        if not isinstance(question.step, TakeAction):
            return None
        assert self.limit is not None
        if cards := _least_raise(self.limit, view, question):
            return Act(cards, then=self)
        return Lapse(Outbid(view.top_bid)) if self.then_ask else Act(WITHDRAW)


@dataclass(slots=True)
class Assassinate(Plan[View]):
    until = _THIS_DEBATE
    precedence = 3

    at: int | None = None
    """The least top bid that brings the assassin out."""

    def ask(self, view: View) -> Question | None:
        least = max(view.top_bid, 1)
        most = max(rival.bid + sum(rival.hand) for rival in view.rivals.values() if not rival.withdrawn)
        return Number(self, least, most, default=most) if self.at is None and least <= most else None

    def resolve(self, view: View, at: int) -> Plan[View]:
        return replace(self, at=at)

    def act(self, view: View, question: Question) -> Act | Lapse | None:
        assert isinstance(question, OneOf) and self.at is not None
        if not isinstance(question.step, TakeAction) or view.top_bid < self.at:
            return None
        return Act((Card.ASSASSIN,)) if (Card.ASSASSIN,) in question.options else Lapse(AssassinNotAlone())


@dataclass(slots=True)
class Ambush(Assassinate):
    """The same, in whichever debate the bidding first goes so high."""

    precedence = 1

    def ask(self, view: View) -> Question | None:
        most = max(rival.bid + sum(rival.hand) for rival in view.rivals.values())
        return Number(self, 1, most, default=most) if self.at is None and most else None

    def ends_with(self, event: Event) -> bool:
        match event:
            case events.Assassinated(seat):
                return seat == self.seat
            case events.DiscardNamed(card=card, victims=victims):
                return card is Card.ASSASSIN and self.seat in victims
        return isinstance(event, events.TurnEnded)


@dataclass(slots=True)
class DocketLimits(Plan[View]):
    """A limit for each kind of subject. They were set for a hand, so they end when its owner spends it."""

    limits: tuple[tuple[Subject, int | None], ...] = ()
    """None for a kind that its owner passed over, and wants to be asked about."""

    def next_kinds(self, view: View) -> list[Subject]:
        named = dict(self.limits)
        return [kind for kind in _kinds_to_come(view) if kind not in named][:_KINDS_TO_A_FORM]

    def ask(self, view: View) -> Question | None:
        blanks = [Blank(kind, 0, sum(FULL_HAND)) for kind in self.next_kinds(view)]
        if not blanks:
            return None
        return Form(self, blanks, sum(blank.high for blank in blanks), default=(None,) * len(blanks))

    def resolve(self, view: View, amounts: tuple[int | None, ...]) -> Plan[View] | None:
        plan = replace(self, limits=(*self.limits, *zip(self.next_kinds(view), amounts, strict=True)))
        return plan if any(limit is not None for _, limit in plan.limits) or plan.next_kinds(view) else None

    def ends_with(self, event: Event) -> bool:
        has_spent = isinstance(event, events.DebateWon | events.Assassinated) and event.seat == self.seat
        return has_spent or isinstance(event, events.TurnEnded)

    def act(self, view: View, question: Question) -> Act | None:
        step = question.step
        if not isinstance(step, TakeAction) or (limit := dict(self.limits).get(step.subject)) is None:
            return None
        return Act(_least_raise(limit, view, question), then=self)


@dataclass(slots=True)
class SitOut(Plan[View]):
    until = (events.TurnEnded,)

    kinds: tuple[Subject, ...] = ()

    def ask(self, view: View) -> Question | None:
        kinds = _kinds_to_come(view)
        return SomeOf(self, kinds, 0, len(kinds), default=()) if not self.kinds else None

    def resolve(self, view: View, kinds: tuple[Subject, ...]) -> Plan[View] | None:
        return replace(self, kinds=kinds) if kinds else None

    def act(self, view: View, question: Question) -> Act | None:
        step = question.step
        sits_out = isinstance(step, TakeAction) and step.subject in self.kinds and not view.me.shown
        return Act(WITHDRAW, then=self) if sits_out else None


def plans(view: View, seat: Seat) -> list[Plan[View]]:
    offers: list[Plan[View]] = []
    has_assassin = Card.ASSASSIN in view.me.hand
    if view.me.hand and view.subject and view.debate_winner is None and not view.me.withdrawn:
        offers += [StayIn(seat, then_ask=False), StayIn(seat, then_ask=True), Withdraw(seat)]
        offers += [Assassinate(seat)] * has_assassin
    if (view.me.hand or view.me.shown) and view.subjects_left:
        offers += [DocketLimits(seat), SitOut(seat)]
        offers += [Ambush(seat)] * has_assassin
    return offers
