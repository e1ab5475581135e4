"""Quick answers for the search. The amounts spread far wider than `easy`'s, as people's do."""

from random import Random

from games.core import Answer, Form, Question, Seat
from games.senators.cards import EFFECTS
from games.senators.easy import easy
from games.senators.effects import CoverDeficit
from games.senators.rules.auction import PlaceBids
from games.senators.rules.cash_in import SENATOR_PRICE
from games.senators.rules.embezzling import Reply
from games.senators.rules.event_cards import OfferNewSenator, SealedBid
from games.senators.state import LAST_WAR, Senators
from games.senators.view import view

_SITS_OUT_A_WAR = 0.4


def playout(state: Senators, question: Question, rng: Random) -> Answer:
    step, purse = question.step, state.players[question.seat].talents
    if isinstance(step, SealedBid):
        return sealed_bid(state, step.seat, rng)
    if isinstance(step, OfferNewSenator):
        most = SENATOR_PRICE + rng.randint(-1, 3) + 3 * (state.wars == LAST_WAR - 1)
        return Reply.PAY if step.price <= min(most, purse) else Reply.REFUSE
    answer = easy(view(state, step.seat), question, rng)
    if isinstance(step, PlaceBids):
        assert isinstance(question, Form)
        return _varied(answer, question, purse, rng)
    return answer


def sealed_bid(state: Senators, seat: Seat, rng: Random) -> int:
    effect, purse = EFFECTS[state.drawn_events[-1]], state.players[seat].talents
    if isinstance(effect, CoverDeficit):
        return min(purse, round(rng.triangular(0, SENATOR_PRICE, effect.level / state.seats - 1)))
    bid = rng.randint(1, SENATOR_PRICE + 2 * (state.wars == LAST_WAR - 1))
    return bid if bid <= purse and rng.random() >= _SITS_OUT_A_WAR else 0


def _varied(bids: tuple[int | None, ...], form: Form, purse: int, rng: Random) -> tuple[int | None, ...]:
    zeal, varied = rng.uniform(0.7, 1.5), []
    for blank, usual in zip(form.blanks, bids, strict=True):
        bid = min(round(zeal * (usual or 0)), blank.high, purse)
        varied.append(bid if bid >= blank.low else None)
        purse -= varied[-1] or 0
    return tuple(varied)
