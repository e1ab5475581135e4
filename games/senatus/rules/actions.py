"""The five actions. Nothing is paid or shown until the last part of an action is chosen."""

from dataclasses import dataclass
from enum import StrEnum, auto
from functools import cache
from itertools import combinations

from games.core import Decision, OneOf, Question, Seat, SomeOf
from games.senatus import events
from games.senatus.effects import Effect, steps_of
from games.senatus.effects.senate import FillEmptySeat
from games.senatus.effects.standing import Corruption, Scapegoat, Support
from games.senatus.effects.tracks import AdjustTrack
from games.senatus.pieces import CUBES, FACTIONS, Faction, Move, Place
from games.senatus.rules.icons import (
    MATCHING_PAIRS,
    Payment,
    covers,
    has_matching_pair,
    icons_on,
    payments,
    without,
)
from games.senatus.rules.senators import RefillSenators
from games.senatus.state import Senatus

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
_WITHOUT_NEPOTISM = tuple(scheme for scheme in SCHEMES if scheme is not Subterfuge.NEPOTISM)

_ONE_CUBE = tuple(Contact((faction,)) for faction in FACTIONS)
_UP_TO_TWO_CUBES = (
    *(Contact((faction, faction)) for faction in FACTIONS),
    *_ONE_CUBE,
    *(Contact(pair) for pair in combinations(FACTIONS, 2)),
)
_call_in = cache(CallInFavor)


@dataclass(slots=True)
class PartOfAction(Decision[Senatus]):
    second: bool

    def begin(self, state: Senatus) -> None:
        """A second action is paid for before it happens."""
        if self.second:
            free = state.board.free_second_action
            state.board.support[self.seat] -= not free
            state.note(events.SecondActionTaken(self.seat, free))


@dataclass(slots=True)
class TakeAction(PartOfAction):
    def ask(self, state: Senatus) -> Question | None:
        board, seat = state.board, self.seat
        if self.second and not (board.support[seat] or board.free_second_action):
            return None
        hand, supply = state.secrets[seat].hand, board.supply[seat]
        actions: list[Action] = list(map(_call_in, sorted(set(hand))))
        if supply:
            actions += _UP_TO_TWO_CUBES if supply > 1 else _ONE_CUBE
        icons, senators = icons_on(board.cards, hand), board.cards.senators
        actions += [ControlSenator(name) for name in board.senators if covers(icons, senators[name].cost)]
        if has_matching_pair(icons):
            actions += SCHEMES if _NEPOTISM.is_possible(board, seat) else _WITHOUT_NEPOTISM
        if supply + board.pledged[seat] < CUBES:
            actions.append(Plain.REMOVE_INFLUENCE)
        actions.append(Plain.PASS)
        return OneOf(self, actions, default=Plain.PASS)

    def resolve(self, state: Senatus, action: Action) -> PartOfAction | None:
        match action:
            case Contact(factions):
                self.begin(state)
                _contact(state, self.seat, factions)
            case CallInFavor(card):
                self.begin(state)
                _call_in_a_favor(state, self.seat, card)
            case ControlSenator(senator) if not state.cards.senators[senator].cost:
                self.begin(state)
                _control_a_senator(state, self.seat, senator, ())
            case ControlSenator() | Subterfuge():
                return PayIcons(self.seat, self.second, action)
            case Plain.REMOVE_INFLUENCE:
                return PickOwnCubes(self.seat, self.second)
            case Plain.PASS if not self.second:
                state.note(events.Passed(self.seat))
        return None


def _call_in_a_favor(state: Senatus, seat: Seat, card: str) -> None:
    state.spend(seat, (card,))
    state.note(events.FavorCalledIn(seat, card))
    state.then(*steps_of(state.cards.faction_cards[card].resolution, seat, card))


def _contact(state: Senatus, seat: Seat, factions: tuple[Faction, ...]) -> None:
    state.board.supply[seat] -= len(factions)
    for faction in factions:
        state.board.cubes[faction][seat] += 1
    state.secrets[seat].arriving += state.top_cards(factions)
    state.note(events.Contacted(seat, factions))


def _control_a_senator(state: Senatus, seat: Seat, name: str, paid: Payment) -> None:
    state.board.senators.remove(name)
    state.board.controlled[seat].append(name)
    state.note(events.SenatorControlled(seat, name, paid))
    state.then(*steps_of((*state.cards.senators[name].resolution, Support(1)), seat, name), RefillSenators())


@dataclass(slots=True)
class PayIcons(PartOfAction):
    """Offers whole payments. If they are too many for a menu, one card is picked first to narrow them."""

    purchase: ControlSenator | Subterfuge
    picked: Payment = ()

    def costs(self, state: Senatus) -> tuple[tuple[Faction, ...], ...]:
        if isinstance(self.purchase, Subterfuge):
            return MATCHING_PAIRS
        return (state.cards.senators[self.purchase.senator].cost,)

    def ask(self, state: Senatus) -> Question:
        rests = [
            tuple(rest)
            for payment in payments(state.cards, state.secrets[self.seat].hand, self.costs(state))
            if len(rest := without(payment, self.picked)) == len(payment) - len(self.picked)
        ]
        if len(rests) > LONGEST_PAYMENT_MENU:
            rests = sorted({(card,) for rest in rests for card in rest})
        return OneOf(self, rests, default=rests[0])

    def resolve(self, state: Senatus, cards: Payment) -> PartOfAction | None:
        paid = (*self.picked, *cards)
        icons = icons_on(state.cards, paid)
        if not any(covers(icons, cost) for cost in self.costs(state)):
            return PayIcons(self.seat, self.second, self.purchase, paid)
        self.begin(state)
        state.spend(self.seat, paid)
        if isinstance(self.purchase, Subterfuge):
            state.note(events.SubterfugeUsed(self.seat, self.purchase.title(), paid))
            state.then(SCHEMES[self.purchase].step(self.seat, self.purchase.title()))
        else:
            _control_a_senator(state, self.seat, self.purchase.senator, paid)
        return None


@dataclass(slots=True)
class PickOwnCubes(PartOfAction):
    """Remove Influence: two cubes, and one more for each card discarded."""

    def ask(self, state: Senatus) -> Question:
        board, seat = state.board, self.seat
        most = FREE_REMOVALS + len(state.secrets[seat].hand)
        places: list[Place] = [*board.cubes, *(place for place, _ in board.held_seats())]
        cubes = []
        for place in places:
            if count := board.cubes_at(place, seat):
                cubes += [Move(seat, place, None)] * min(count, most)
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
