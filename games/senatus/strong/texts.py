"""What the texts that lie face up may yet bring each player: the Bill's, and those of lasting effects."""

from collections.abc import Iterable, Iterator

from games.core import Seat
from games.senatus.board import Board
from games.senatus.easy import odds
from games.senatus.effects import Effect
from games.senatus.effects.compound import EachPlayer, Provided
from games.senatus.effects.hands import Discard, LoseAgenda
from games.senatus.effects.influence import RemoveInfluence, Whose
from games.senatus.effects.lasting import ExtraVotes, Lasting, RecessPrice, Until, Whenever
from games.senatus.effects.senate import ClearSeat
from games.senatus.effects.standing import Corruption, Points, Support
from games.senatus.triggers import Trigger

Stakes = Iterator[tuple[str, Seat, float]]
"""A feature, whose it is, and its amount."""

_TIMES_A_ROUND = {Trigger.TURN_BEGINS: 1, Trigger.CARD_PLAYED: 0.7, Trigger.RIVAL_CONTROLS_SENATOR: 0.3}
_SELDOM = 0.15
"""About as often as a Recess."""


def text_features(board: Board) -> Stakes:
    if board.bill is not None:
        yield from _bill(board, board.bill)
    for seat, reminders in enumerate(board.reminders):
        if reminders:
            yield from _lasting(board, seat)


def _bill(board: Board, bill: str) -> Stakes:
    """Times the chance that it passes, which is looked at two ways."""
    yes, no = board.votes()
    passes, may_pass = yes > no, odds.above(yes - no - 0.5, 1.5)
    stakes = [*_gains(board.cards.bills[bill].effects, board, board.orator)]
    if board.rider:
        for faction, by in board.cards.riders[board.rider].tracks.items():
            leads = odds.to_lead(tuple(board.cubes[faction]), 0.6)
            stakes += [("rider", seat, by * lead / 3) for seat, lead in enumerate(leads)]
    for name, seat, amount in stakes:
        yield "bill_" + name, seat, may_pass * amount
        if passes:
            yield "passing_" + name, seat, amount


def _lasting(board: Board, seat: Seat) -> Stakes:
    for reminder in board.reminders[seat]:
        ability = reminder.ability
        last = board.recess_after[-1 if ability.until is Until.END else board.recesses_scored]
        rounds = last - board.round + 0.5
        if isinstance(ability, Whenever):
            times = rounds * _TIMES_A_ROUND.get(ability.when, _SELDOM)
            for name, player, amount in _gains(ability.effects, board, seat):
                yield "lasting_" + name, player, times * amount
        else:
            yield "lasting_gift" if _is_a_help(ability) else "lasting_loss", seat, rounds * _SELDOM


def _is_a_help(ability: Lasting) -> bool:
    if isinstance(ability, RecessPrice):
        return ability.by < 0
    return isinstance(ability, ExtraVotes) and ability.by > 0


def _gains(effects: Iterable[Effect], board: Board, seat: Seat) -> Stakes:
    for effect in effects:
        if isinstance(effect, EachPlayer):
            for player in board.players:
                if effect.falls_on(board, seat, player):
                    yield from _gains(effect.effects, board, player)
        elif isinstance(effect, Points):
            yield "points", seat, effect.total(board, seat) / 3
        elif isinstance(effect, Corruption):
            yield "corruption", seat, max(effect.total(board, seat), -board.corruption[seat]) / 3
        elif isinstance(effect, Support):
            held = board.support[seat]
            yield "support", seat, max(-held, min(effect.total(board, seat), board.support_caps[seat] - held))
        elif isinstance(effect, Provided):
            if effect.having.is_met(board, seat):
                yield from _gains(effect.effects, board, seat)
        else:
            yield "loss" if _is_a_loss(effect) else "gift", seat, 1


def _is_a_loss(effect: Effect) -> bool:
    if isinstance(effect, RemoveInfluence | ClearSeat):
        return effect.whose is Whose.OWN
    return isinstance(effect, Discard | LoseAgenda)
