"""What an effect, or one of its options, is worth. A kind not listed here gets a small flat guess."""

from collections.abc import Iterable

from games.core import Seat
from games.senatus.easy.judge import Judge
from games.senatus.effects import Choice, Effect
from games.senatus.effects.compound import Branch, EachPlayer, Fork, OnePlayer, Provided, Target
from games.senatus.effects.flags import Attack, Ballot, ResolveTheVote, WillOfTheSenate
from games.senatus.effects.hands import Discard, Drawing, LoseAgenda, Recovery
from games.senatus.effects.influence import TakeCubes
from games.senatus.effects.senate import Activation, FillEmptySeat, WithdrawBill
from games.senatus.effects.standing import Blame, Corruption, Points, RaiseSupportCap, SecondAction, Support
from games.senatus.effects.tracks import Adjustment
from games.senatus.pieces import Box, Faction, Move

_FLAT_GUESS = 1.0


def effects_worth(effects: Iterable[Effect], player: Seat, judge: Judge) -> float:
    return sum(_effect_worth(effect, player, judge) for effect in effects)


def _effect_worth(effect: Effect, player: Seat, judge: Judge) -> float:
    board, side = judge.board, judge.side(player)
    match effect:
        case Choice():
            return _best_options(effect, player, judge)
        case Corruption():
            return judge.corruption(player, effect.total(board, player))
        case Support():
            return judge.support(player, effect.total(board, player))
        case Points():
            return side * effect.total(board, player)
        case FillEmptySeat():
            return judge.seats(player, 1) if effect.is_possible(board, player) else 0
        case EachPlayer():
            hit = (each for each in board.players if effect.falls_on(board, player, each))
            return sum(effects_worth(effect.effects, each, judge) for each in hit)
        case Provided():
            return effects_worth(effect.effects, player, judge) if effect.having.is_met(board, player) else 0
        case ResolveTheVote() | WithdrawBill():
            yes, no = board.votes()
            return (0.5 if isinstance(effect, ResolveTheVote) else -0.5) * (yes > no) * _bill_worth(judge)
        case Discard(count):
            return -side * count * judge.card()
        case WillOfTheSenate() | LoseAgenda():
            return -3.5 * side
        case SecondAction() | RaiseSupportCap():
            return 3 * side
    return _FLAT_GUESS * side


def _best_options(effect: Choice, player: Seat, judge: Judge) -> float:
    """Supposes that the player picks what suits them."""
    options = effect.options(judge.board, player)
    worth = {option: option_worth(effect, option, player, judge) for option in set(options)}
    ranked = sorted((worth[option] for option in options), reverse=player == judge.seat)
    if isinstance(effect, TakeCubes):
        best = sum(ranked[: 1 if effect.is_open() else effect.count])
        return max(best, 0) if effect.up_to else best
    best = sum(ranked[:1])
    return max(best, 0) if effect.optional else best


def option_worth(effect: Choice, option: object, player: Seat, judge: Judge) -> float:
    match option, effect:
        case Move() as move, TakeCubes() as taking:
            return sum(move_worth(each, judge) for each in taking.moves(player, [move]))
        case Move() as move, _:
            return move_worth(move, judge)
        case Faction() as faction, TakeCubes() as taking:
            return _best_options(taking.naming(faction), player, judge)
        case Adjustment(changes), _:
            return sum(judge.track(faction, by) for faction, by in changes)
        case Ballot(yes, no), _:
            return _votes_worth(yes - no, judge) - 0.3 * (yes + no)
        case Attack() as attack, _:
            lost = judge.move(Move(attack.rival, attack.place, None, attack.removed))
            return lost + (judge.seats(player, 1) if attack.attackers > attack.defenders else 0)
        case Blame(rival, amount), _:
            return judge.corruption(player, -amount) + judge.corruption(rival, amount) + _envy(rival, judge)
        case Drawing(deck, count), _:
            return judge.side(player) * judge.card() * min(count, judge.view.deck_sizes[deck])
        case Recovery(card), _:
            return judge.card() + 0.5 * len(judge.view.cards.faction_cards[card].flags)
        case Activation(senator), _:
            return effects_worth(judge.view.cards.senators[senator].effects, player, judge)
        case Target(target), OnePlayer(effects):
            worth = effects_worth(effects, target, judge)
            return worth * (1 + _envy(target, judge))
        case Branch(index), Fork() as fork:
            return effects_worth(fork.branches()[index], player, judge)
    return _FLAT_GUESS


def move_worth(move: Move, judge: Judge) -> float:
    sways: dict[object, int] = {Box.YES: move.count, Box.NO: -move.count}
    sway = sways.get(move.target, 0) - sways.get(move.source, 0)
    return judge.move(move) + (_votes_worth(sway, judge) if sway else 0)


def _envy(player: Seat, judge: Judge) -> float:
    """A nudge towards hurting whoever is ahead."""
    lead = judge.board.victory_points(player) - judge.board.victory_points(judge.seat)
    return max(-0.5, min(0.5, lead / 30))


def _votes_worth(sway: int, judge: Judge) -> float:
    yes, no = judge.board.votes()
    before, after = (max(0.0, min(1.0, 0.35 + 0.2 * margin)) for margin in (yes - no, yes - no + sway))
    return (after - before) * _bill_worth(judge)


def _bill_worth(judge: Judge) -> float:
    board = judge.board
    if judge.bill_worth is None:
        # Zero meanwhile, in case the Bill's own text turns on the vote.
        judge.bill_worth = 0
        bill = effects_worth(board.cards.bills[board.bill].effects, board.orator, judge) if board.bill else 0
        tracks = board.cards.riders[board.rider].tracks if board.rider else {}
        judge.bill_worth = bill + sum(judge.track(faction, by) for faction, by in tracks.items())
    return judge.bill_worth
