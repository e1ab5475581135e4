"""The row of face-up Senators. Each carries one Support token, so the tokens are not tracked."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from games.core import Seat, Step
from games.senatus import events
from games.senatus.effects.standing import Support
from games.senatus.pieces import SENATORS_ON_SHOW
from games.senatus.triggers import Trigger

if TYPE_CHECKING:
    from games.senatus.state import Senatus


_TOKEN = Support(1)


def control_a_senator(
    state: Senatus, seat: Seat, name: str, paid: tuple[str, ...], resolution: Iterable[Step[Senatus]]
) -> None:
    state.board.senators.remove(name)
    state.board.controlled[seat].append(name)
    state.note(events.SenatorControlled(seat, name, paid))
    state.then(*resolution, _TOKEN.step(seat, name), RefillSenators())
    state.trigger(Trigger.SENATOR_CONTROLLED, seat)
    state.trigger(Trigger.RIVAL_CONTROLS_SENATOR, *(each for each in state.turn_order() if each != seat))


@dataclass(slots=True)
class RefillSenators(Step["Senatus"]):
    def run(self, state: Senatus) -> None:
        wanted = min(SENATORS_ON_SHOW - len(state.board.senators), len(state.senator_deck))
        if arrivals := tuple(state.senator_deck.pop() for _ in range(wanted)):
            state.board.senators += arrivals
            state.note(events.SenatorsArrived(arrivals))


@dataclass(slots=True)
class ReplaceSenators(Step["Senatus"]):
    def run(self, state: Senatus) -> None:
        state.board.gone += state.board.senators
        state.board.senators.clear()
        state.then(RefillSenators())
