"""From a component's effects to steps. Each part of the rules registers the effects that it carries out."""

from collections.abc import Callable
from functools import cache, singledispatch
from typing import TypeVar

from games.core import Seat, Step
from games.duel.cards import COMPONENTS, Component, Deed
from games.duel.cards.effects import Do, Effect
from games.duel.state import Duel

Doer = TypeVar("Doer", bound=Callable[[Seat], Step[Duel]])

DOERS: dict[Deed, Callable[[Seat], Step[Duel]]] = {}


def does(deed: Deed) -> Callable[[Doer], Doer]:
    """Mark the step that carries out a deed."""

    def register(doer: Doer) -> Doer:
        DOERS[deed] = doer
        return doer

    return register


@singledispatch
def step_for(effect: Effect, seat: Seat, source: Component) -> Step[Duel] | None:
    """What happens at once. Nothing does for an effect that only lasts or scores."""
    return None


@step_for.register
def _(effect: Do, seat: Seat, source: Component) -> Step[Duel]:
    return DOERS[effect.do](seat)


@cache
def effects_of(name: str, seat: Seat) -> tuple[Step[Duel], ...]:
    source = COMPONENTS[name]
    return tuple(filter(None, (step_for(effect, seat, source) for effect in source.effects)))


def acquire(state: Duel, seat: Seat, name: str) -> None:
    """A component joins a city, with its full effect."""
    state.cities[seat].add(name)
    state.scheduled += effects_of(name, seat)
