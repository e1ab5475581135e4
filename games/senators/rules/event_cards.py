"""The six kinds of Event card."""

from dataclasses import dataclass

from games.core import Number, OneOf, Seat, Step
from games.senators import events
from games.senators.cards import EFFECTS, GOVERNORS, power
from games.senators.effects import (
    CoverDeficit,
    Govern,
    Levy,
    RewardMajorities,
    SellSenator,
    ShieldGovernors,
    TryGovernors,
    WageWar,
    WarBonus,
)
from games.senators.money import senators_to_cover
from games.senators.rules.embezzling import MayEmbezzle, Reply
from games.senators.rules.ending import eliminate_the_fallen, hail_caesar
from games.senators.state import LAST_WAR, Senators


def draw_event(state: Senators) -> None:
    card = state.events.pop()
    state.drawn_events.append(card)
    effect = EFFECTS[card]
    state.note(events.WarBrokeOut(state.wars + 1) if isinstance(effect, WageWar) else events.EventDrawn(card))
    match effect:
        case RewardMajorities(talents=talents):
            _senate_majorities(state, talents)
        case WageWar():
            _war(state)
        case SellSenator(price=price):
            state.then(OfferNewSenator(state.active, price))
        case CoverDeficit(level=level):
            state.then(*(DeficitBid(seat, level) for seat in state.in_senate()), SettleDeficit(level))
        case Levy(talents=talents):
            _civil_conflict(state, talents)
        case TryGovernors():
            _trial_of_governors(state)


def _senate_majorities(state: Senators, talents: int) -> None:
    senators = {seat: state.players[seat].senators for seat in state.in_senate()}
    rewards = {}
    for seat, own in senators.items():
        if reward := talents * sum(other < own for other in senators.values()):
            state.players[seat].talents += reward
            rewards[seat] = reward
    state.note(events.MajoritiesRewarded(rewards))


def _war(state: Senators) -> None:
    state.wars += 1
    if state.wars == LAST_WAR:
        hail_caesar(state)
    else:
        state.then(*map(WarBid, state.in_senate()), SettleWar())


@dataclass(slots=True)
class SealedBid(MayEmbezzle):
    """Nothing is paid or embezzled until all are in, since that would give a bid away."""

    simultaneous = True

    def ask(self, state: Senators) -> Number:
        return Number(self, 0, state.players[self.seat].limit, default=0)

    def resolve(self, state: Senators, bid: int) -> None:
        state.sealed_bids[self.seat] = bid
        purse = state.players[self.seat].talents
        state.whisper(self.seat, events.BidSealed(bid, senators_to_cover(bid, purse)))


@dataclass(slots=True)
class WarBid(SealedBid):
    pass


@dataclass(slots=True)
class DeficitBid(SealedBid):
    level: int


def _reveal_and_pay(state: Senators) -> dict[Seat, int]:
    bids = {seat: state.sealed_bids.pop(seat) for seat in state.in_senate()}
    state.note(events.BidsRevealed(bids.copy()))
    for seat, bid in bids.items():
        state.pay(seat, bid)
    return bids


def _who_bid(amount: int, bids: dict[Seat, int]) -> tuple[Seat, ...]:
    return tuple(seat for seat, bid in bids.items() if bid == amount)


@dataclass(slots=True)
class SettleWar(Step[Senators]):
    def run(self, state: Senators) -> None:
        bids = _reveal_and_pay(state)
        for seat in bids:
            if equites := power(state.players[seat].face_up, WarBonus):
                bids[seat] += equites.talents
                state.note(events.WarBidRaised(seat, bids[seat]))
        patriots = _who_bid(max(bids.values()), bids)
        for seat in patriots:
            state.players[seat].senators += 1
        state.note(events.WarWon(patriots))


@dataclass(slots=True)
class SettleDeficit(Step[Senators]):
    level: int

    def run(self, state: Senators) -> None:
        bids = _reveal_and_pay(state)
        raised = sum(bids.values())
        covered = raised >= self.level
        seats = _who_bid(max(bids.values()) if covered else min(bids.values()), bids)
        for seat in seats:
            state.players[seat].senators += 1 if covered else -1
        state.note(events.DeficitSettled(self.level, raised, seats))
        eliminate_the_fallen(state)


@dataclass(slots=True)
class OfferNewSenator(MayEmbezzle):
    """Each pass makes the next offer a Talent cheaper, until the next player has him for nothing."""

    price: int

    def ask(self, state: Senators) -> OneOf:
        return self.pay_or_refuse(state, self.price)

    def resolve(self, state: Senators, reply: Reply) -> None:
        if reply is Reply.PAY:
            _win_new_senator(state, self.seat, self.price)
            return
        state.note(events.NewSenatorRefused(self.seat, self.price))
        neighbour = state.rivals_of(self.seat)[0]
        if self.price > 1:
            state.then(OfferNewSenator(neighbour, self.price - 1))
        else:
            _win_new_senator(state, neighbour, price=0)


def _win_new_senator(state: Senators, seat: Seat, price: int) -> None:
    state.note(events.NewSenatorWon(seat, price))
    state.pay(seat, price)
    state.players[seat].senators += 1


def _civil_conflict(state: Senators, talents: int) -> None:
    exempt = tuple(seat for seat in state.in_senate() if power(state.players[seat].face_up, Govern))
    payers = tuple(seat for seat in state.in_senate() if seat not in exempt)
    state.note(events.Levied(talents, payers, exempt))
    for seat in payers:
        state.pay(seat, talents)
    eliminate_the_fallen(state)


def _trial_of_governors(state: Senators) -> None:
    accused = [seat for seat in state.in_senate() if power(state.players[seat].face_up, Govern)]
    if not accused:
        state.note(events.NobodyTried())
    for seat in accused:
        cards = state.players[seat].face_up
        governors = tuple(card for card in cards if card in GOVERNORS)
        spared = power(cards, ShieldGovernors) is not None
        state.note(events.GovernorsTried(seat, governors, spared))
        if not spared:
            for governor in governors:
                state.discard(seat, governor)
