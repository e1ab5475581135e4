"""The five actions. Nothing is paid or shown until the last part of an action is chosen."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum, auto
from functools import cache, lru_cache
from itertools import combinations

from games.core import Decision, OneOf, Question, Seat, SomeOf, Step, added
from games.senatus import events
from games.senatus.board import Board
from games.senatus.cards import CardSet, Playable
from games.senatus.cards.purses import covers, has_matching_pair
from games.senatus.effects import Effect, steps_of
from games.senatus.effects.lasting import Deed
from games.senatus.effects.senate import FillEmptySeat
from games.senatus.effects.standing import Corruption, Scapegoat, Support
from games.senatus.effects.tracks import AdjustTrack
from games.senatus.pieces import CUBES, FACTIONS, Box, Faction, Move, one_cube
from games.senatus.rules.agendas import note_early_agendas
from games.senatus.rules.asides import Aside, asides_of
from games.senatus.rules.icons import (
    MATCHING_PAIRS,
    Cost,
    Payment,
    can_pay,
    payment_menu,
    payments,
)
from games.senatus.rules.legions import can_recruit, recruit
from games.senatus.rules.optional_flags import Forgo, flags_in_doubt, resolution_without, ways_to_forgo
from games.senatus.rules.senators import control_a_senator
from games.senatus.state import Senatus
from games.senatus.triggers import Trigger

FREE_REMOVALS = 2
LONGEST_PAYMENT_MENU = 25


@dataclass(frozen=True, slots=True)
class CallInFavor:
    card: str


@dataclass(frozen=True, slots=True)
class Contact:
    factions: tuple[Faction, ...]
    """One for each cube."""


@dataclass(frozen=True, slots=True)
class ControlSenator:
    senator: str


class Subterfuge(StrEnum):
    BRIBERY = auto()
    EXTORTION = auto()
    NEPOTISM = auto()
    FAVORS = auto()
    REBELLION = auto()


class Plain(StrEnum):
    REMOVE_INFLUENCE = auto()
    RECRUIT = auto()
    """A Legion, in place of a second action."""
    PASS = auto()
    """Remove Influence for no cubes; or, in place of a second action, the end of the turn."""


Action = CallInFavor | Contact | ControlSenator | Subterfuge | Plain

_NEPOTISM = FillEmptySeat(2)
SCHEMES: dict[Subterfuge, Effect] = {
    Subterfuge.BRIBERY: Corruption(-3),
    Subterfuge.EXTORTION: AdjustTrack(2, either_way=True),
    Subterfuge.NEPOTISM: _NEPOTISM,
    Subterfuge.FAVORS: Support(2),
    Subterfuge.REBELLION: Scapegoat(2),
}
MOMENTS = {
    Subterfuge.BRIBERY: Trigger.BRIBERY_USED,
    Subterfuge.EXTORTION: Trigger.EXTORTION_USED,
    Subterfuge.REBELLION: Trigger.REBELLION_USED,
}
_DEEDS = {ControlSenator: Deed.SENATORS, Subterfuge: Deed.SUBTERFUGE}

# Made or looked up once, since asking for an action is the engine's hottest path.
_PASS, _REMOVE_INFLUENCE, _LEGIONS = Plain.PASS, Plain.REMOVE_INFLUENCE, Box.LEGIONS
_ALL_SCHEMES = tuple(SCHEMES)
_WITHOUT_NEPOTISM = tuple(scheme for scheme in SCHEMES if scheme is not Subterfuge.NEPOTISM)
_ONE_CUBE = tuple(Contact((faction,)) for faction in FACTIONS)
_UP_TO_TWO_CUBES = (
    *(Contact((faction, faction)) for faction in FACTIONS),
    *_ONE_CUBE,
    *(Contact(pair) for pair in combinations(FACTIONS, 2)),
)
_call_in, _control = cache(CallInFavor), cache(ControlSenator)


@dataclass(slots=True)
class PartOfAction(Decision[Senatus]):
    second: bool

    def begin(self, state: Senatus) -> None:
        """A second action is paid for before it happens."""
        note_early_agendas(state, self.seat)
        if self.second:
            free = state.board.took_free_action = state.board.free_second_action
            state.board.support[self.seat] -= not free
            state.note(events.SecondActionTaken(self.seat, free))

    def carry_out(
        self, state: Senatus, action: CallInFavor | ControlSenator | Subterfuge, forgone: tuple[int, ...] = ()
    ) -> "PartOfAction | None":
        if isinstance(action, CallInFavor):
            self.begin(state)
            _call_in_a_favor(state, self.seat, action.card, forgone)
            return None
        paying = PayIcons(self.seat, self.second, action, forgone=forgone)
        ways = payments(state.cards, state.secrets[self.seat].hand, costs_of(action, state.cards), most=2)
        if len(ways) > 1:
            return paying
        paying.buy(state, ways[0])
        return None


def open_actions(board: Board, seat: Seat, hand: Sequence[str]) -> list[Action]:
    cards, supply = board.cards, board.supply[seat]
    actions: list[Action] = [*map(_call_in, sorted({*hand} - cards.out_of_turn))]
    if supply:
        actions += _UP_TO_TWO_CUBES if supply > 1 else _ONE_CUBE
    purse = cards.purse(hand)
    for name in dict.fromkeys(board.senators):
        if covers(purse, cards.prices[name]):
            actions.append(_control(name))
    if has_matching_pair(purse):
        actions += _ALL_SCHEMES if _NEPOTISM.is_possible(board, seat) else _WITHOUT_NEPOTISM
    if supply + board.pledged[seat] + board.cubes[_LEGIONS][seat] < CUBES:
        actions.append(_REMOVE_INFLUENCE)
    if board.reminders[seat]:
        barred = tuple(kind for kind, deed in _DEEDS.items() if board.is_barred(seat, deed))
        return [action for action in actions if not isinstance(action, barred)]
    return actions


def can_act_again(board: Board, seat: Seat) -> bool:
    is_paid = board.support[seat] > 0 or board.free_second_action
    return is_paid and not board.is_barred(seat, Deed.SECOND_ACTIONS)


@dataclass(slots=True)
class TakeAction(PartOfAction):
    def ask(self, state: Senatus) -> Question | None:
        board, seat = state.board, self.seat
        can_act = not self.second or can_act_again(board, seat)
        actions = open_actions(board, seat, state.secrets[seat].hand) if can_act else []
        if self.second and can_recruit(board, seat):
            actions.append(Plain.RECRUIT)
        if not (can_act or actions):
            return None
        actions.append(_PASS)
        return OneOf(self, actions, default=_PASS)

    def resolve(self, state: Senatus, action: Action) -> PartOfAction | None:
        match action:
            case Contact(factions):
                self.begin(state)
                _contact(state, self.seat, factions)
            case CallInFavor() | ControlSenator():
                if flags_in_doubt(state, self.seat, card_of(action, state.cards)):
                    return ChooseFlags(self.seat, self.second, action)
                return self.carry_out(state, action)
            case Subterfuge():
                return self.carry_out(state, action)
            case Plain.REMOVE_INFLUENCE:
                return PickOwnCubes(self.seat, self.second)
            case Plain.RECRUIT:
                note_early_agendas(state, self.seat)
                recruit(state, self.seat)
            case Plain.PASS if self.second:
                state.board.met_before_action = None
            case Plain.PASS:
                state.note(events.Passed(self.seat))
        return None

    def asides(self, state: Senatus) -> tuple[Aside, ...]:
        return asides_of(state, self.seat)

    def resolve_aside(self, state: Senatus, aside: Aside) -> None:
        aside.carry_out(state, self.seat)


def card_of(action: CallInFavor | ControlSenator, cards: CardSet) -> Playable:
    return (
        cards.faction_cards[action.card]
        if isinstance(action, CallInFavor)
        else cards.senators[action.senator]
    )


@dataclass(slots=True)
class ChooseFlags(PartOfAction):
    """Which to do without, of the flags that work against the player's agendas."""

    action: CallInFavor | ControlSenator

    def ask(self, state: Senatus) -> Question:
        card = card_of(self.action, state.cards)
        ways = ways_to_forgo(card, flags_in_doubt(state, self.seat, card))
        return OneOf(self, ways, default=ways[-1])

    def resolve(self, state: Senatus, forgo: Forgo) -> PartOfAction | None:
        return self.carry_out(state, self.action, forgo.flags)


@lru_cache(maxsize=2000)
def _resolution(cards: CardSet, card: str, seat: Seat, forgone: tuple[int, ...]) -> tuple[Step[Senatus], ...]:
    return tuple(steps_of(resolution_without(cards.faction_cards[card], forgone), seat, card))


def _call_in_a_favor(state: Senatus, seat: Seat, card: str, forgone: tuple[int, ...]) -> None:
    state.spend(seat, (card,))
    state.note(events.FavorCalledIn(seat, card))
    state.scheduled += _resolution(state.board.cards, card, seat, forgone)
    state.trigger(Trigger.CARD_PLAYED, seat)


def _contact(state: Senatus, seat: Seat, factions: tuple[Faction, ...]) -> None:
    state.board.supply[seat] -= len(factions)
    for faction in factions:
        state.board.cubes[faction][seat] += 1
    state.secrets[seat].arriving += state.top_cards(factions)
    state.note(events.Contacted(seat, factions))


def costs_of(purchase: ControlSenator | Subterfuge, cards: CardSet) -> tuple[Cost, ...]:
    """Any one of them will do."""
    return MATCHING_PAIRS if isinstance(purchase, Subterfuge) else (cards.senators[purchase.senator].cost,)


@dataclass(slots=True)
class PayIcons(PartOfAction):
    """Offers whole payments. If they are too many for a menu, one card is picked first to narrow them."""

    purchase: ControlSenator | Subterfuge
    picked: Payment = ()
    forgone: tuple[int, ...] = added(())
    """The Senator's flags that the player does without."""

    def ask(self, state: Senatus) -> Question:
        hand, costs = state.secrets[self.seat].hand, costs_of(self.purchase, state.cards)
        rests = payment_menu(state.cards, hand, costs, self.picked, LONGEST_PAYMENT_MENU)
        return OneOf(self, rests, default=rests[0])

    def resolve(self, state: Senatus, cards: Payment) -> PartOfAction | None:
        paid = (*self.picked, *cards)
        if not can_pay(state.cards, paid, costs_of(self.purchase, state.cards)):
            return PayIcons(self.seat, self.second, self.purchase, paid, self.forgone)
        self.buy(state, paid)
        return None

    def buy(self, state: Senatus, paid: Payment) -> None:
        self.begin(state)
        state.spend(self.seat, paid)
        if isinstance(self.purchase, Subterfuge):
            name = self.purchase.title()
            state.note(events.SubterfugeUsed(self.seat, name, paid))
            state.then(SCHEMES[self.purchase].step(self.seat, name))
            state.trigger(Trigger.SUBTERFUGE_USED, self.seat)
            if self.purchase in MOMENTS:
                state.trigger(MOMENTS[self.purchase], self.seat)
        else:
            senator = state.cards.senators[self.purchase.senator]
            steps = steps_of(resolution_without(senator, self.forgone), self.seat, senator.name)
            control_a_senator(state, self.seat, senator.name, paid, steps)


@dataclass(slots=True)
class PickOwnCubes(PartOfAction):
    """Remove Influence: two cubes, and one more for each card discarded."""

    def ask(self, state: Senatus) -> Question:
        board, seat = state.board, self.seat
        most = FREE_REMOVALS + len(state.secrets[seat].hand)
        cubes = []
        for area, counts in board.cubes.items():
            if counts[seat] and area is not Box.LEGIONS:
                cubes += [one_cube(seat, area, None)] * min(counts[seat], most)
        for place, holding in board.held_seats():
            if holding.player == seat:
                cubes += [one_cube(seat, place, None)] * min(holding.cubes, most)
        return SomeOf(self, cubes, 1, min(most, len(cubes)), default=(cubes[0],))

    def resolve(self, state: Senatus, moves: tuple[Move, ...]) -> PartOfAction | None:
        if len(moves) > FREE_REMOVALS:
            return DiscardForCubes(self.seat, self.second, moves)
        self.begin(state)
        state.move_cubes(self.seat, *moves)
        return None


@dataclass(slots=True)
class DiscardForCubes(PartOfAction):
    moves: tuple[Move, ...]

    def ask(self, state: Senatus) -> Question:
        hand, count = sorted(state.secrets[self.seat].hand), len(self.moves) - FREE_REMOVALS
        return SomeOf(self, hand, count, count, default=tuple(hand[:count]))

    def resolve(self, state: Senatus, cards: tuple[str, ...]) -> None:
        self.begin(state)
        state.discard(self.seat, cards)
        state.move_cubes(self.seat, *self.moves)
