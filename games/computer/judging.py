"""Every seat's prospects in several positions at once, which suits a network."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any, TypeAlias

from games.core import Learned, State, Strategy

if TYPE_CHECKING:
    from games.computer.network import Network

Prospects: TypeAlias = list[float]
"""By seat."""
Judge: TypeAlias = Callable[[Sequence[State]], list[Prospects]]


def evaluated(strategy: Strategy[Any], state: State) -> Prospects:
    return [strategy.evaluate(state, seat) for seat in range(state.seats)]


def judge_with(strategy: Strategy[Any], network: "Network | None" = None) -> Judge:
    """By default with the game's own network. Finished games are left to `evaluate`."""
    assert strategy.learned
    features, chances = strategy.learned.features, (network or _network_of(strategy.learned)).chances

    def judge(states: Sequence[State]) -> list[Prospects]:
        rows = [features(state) for state in states if not state.outcome]
        found = iter(chances(rows, states[0].seats) if rows else ())
        return [evaluated(strategy, state) if state.outcome else next(found) for state in states]

    return judge


@cache
def _network_of(learned: Learned[Any]) -> "Network":
    from games.computer.network import Network

    return Network.load(learned.weights)
