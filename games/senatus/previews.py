"""How far a choice is tried out, to say what it is worth."""

from collections.abc import Sequence

from games.core import Answer, OneOf, PreviewRules, Question, Seat, SomeOf
from games.senatus import events
from games.senatus.effects.base import Choose
from games.senatus.effects.hands import PickDiscards
from games.senatus.rules.actions import PartOfAction, PayIcons, TakeAction
from games.senatus.rules.corruption import SurrenderCube
from games.senatus.rules.orator import ORATOR
from games.senatus.rules.recess import RECESS
from games.senatus.state import Senatus

_MOST_TRIED = 6


def _follow_ups(question: Question) -> Sequence[Answer]:
    step = question.step
    if isinstance(step, TakeAction) or (isinstance(step, Choose) and step.cause == RECESS):
        return ()
    if isinstance(question, SomeOf) and isinstance(step, Choose):
        cubes, most = question.options, question.most
        starts = [min(cubes.index(each), len(cubes) - most) for each in dict.fromkeys(cubes)][:_MOST_TRIED]
        return [*dict.fromkeys([*(tuple(cubes[start : start + most]) for start in starts), question.default])]
    if not isinstance(question, OneOf):
        return ()
    if isinstance(step, PayIcons):  # Cards in hand score nothing, so any payment will do.
        return question.options[:1]
    return question.options[:_MOST_TRIED] if isinstance(step, Choose | PartOfAction) else ()


def _is_a_reply(question: Question) -> bool:
    step = question.step
    return isinstance(step, PickDiscards | SurrenderCube) or (
        isinstance(step, Choose) and step.cause not in (RECESS, ORATOR)
    )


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
    follow_ups=_follow_ups,
    is_a_reply=_is_a_reply,
    stands_alone=lambda state: isinstance(state.steps[-1], Choose),
    without_surprises=_without_surprises,
    unopposed=_unopposed,
)
