"""A game keeps the rules that it began with. See "Mending a rule" in docs/engine.md."""

from collections.abc import Callable
from functools import wraps
from inspect import signature
from typing import Any, ParamSpec, TypeAlias, TypeVar, cast

P = ParamSpec("P")
R = TypeVar("R")

_Rule: TypeAlias = Callable[..., Any]

_EARLIER: dict[_Rule, list[tuple[int, _Rule]]] = {}


def revised(rule: Callable[P, R]) -> Callable[P, R]:
    """Marks a function or method that earlier revisions had otherwise. It takes `state` by position."""
    place = list(signature(rule).parameters).index("state")
    earlier: list[tuple[int, _Rule]] = []

    @wraps(rule)
    def in_force(*args: Any, **kwargs: Any) -> Any:
        for last_revision, former in earlier:
            if args[place].revision <= last_revision:
                return former(*args, **kwargs)
        return rule(*args, **kwargs)

    _EARLIER[in_force] = earlier
    return cast(Callable[P, R], in_force)


def formerly(rule: _Rule, *, up_to: int) -> Callable[[Callable[P, R]], Callable[P, R]]:
    """Marks what stands in for a `revised` rule in games of this revision and earlier ones."""

    def register(former: Callable[P, R]) -> Callable[P, R]:
        _EARLIER[rule].append((up_to, former))
        _EARLIER[rule].sort(key=lambda each: each[0])
        return former

    return register
