"""The row of face-up Senators. Each carries one Support token, so the tokens are not tracked."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from games.core import Step
from games.senatus import events
from games.senatus.pieces import SENATORS_ON_SHOW

if TYPE_CHECKING:
    from games.senatus.state import Senatus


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
