"""How far a choice is tried out, to say what it is worth."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations_with_replacement
from math import comb

from games.core import Answer, Event, OneOf, PreviewRules, Question, Seat, SomeOf, Step
from games.senatus import events
from games.senatus.effects.base import Choose, Effect, steps_of
from games.senatus.effects.flags import Ballot, PartialAttack
from games.senatus.effects.hands import PickDiscards
from games.senatus.pieces import Faction, SenateSeat
from games.senatus.projection import PartOfEffect, is_a_vote_apart, rest_of_move
from games.senatus.rules.actions import (
    CallInFavor,
    DiscardForCubes,
    PartOfAction,
    PayIcons,
    PickOwnCubes,
    TakeAction,
)
from games.senatus.rules.agendas import OfferAgenda
from games.senatus.rules.corruption import SurrenderCube
from games.senatus.rules.orator import ORATOR
from games.senatus.rules.recess import RECESS, BuyAction
from games.senatus.rules.setup import PlaceStartingCube
from games.senatus.state import Senatus

_MOST_HANDFULS = 45
_FOR_A_CARD = (events.FavorCalledIn, events.SenatorControlled, events.SenatorActivated, events.CardRecovered)


def _follow_ups(question: Question) -> Sequence[Answer]:
    step = question.step
    # With no heading before it, a first action is one that has just been bought in a Recess.
    is_a_new_move = isinstance(step, TakeAction) and step.second
    if is_a_new_move or (isinstance(step, Choose) and step.cause in (RECESS, ORATOR)):
        return ()
    if isinstance(question, SomeOf) and isinstance(step, Choose):
        return [*dict.fromkeys([*_handfuls(question), *[question.default] * (not question.can_go_back)])]
    if isinstance(question, SomeOf) and isinstance(step, PickOwnCubes):
        return _own_cubes(question)
    if isinstance(step, PayIcons | PickDiscards | DiscardForCubes | OfferAgenda):  # They score nothing.
        return (question.default,)
    is_tried = isinstance(step, Choose | PartOfAction | SurrenderCube)
    return _wholehearted(question.options) if is_tried and isinstance(question, OneOf) else ()


def _sequels(question: Question, told: Sequence[Event]) -> list[Answer]:
    """A recovered card is worth what it does. That would only blur any other choice on the way to it."""
    is_a_second = isinstance(question.step, TakeAction) and question.step.second
    if not (is_a_second and isinstance(question, OneOf) and told and isinstance(told[0], _FOR_A_CARD)):
        return []
    recovered = (CallInFavor(event.card) for event in told if isinstance(event, events.CardRecovered))
    return [play for play in recovered if play in question.options]


def _fewest_votes(state: Senatus, question: Question) -> list[Answer]:
    """That turn the Bill, where all of them would leave the card short of cubes."""
    if not (isinstance(question, OneOf) and isinstance(most := question.options[0], Ballot)):
        return []
    yes, no = state.board.votes()
    fewest = Ballot(0, yes - no) if yes > no else Ballot(no - yes + 1, 0)
    return [fewest] * (not is_a_vote_apart(question.step, state.board) and fewest.yes + fewest.no < most.yes)


def _mixes_of_seats(state: Senatus, question: Question) -> Iterator[Answer]:
    """Where they are too many for `_handfuls`, since it cannot tell which Seats are alike."""
    if not (isinstance(question, SomeOf) and isinstance(question.step, Choose)):
        return
    if comb(len(question.options), question.most) <= _MOST_HANDFULS:
        return
    alike: dict[tuple[Seat, int], list[Answer]] = {}
    for move in question.options:
        if isinstance(move.source, SenateSeat):
            alike.setdefault((move.owner, state.board.cubes_at(move.source, move.owner)), []).append(move)
    for mix in map(Counter, combinations_with_replacement(alike, question.most)):
        if all(times <= len(alike[kind]) for kind, times in mix.items()):
            yield question.check([move for kind, times in mix.items() for move in alike[kind][:times]])


def _wholehearted(options: Sequence[Answer]) -> list[Answer]:
    """A split or smaller vote, or a weaker attack, seldom does what the full one or none would not."""
    most = max((each.yes for each in options if isinstance(each, Ballot)), default=0)
    return [
        each
        for each in options
        if not isinstance(each, PartialAttack)
        and (not isinstance(each, Ballot) or most in (each.yes, each.no))
    ]


def _handfuls(question: SomeOf) -> Iterator[tuple[Answer, ...]]:
    """As many of each kind as can be, and then the full mixes if they are few."""
    cubes, kinds = question.options, dict.fromkeys(question.options)
    for kind in kinds:
        ranked = sorted(cubes, key=lambda cube: cube != kind)
        yield question.check(ranked[: max(question.least, min(question.most, cubes.count(kind)))])
    repeats = (question.most - 1) * (len(kinds) < len(cubes))
    if comb(len(kinds) + repeats, question.most) <= _MOST_HANDFULS:
        for mix in combinations_with_replacement(kinds, question.most):
            if all(mix.count(kind) <= cubes.count(kind) for kind in mix):
                yield question.check(mix)


def _own_cubes(question: SomeOf) -> list[tuple[Answer, ...]]:
    """One from each place, or all from Sceleratus."""
    return [
        (cube,) * (count if cube.source is Faction.SCELERATUS else 1)
        for cube, count in Counter(question.options).items()
    ]


def _is_a_reply(question: Question) -> bool:
    step = question.step
    return isinstance(step, PickDiscards | SurrenderCube) or (
        isinstance(step, Choose) and step.cause not in (RECESS, ORATOR)
    )


def _stands_alone(state: Senatus) -> bool:
    """The last opening cube has the lot for the first Orator behind it."""
    step = state.steps[-1]
    if isinstance(step, PlaceStartingCube) or is_a_vote_apart(step, state.board):
        return True
    return isinstance(step, PartOfEffect) and rest_of_move(state) is None


def _wills(state: Senatus, seat: Seat, surprise: type[Event]) -> Iterator[Sequence[Step[Senatus]]]:
    for card in sorted({*state.will_deck}) if surprise is events.WillDrawn else ():
        yield _and_no_more(state.cards.wills[card].effects, seat, card)


def _if_played(state: Senatus, question: Question, card: Answer) -> Sequence[Step[Senatus]]:
    if not isinstance(question.step, PickDiscards | DiscardForCubes) or card in state.cards.out_of_turn:
        return ()
    return _and_no_more(state.cards.faction_cards[card].resolution, question.seat, card)


def _and_no_more(effects: Iterable[Effect], seat: Seat, card: str) -> list[Step[Senatus]]:
    """They end in a question that no example goes on from."""
    return [*steps_of(effects, seat, card), BuyAction(seat, final=False)]


def _without_surprises(state: Senatus) -> None:
    state.will_deck.clear()
    state.bill_deck.clear()


def _unopposed(state: Senatus, seat: Seat) -> None:
    for rival in state.board.rivals(seat):
        state.secrets[rival].held_back = sorted(state.cards.out_of_turn)


PREVIEWS = PreviewRules[Senatus](
    surprises=(
        events.WillDrawn,
        events.BillProposed,
        events.WentToWar,
        events.HalfResolved,
        events.AgendaRevealed,
    ),
    names_of_surprises={events.WillDrawn: "a Will", events.BillProposed: "a new Bill"},
    outcomes=_wills,
    forgone=_if_played,
    follow_ups=_follow_ups,
    further_follow_ups=lambda state, question: [
        *_fewest_votes(state, question),
        *_mixes_of_seats(state, question),
    ],
    sequels=_sequels,
    adds_up=lambda question: isinstance(question.step, Choose),
    is_a_reply=_is_a_reply,
    stands_alone=_stands_alone,
    cost_of_a_warning=5,
    without_surprises=_without_surprises,
    nothing_new=lambda state: state.senator_deck.clear(),
    unopposed=_unopposed,
)
