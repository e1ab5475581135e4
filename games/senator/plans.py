"""What a player can settle ahead of a debate's turn round the table."""

from dataclasses import dataclass, replace

from games.core import Act, Event, Lapse, Number, OneOf, Plan, Question, Resolution, Seat, SomeOf
from games.senator import events
from games.senator.cards import SUBJECTS, Card, Subject
from games.senator.rules.debate import WITHDRAW, TakeAction
from games.senator.view import View

_THIS_DEBATE = (events.DebateOpened, events.DebateWon, events.Assassinated)


class Snag(Event):
    """Why a plan lapsed."""

    __slots__ = ()


@dataclass(slots=True)
class Outbid(Snag):
    top_bid: int


@dataclass(slots=True)
class AssassinNotAlone(Snag):
    pass


@dataclass(slots=True)
class Withdraw(Resolution[View]):
    until = _THIS_DEBATE

    def act(self, view: View, question: Question) -> Act | None:
        return Act(WITHDRAW) if isinstance(question.step, TakeAction) else None


@dataclass(slots=True)
class StayIn(Plan[View]):
    """Raise with the fewest points, and then the fewest cards, that beat the top bid."""

    until = _THIS_DEBATE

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
        assert isinstance(question, OneOf) and self.limit is not None
        cheapest = question.options[0]
        if Card.ASSASSIN not in cheapest and 0 < sum(cheapest) <= self.limit - view.me.bid:
            return Act(cheapest, then=self)
        return Lapse(Outbid(view.top_bid)) if self.then_ask else Act(WITHDRAW)


@dataclass(slots=True)
class Assassinate(Plan[View]):
    until = _THIS_DEBATE
    overrides = True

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
class SitOut(Plan[View]):
    until = (events.TurnEnded,)

    kinds: tuple[Subject, ...] = ()

    def ask(self, view: View) -> Question | None:
        kinds = [kind for kind in SUBJECTS if view.on_docket(kind) or kind is view.subject]
        return SomeOf(self, kinds, 0, len(kinds), default=()) if not self.kinds else None

    def resolve(self, view: View, kinds: tuple[Subject, ...]) -> Plan[View] | None:
        return replace(self, kinds=kinds) if kinds else None

    def act(self, view: View, question: Question) -> Act | None:
        step = question.step
        sits_out = isinstance(step, TakeAction) and step.subject in self.kinds and not view.me.shown
        return Act(WITHDRAW, then=self) if sits_out else None


def plans(view: View, seat: Seat) -> list[Plan[View]]:
    if not view.me.hand:
        return []
    offers: list[Plan[View]] = []
    if view.subject and view.debate_winner is None and not view.me.withdrawn:
        offers += [StayIn(seat, then_ask=False), StayIn(seat, then_ask=True), Withdraw(seat)]
        if Card.ASSASSIN in view.me.hand:
            offers.append(Assassinate(seat))
    return [*offers, SitOut(seat)] if view.subjects_left else offers
