"""Single-minded players of Senators. Where their plan is silent they play as `easy` does."""

from games.computer import PLAYERS
from games.senators.rules.auction import PlaceBids, Settle, SettleLots
from games.senators.rules.cash_in import SENATOR_PRICE
from games.senators.rules.embezzling import Reply
from games.senators.rules.event_cards import OfferNewSenator, SealedBid
from games.senators.rules.turn import Action, ChooseAction


def hoarder(match, seat, rng):
    """Never bids for a card, sells every lot, and cashes in with money for two Senators."""
    question, view = match.questions[seat], match.view(seat)
    match question.step:
        case PlaceBids():
            return question.default
        case SettleLots():
            return Settle(view.lots[0].card, buy=False)
        case ChooseAction() if view.purse >= 2 * SENATOR_PRICE:
            return Action.CASH_IN
    return PLAYERS["easy"](match, seat, rng)


def patriot(match, seat, rng):
    """Spends on the events: up to 9 in each sealed bid, and up to 13 for a New Senator."""
    question, view = match.questions[seat], match.view(seat)
    match question.step:
        case SealedBid():
            return min(view.purse, SENATOR_PRICE - 1)
        case OfferNewSenator(price=price) if price <= min(view.purse, 13):
            return Reply.PAY
    return PLAYERS["easy"](match, seat, rng)


def extortionist(match, seat, rng):
    """Extorts whenever a rival shows a card, unless it is time to cash in."""
    answer = PLAYERS["easy"](match, seat, rng)
    if answer is Action.AUCTION and any(rival.face_up for rival in match.view(seat).rivals):
        return Action.EXTORTION
    return answer


SPECIALISTS = {"hoarder": hoarder, "patriot": patriot, "extortionist": extortionist}
