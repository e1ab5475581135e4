"""What an effect, or one of its options, is worth. A kind not listed here gets a small flat guess."""

from collections.abc import Iterable
from operator import itemgetter

from games.core import Seat
from games.senatus.easy import odds
from games.senatus.easy.judge import Judge
from games.senatus.effects import Choice, Effect
from games.senatus.effects.compound import Branch, EachPlayer, Fork, OnePlayer, Provided, Target
from games.senatus.effects.flags import (
    Attack,
    Ballot,
    ClaimSeat,
    OptionalFlag,
    ResolveTheVote,
    WillOfTheSenate,
)
from games.senatus.effects.hands import Discard, DrawAgenda, Drawing, LoseAgenda, Recovery
from games.senatus.effects.influence import MoveInfluence, ReplaceInfluence, TakeCubes, Zone, areas_in
from games.senatus.effects.lasting import Barred, ExtraVotes, Lasting, RecessPrice, Until, Whenever
from games.senatus.effects.senate import Activation, ClearSeat, FillEmptySeat, Swaying, WithdrawBill
from games.senatus.effects.standing import Blame, Corruption, Points, RaiseSupportCap, SecondAction, Support
from games.senatus.effects.tracks import Adjustment
from games.senatus.pieces import FACTIONS, Area, Box, Faction, Move, Place, Tally
from games.senatus.triggers import Trigger

_FLAT_GUESS = 1.0
_SWAYS: dict[Place | None, int] = {Box.YES: 1, Box.NO: -1}
_TIMES_A_ROUND = {Trigger.TURN_BEGINS: 1, Trigger.CARD_PLAYED: 0.5, Trigger.RIVAL_CONTROLS_SENATOR: 0.6}
_SELDOM = 0.2


def effects_worth(effects: Iterable[Effect], player: Seat, judge: Judge) -> float:
    """Each is judged on the board as it stands, except that a Seat just emptied can be filled."""
    total, has_emptied, known = 0.0, False, judge.known
    for effect in effects:
        if has_emptied and isinstance(effect, FillEmptySeat | ClaimSeat):
            total += _new_seat(player, effect.cubes, judge)
            continue
        key = effect.signature, player
        worth = known.get(key)
        if worth is None:
            # Zero meanwhile, since an owner's Senators and Bills may refer to each other.
            known[key] = 0
            worth = known[key] = _effect_worth(effect, player, judge)
        total += worth
        has_emptied |= worth > 0 and _empties_a_seat(effect)
    return total


def flag_worth(flag: Effect, judge: Judge) -> float:
    """Of using a Seat or Favor flag for certain. An attack can still be declined."""
    assert isinstance(flag, OptionalFlag)
    if not flag.is_routine(judge.board, judge.seat):
        return max(_FLAT_GUESS, effects_worth([flag], judge.seat, judge))
    return sum(option_worth(flag, each, judge.seat, judge) for each in flag.options(judge.board, judge.seat))


def _empties_a_seat(effect: Effect) -> bool:
    return isinstance(effect, ClearSeat) or (isinstance(effect, TakeCubes) and effect.source is Zone.SENATE)


def _new_seat(player: Seat, cubes: int, judge: Judge) -> float:
    if judge.board.supply[player] < cubes:
        return 0
    return judge.seats(player, 1, cubes) + judge.cubes(player, None, -cubes)


def _effect_worth(effect: Effect, player: Seat, judge: Judge) -> float:
    board, side = judge.board, judge.side(player)
    match effect:
        case Corruption():
            return judge.corruption(player, effect.total(board, player))
        case TakeCubes():
            return best_taking(effect, player, judge)[0]
        case Choice():
            worths = [option_worth(effect, each, player, judge) for each in effect.options(board, player)]
            return (max if player == judge.seat else min)(worths + [0] * effect.optional, default=0)
        case Support():
            return judge.support(player, effect.total(board, player))
        case Points():
            return side * effect.total(board, player)
        case FillEmptySeat(cubes):
            return _new_seat(player, cubes, judge) if effect.is_possible(board, player) else 0
        case EachPlayer():
            hit = (each for each in board.players if effect.falls_on(board, player, each))
            return sum(effects_worth(effect.effects, each, judge) for each in hit)
        case Provided():
            return effects_worth(effect.effects, player, judge) if effect.having.is_met(board, player) else 0
        case ResolveTheVote() | WithdrawBill():
            yes, no = board.votes()
            passes = yes > no and isinstance(effect, ResolveTheVote)
            return (passes - _chance_to_pass(0, judge)) * _bill_worth(judge)
        case Discard(count):
            return -side * min(count, len(judge.view.backs[player].hand)) * judge.card
        case WillOfTheSenate() | LoseAgenda():
            return -side * judge.hunches.will
        case SecondAction() | DrawAgenda():
            return 3 * side * (isinstance(effect, DrawAgenda) or _would_act_again(player, judge))
        case RaiseSupportCap(by):
            return side * by * 0.1 * (1 + board.support[player]) * sum(judge.recesses)
        case Lasting():
            return _ability_worth(effect, player, judge)
    return _FLAT_GUESS * side


def _would_act_again(player: Seat, judge: Judge) -> bool:
    return judge.board.on_turn == player and not judge.is_second_action


def _ability_worth(ability: Lasting, player: Seat, judge: Judge) -> float:
    lasts = ability.until is Until.END
    rounds = judge.rounds_left if lasts else judge.rounds_to_recess
    recesses = (len(judge.recesses) if lasts else 1) - (judge.board.on_turn is None)
    match ability:
        case Whenever(when=when, effects=effects):
            times = recesses if when is Trigger.RECESS_BEGINS else rounds * _TIMES_A_ROUND.get(when, _SELDOM)
            return times * effects_worth(effects, player, judge)
        case RecessPrice(by=by):
            return 0.5 * recesses * judge.corruption(player, by)
        case ExtraVotes(by=by):
            return 0.05 * rounds * by * judge.side(player)
    return -0.4 * rounds * judge.side(player) * isinstance(ability, Barred)


def best_taking(effect: TakeCubes, player: Seat, judge: Judge) -> tuple[float, list[Move]]:
    """Weighs whole handfuls from each pile, since it may take several cubes to topple a leader."""
    board, most = judge.board, effect.most(judge.board, player)
    owners, sign = effect.whose.owners(board, player), 1 if player == judge.seat else -1
    groups: list[list[tuple[Seat, Place, int]]]
    if effect.source is Zone.SENATE:
        groups = [[(held.player, place, 1) for place, held in board.held_seats() if held.player in owners]]
    else:
        groups = [
            [(owner, area, cubes) for owner in owners if (cubes := board.cubes[area][owner])]
            for area in areas_in(effect.source)
        ]
        if effect.source is not Zone.ONE_FACTION:
            groups = [[pile for group in groups for pile in group]]
    is_aimed = isinstance(effect, MoveInfluence) and effect.to is Zone.ONE_FACTION
    targets: tuple[Area | None, ...] = FACTIONS if is_aimed else (effect.target(),)
    replaces, plans = isinstance(effect, ReplaceInfluence), []
    for piles in filter(None, groups):
        lifted = [
            (
                _shift(owner, place, -count, judge)
                + (_added(player, place, count, judge) if replaces else 0),
                owner,
                place,
                count,
            )
            for owner, place, cubes in piles
            for count in range(1, min(cubes, most) + 1)
        ]
        for target in targets:
            handfuls = [
                (sign * (worth + _shift(owner, target, count, judge)) / count, count, owner, place)
                for worth, owner, place, count in lifted
                if place is not target
            ]
            if handfuls:
                plans.append((*_best_handfuls(handfuls, most, effect.up_to), target))
    if not plans:
        return 0, []
    worth, taken, target = max(plans, key=itemgetter(0))
    return sign * worth, [Move(owner, place, target) for owner, place in taken]


def _best_handfuls(
    handfuls: list[tuple[float, int, Seat, Place]], most: int, up_to: bool
) -> tuple[float, list[tuple[Seat, Place]]]:
    total, taken = 0.0, list[tuple[Seat, Place]]()
    for each, count, owner, place in sorted(handfuls, key=itemgetter(0), reverse=True):
        if len(taken) == most or (up_to and each <= 0):
            break
        more = count - taken.count((owner, place))
        if 0 < more <= most - len(taken):
            total += each * more
            taken += [(owner, place)] * more
    return total, taken


def option_worth(effect: Choice, option: object, player: Seat, judge: Judge) -> float:
    match option, effect:
        case Adjustment(changes), _:
            return sum([judge.track(faction, by) for faction, by in changes])
        case Move() as move, TakeCubes() as taking:
            return sum(move_worth(each, judge) for each in taking.moves(player, [move]))
        case Move() as move, _:
            return move_worth(move, judge)
        case Ballot(yes, no), _:
            lent = judge.cubes(player, None, -yes - no) + judge.cubes(player, Box.YES, yes + no)
            return _votes_worth(yes - no, judge) + lent
        case Faction() as faction, TakeCubes() as taking:
            return best_taking(taking.naming(faction), player, judge)[0]
        case Attack() as attack, _:
            lost = judge.move(Move(attack.rival, attack.place, None, attack.removed))
            left = attack.attackers - attack.removed
            # A Seat that is only emptied goes to whoever comes next.
            return lost + _new_seat(player, left, judge) if left else 0.7 * lost
        case Blame(rival, amount), _:
            return judge.corruption(player, -amount) + judge.corruption(rival, amount) * _envy(rival, judge)
        case Drawing(deck, count), _:
            return judge.side(player) * judge.card_from(deck) * min(count, judge.view.deck_sizes[deck])
        case Recovery(card), _:
            known = judge.view.cards.faction_cards[card]
            return judge.side(player) * judge.card * (0.8 + 0.2 * (len(known.flags) + len(known.icons)))
        case Activation(senator), _:
            return effects_worth(judge.view.cards.senators[senator].effects, player, judge)
        case Swaying(senator), _:
            return senator_worth(senator, player, judge)
        case Target(target), OnePlayer(effects):
            return effects_worth(effects, target, judge) * _envy(target, judge)
        case Branch(index), Fork() as fork:
            return effects_worth(fork.branches()[index], player, judge)
    return _FLAT_GUESS


def senator_worth(name: str, player: Seat, judge: Judge) -> float:
    """Of controlling one, leaving aside the price."""
    gain = effects_worth(judge.view.cards.senators[name].resolution, player, judge) + judge.support(player, 1)
    return gain + judge.ambitions.count(Tally.SENATORS, player, 1)


def move_worth(move: Move, judge: Judge) -> float:
    return _shift(move.owner, move.source, -move.count, judge) + _shift(
        move.owner, move.target, move.count, judge
    )


def _added(player: Seat, place: Place, count: int, judge: Judge) -> float:
    return judge.cubes(player, None, -count) + _shift(player, place, count, judge)


def _shift(owner: Seat, place: Place | None, count: int, judge: Judge) -> float:
    worth = judge.cubes(owner, place, count)
    return worth + _votes_worth(_SWAYS[place] * count, judge) if place in _SWAYS else worth


def _envy(player: Seat, judge: Judge) -> float:
    """A nudge towards hurting whoever is ahead."""
    lead = judge.board.victory_points(player) - judge.board.victory_points(judge.seat)
    return 1 + max(-0.5, min(0.5, lead / 30))


def _chance_to_pass(sway: int, judge: Judge) -> float:
    key = _chance_to_pass, sway
    if key not in judge.known:
        yes, no = judge.board.votes()
        judge.known[key] = odds.above(yes + sway - no - 0.5, judge.blur)
    return judge.known[key]


def _votes_worth(sway: int, judge: Judge) -> float:
    return (_chance_to_pass(sway, judge) - _chance_to_pass(0, judge)) * _bill_worth(judge)


def _bill_worth(judge: Judge) -> float:
    board, known = judge.board, judge.known
    if board.bill and _bill_worth not in known:
        known[_bill_worth] = 0
        tracks = board.cards.riders[board.rider].tracks if board.rider else {}
        known[_bill_worth] = (
            effects_worth(board.cards.bills[board.bill].effects, board.orator, judge)
            + sum(judge.track(faction, by) for faction, by in tracks.items())
            + judge.ambitions.count(Tally.BILLS_PASSED, judge.seat, 1)
        )
    return known.get(_bill_worth, 0)
