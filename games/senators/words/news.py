"""The catch-up: what each rival did, in a few words, and what it did to the reader."""

from collections.abc import Iterable, Mapping, Sequence

from games.core import Brief, Event, Impact, Seat
from games.core.wording import listed
from games.drawing import SEATS
from games.senators import effects
from games.senators import events as ev
from games.senators.cards import EFFECTS, Card
from games.senators.words.amounts import senators, talents
from games.senators.words.card_text import rules_text

_KEEP_THEIR_LINE = (ev.Dealt, ev.WarBrokeOut)


def _card_that(kind: type[effects.Effect]) -> Card:
    (card,) = (card for card, effect in EFFECTS.items() if isinstance(effect, kind))
    return card


_MAJORITIES = _card_that(effects.RewardMajorities)
_WAR = _card_that(effects.WageWar)
_NEW_SENATOR = _card_that(effects.SellSenator)
_CONFLICT = _card_that(effects.Levy)
_TRIAL = _card_that(effects.TryGovernors)
_DEFICIT = "State Deficit"
_BIDDING = "your sealed bid"


def brief(event: Event, reader: Seat | None) -> Brief | None:
    if isinstance(event, _KEEP_THEIR_LINE):
        return None
    told = _of_the_table(event, reader) or _of_trade(event, reader) or _of_a_faction(event, reader)
    return told or Brief()


def _who(seat: Seat, reader: Seat | None) -> str:
    return "you" if seat == reader else SEATS[seat].emoji


def _all(seats: Iterable[Seat], reader: Seat | None) -> str:
    return listed(_who(seat, reader) for seat in seats)


def _governors(cards: Sequence[Card]) -> str:
    return cards[0] if len(cards) == 1 else f"{len(cards)} Governors"


def _figures(amounts: Mapping[Seat, int], reader: Seat | None) -> str:
    return ", ".join(f"{_who(seat, reader)} {amount}" for seat, amount in amounts.items())


def _of_the_table(event: Event, reader: Seat | None) -> Brief | None:
    match event:
        case ev.MoneyDealt(purses):
            return Brief(f"Starting Talents: {_figures(dict(enumerate(purses)), reader)}.")
        case ev.MajoritiesRewarded(rewards):
            paid = f"Talents to the larger factions: {_figures(rewards, reader)}"
            return Brief(f"{_MAJORITIES} paid {paid if rewards else 'nobody, as all were level'}.")
        case ev.BidsRevealed(bids):
            return Brief(f"Sealed bids: {_figures(bids, reader)}.")
        case ev.WarBidRaised(seat, to):
            return Brief(f"With Equites, {_who(seat, reader)} had {to}.")
        case ev.WarWon(seats):
            return _result_of_bids(seats, f"gained a Senator in the {_WAR}", reader)
        case ev.DeficitSettled(level, raised, seats) if raised >= level:
            return _result_of_bids(seats, f"gained a Senator by the {_DEFICIT}", reader)
        case ev.DeficitSettled(level, raised, seats):
            return _result_of_bids(seats, f"lost a Senator to the {_DEFICIT}", reader)
        case ev.Levied(levy, payers, exempt):
            who = f"all but {_all(exempt, reader)}" if exempt else "all"
            return Brief(f"{_CONFLICT}: {f'{who} paid {levy}' if payers else 'nobody paid'}.")
        case ev.NobodyTried():
            return Brief(f"{_TRIAL}: nobody held a Governor card to lose.")
    return None


def _result_of_bids(seats: Sequence[Seat], text: str, reader: Seat | None) -> Brief:
    first, *others = sorted(seats, key=lambda seat: seat == reader)
    if first == reader:
        return Brief(f"Only you {text}.")
    return Brief(text + f" along with {_all(others, reader)}" * bool(others), first)


def _of_trade(event: Event, reader: Seat | None) -> Brief | None:
    """All on the line of the player whose action it is."""
    match event:
        case ev.AuctionOpened(seat):
            return Brief("opened an Auction", seat)
        case ev.UnbidLotsTaken(seat, cards) if seat != reader:
            return Brief(f"got {listed(cards)} free", seat)
        case ev.ExtortionBegan(seat):
            return Brief("turned to Extortion", seat)
        case ev.CardSold(seller, buyer, card, extorted=True):
            return Brief(f"bought {card} from {_who(seller, reader)}" * (buyer != reader), buyer)
        case ev.CardKept(keeper, bidder, card, extorted=True):
            return Brief(f"made {_who(keeper, reader)} pay to keep {card}" * (bidder != reader), bidder)
        case ev.CardSold(seller, buyer, card) if buyer != reader:
            return Brief(f"sold {card} to {_who(buyer, reader)}", seller)
        case ev.CardKept(keeper, _, card):
            return Brief(f"kept {card}", keeper)
        case ev.CashInCalled(seat):
            return Brief("called a Cash In", seat)
        case ev.Joined(seat):
            return Brief("joined the Cash In", seat)
        case ev.SetSold(seat, sale):
            return Brief(f"sold a set for {sale.talents}", seat)
    return None


def _of_a_faction(event: Event, reader: Seat | None) -> Brief | None:
    match event:
        case ev.Drafted(seat, card):
            return Brief(f"took {card}", seat)
        case ev.NewSenatorWon(seat, price) if price or seat != reader:
            return Brief(f"won the {_NEW_SENATOR} for {price or 'nothing'}", seat)
        case ev.GovernorsTried(seat, governors, spared) if spared or seat != reader:
            return Brief(f"{'kept' if spared else 'lost'} {_governors(governors)} in the Trial", seat)
        case ev.Acclaimed(seat):
            return Brief("used Vox Populi", seat)
        case ev.SenatorsBought(seat, count):
            return Brief(f"bought {senators(count)}", seat)
        case ev.OfficePlayed(seat, card, int(target)):
            return Brief(f"used a {card} on {_who(target, reader)}", seat)
        case ev.OfficePlayed(seat, card):
            return Brief(f"played a {card}", seat)
        case ev.Embezzled(seat, lost) if seat != reader:
            return Brief(f"lost {senators(lost)} by embezzling", seat)
        case ev.Eliminated(seat) if seat != reader:
            return Brief("went out of the game", seat)
    return None


def impact(event: Event, earlier: Sequence[Event], me: Seat) -> Impact | None:
    match event:
        case ev.Embezzled(seat, lost) if seat == me:
            return _forced_to_embezzle(lost, earlier, me)
        case ev.Eliminated(seat) if seat == me:
            return Impact("are out of the game", "no Senator left")
        case ev.OfficePlayed(seat, card, target) if target == me:
            return Impact("lost a Senator", card, seat, rules_text(card))
    return _by_an_event_card(event, me) or _by_trade(event, me)


def _by_an_event_card(event: Event, me: Seat) -> Impact | None:
    match event:
        case ev.MajoritiesRewarded(rewards) if me in rewards:
            return Impact(f"took {talents(rewards[me])}", _MAJORITIES, welcome=True)
        case ev.WarWon(seats) if me in seats:
            return Impact("gained a Senator", _BIDDING, welcome=True)
        case ev.DeficitSettled(level, raised, seats) if me in seats and raised >= level:
            return Impact("gained a Senator", _BIDDING, welcome=True)
        case ev.DeficitSettled(level, raised, seats) if me in seats:
            return Impact("lost a Senator", f"lowest bid in a {_DEFICIT}")
        case ev.NewSenatorWon(seat, 0) if seat == me:
            return Impact("gained a Senator for nothing", _NEW_SENATOR, welcome=True)
        case ev.Levied(levy, payers) if me in payers:
            return Impact(f"paid {talents(levy)}", _CONFLICT, clause=rules_text(_CONFLICT))
        case ev.GovernorsTried(seat, governors, spared=False) if seat == me:
            return Impact(f"lost your {_governors(governors)}", _TRIAL, clause=rules_text(_TRIAL))
    return None


def _by_trade(event: Event, me: Seat) -> Impact | None:
    match event:
        case ev.CardSold(seller, buyer, card, price, extorted) if buyer == me:
            whose = f"{SEATS[seller].emoji}’s " * extorted
            return Impact(f"bought {whose}{card} for {price}", *_deal(extorted, seller), welcome=True)
        case ev.CardKept(keeper, bidder, card, price, extorted) if bidder == me:
            whose = f"{SEATS[keeper].emoji}’s " * extorted
            return Impact(
                f"were paid {price} instead of getting {whose}{card}", *_deal(extorted, keeper), welcome=True
            )
        case ev.UnbidLotsTaken(seat, cards) if seat == me:
            return Impact(f"got {listed(cards)} free", "no bids", welcome=True)
        case ev.Joined(_, host, fee) if host == me:
            return Impact(f"took {talents(fee)}", "joining fee", welcome=True)
    return None


def _deal(extorted: bool, rival: Seat) -> tuple[str, Seat | None]:
    return ("your Extortion", None) if extorted else ("Auction", rival)


def _forced_to_embezzle(lost: int, earlier: Sequence[Event], me: Seat) -> Impact | None:
    """It joins the line of the payment that forced it."""
    text = f"had to embezzle for it, losing {senators(lost)}"
    match next((each for each in reversed(earlier) if not isinstance(each, ev.Embezzled)), None):
        case ev.Levied():
            return Impact(text, _CONFLICT)
        case ev.BidsRevealed():
            return Impact(text, _BIDDING)
        case ev.CardSold(seller, buyer, extorted=extorted) if buyer == me:
            return Impact(text, *_deal(extorted, seller))
    return None
