"""A sentence for each fact in the log."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

from games.core import Event, Seat
from games.core.wording import listed
from games.senators import events
from games.senators.state import LAST_WAR
from games.senators.words.amounts import senators, talents
from games.senators.words.card_text import rules_text, set_name, set_price


def tell(event: Event, names: Sequence[str]) -> str:
    for teller in (_of_the_table, _of_event_cards, _of_trade, _of_cash_in):
        if sentence := teller(event, names):
            return sentence
    raise TypeError(f"no sentence for {type(event).__name__}")


def tell_run(run: Sequence[Any], names: Sequence[str]) -> str:
    who = _who(dict.fromkeys(each.seat for each in run), names)
    match run[0]:
        case events.NewSenatorRefused(price=first):
            return f"{who} passed, from {first} down to {run[-1].price}."
        case events.StayedOut():
            return f"{who} did not join."
    return _embezzlements(run, names)


def _embezzlements(run: Sequence[events.Embezzled], names: Sequence[str]) -> str:
    lost: Counter[Seat] = Counter()
    taken: Counter[Seat] = Counter()
    for each in run:
        lost[each.seat] += each.senators
        taken[each.seat] += each.talents
    alike: dict[str, list[Seat]] = {}
    for seat in lost:
        deed = f"embezzled {talents(taken[seat])} and lost {senators(lost[seat])}"
        alike.setdefault(deed, []).append(seat)
    return " ".join(f"{_each(seats, names)} {deed}." for deed, seats in alike.items())


def _who(seats: Iterable[Seat], names: Sequence[str]) -> str:
    return listed(names[seat] for seat in seats)


def _each(seats: Sequence[Seat], names: Sequence[str]) -> str:
    return _who(seats, names) + (" each" if len(seats) > 1 else "")


def _of_the_table(event: Event, names: Sequence[str]) -> str | None:
    match event:
        case events.Dealt(cards, purse):
            return f"You were dealt {listed(cards)} face down, and {talents(purse)}."
        case events.MoneyDealt(purses):
            sums = ", ".join(f"{names[seat]} {purse}" for seat, purse in enumerate(purses))
            return f"The starting Talents were: {sums}."
        case events.DraftBegan():
            return "Support cards"
        case events.Drafted(seat, card):
            return f"{names[seat]} took {card}."
        case events.TurnBegan(turn, seat):
            return f"Turn {turn}: {names[seat]}"
        case events.Embezzled():
            return _embezzlements([event], names)
        case events.Eliminated(seat):
            return f"{names[seat]} had no Senator left and went out of the game."
    return None


def _of_event_cards(event: Event, names: Sequence[str]) -> str | None:
    match event:
        case events.EventDrawn(card):
            return f"📜 Event: {card}."
        case events.WarBrokeOut(number):
            return f"⚔️ War {number} of {LAST_WAR} broke out{' and ended the game' * (number == LAST_WAR)}."
        case events.MajoritiesRewarded(rewards) if rewards:
            paid = listed(f"{names[seat]} {talents(reward)}" for seat, reward in rewards.items())
            return f"The Bank paid the larger factions: {paid}."
        case events.MajoritiesRewarded():
            return "All were level in Senators, so nobody was paid."
        case events.BidSealed(bid, senators_to_cover=0):
            return f"You sealed a bid of {talents(bid)}."
        case events.BidSealed(bid, lost):
            return f"You sealed a bid of {talents(bid)}, at the cost of {senators(lost)} for embezzling."
        case events.BidsRevealed(bids):
            return f"The bids were opened: {', '.join(f'{names[seat]} {bid}' for seat, bid in bids.items())}."
        case events.WarBidRaised(seat, to):
            return f"Equites raised {names[seat]}’s bid to {to}."
        case events.WarWon(seats):
            return f"{_each(seats, names)} gained a Senator for the top bid."
        case events.DeficitSettled(level, raised, seats) if raised >= level:
            return f"The bids came to {raised}, covering the {level}. {_each(seats, names)} gained a Senator."
        case events.DeficitSettled(level, raised, seats):
            return f"The bids came to {raised}, short of {level}. {_each(seats, names)} lost a Senator."
        case events.NewSenatorRefused(seat, price):
            return f"{names[seat]} passed at {price}."
        case events.NewSenatorWon(seat, price):
            return f"{names[seat]} won the new Senator for {talents(price) if price else 'nothing'}."
        case events.Levied(levy, payers, exempt):
            paid = f"{_each(payers, names)} paid {talents(levy)}." if payers else "Nobody paid."
            return f"{paid} Having a Governor spared {_who(exempt, names)}." if exempt else paid
        case events.GovernorsTried(seat, governors, spared=True):
            return f"Tribune Support saved {names[seat]}’s {listed(governors)}."
        case events.GovernorsTried(seat, governors):
            return f"{names[seat]} lost the {listed(governors)}."
        case events.NobodyTried():
            return "Nobody had a Governor to lose."
    return None


def _of_trade(event: Event, names: Sequence[str]) -> str | None:
    match event:
        case events.LotsPutBack(cards):
            return f"You put {listed(cards)} back on top."
        case events.AuctionOpened(seat, cards, picked):
            return f"{names[seat]}{' used Mercadores and' * picked} put up {listed(cards)} for auction."
        case events.BidsPlaced(seat, bids):
            placed = listed(f"{bid} on {card}" for card, bid in bids.items())
            return f"{names[seat]} bid {placed}." if bids else f"{names[seat]} did not bid."
        case events.UnbidLotsTaken(seat, cards):
            return f"Nobody bid on {listed(cards)}, which {names[seat]} took for free."
        case events.CardSold(seller, buyer, card, price):
            return f"{names[seller]} sold {card} to {names[buyer]} for {talents(price)}."
        case events.CardKept(keeper, bidder, card, price):
            return f"{names[keeper]} paid {names[bidder]} {talents(price)} to keep {card}."
        case events.ExtortionBegan(seat, income):
            return f"{names[seat]} turned to Extortion and took {talents(income)} from the Bank."
        case events.OfferMade(buyer, owner, card, price):
            return f"{names[buyer]} offered {names[owner]} {talents(price)} for {card}."
        case events.NoOfferMade(buyer, owner):
            return f"{names[buyer]} made {names[owner]} no offer."
    return None


def _of_cash_in(event: Event, names: Sequence[str]) -> str | None:
    match event:
        case events.CashInCalled(seat):
            return f"{names[seat]} chose to Cash In."
        case events.Joined(seat, host, fee):
            return f"{names[seat]} paid {names[host]} {talents(fee)} to cash in too."
        case events.StayedOut(seat):
            return f"{names[seat]} did not join."
        case events.Acclaimed(seat):
            return f"Vox Populi gave {names[seat]} a Senator."
        case events.SetSold(seat, sale):
            return f"{names[seat]} sold {set_name(sale)} for {set_price(sale)}."
        case events.SenatorsBought(seat, count, price):
            return f"{names[seat]} bought {senators(count)} for {talents(price)}."
        case events.OfficePlayed(seat, card, int(target)):
            return f"{names[seat]} played a {card} and took a Senator from {names[target]}."
        case events.OfficePlayed(seat, card):
            return f"{names[seat]} played a {card}. {rules_text(card)}"
        case events.CashInEnded(seat, count):
            return f"{names[seat]} finished cashing in with {senators(count)}."
    return None
