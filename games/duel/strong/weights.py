"""What things are worth at each stage of the game, in victory points."""

import tomllib
from functools import cache
from importlib.resources import files
from itertools import accumulate
from typing import TypeAlias

from games.duel.state import Duel

STAGES_AN_AGE = 4
MOST = 60
"""No count is told apart from another beyond this."""

Weights: TypeAlias = dict[str, list[float]]
"""The worth of having 0, 1, 2... of something."""

FILE = files(__package__) / "weights.toml"
_FILE = tomllib.loads(FILE.read_text(encoding="utf-8"))
SHARPNESS: list[float] = _FILE.pop("sharpness")
HELD: frozenset[str] = frozenset(_FILE["held"])
"""The marks of a `Tally` that have a worth."""
RUNGS: dict[str, dict[str, list[float]]] = {
    name: rungs for part in _FILE.values() for name, rungs in part.items()
}
"""As the file has them, and in its order."""


def stage_of(state: Duel) -> int:
    if state.drafting:
        return 0
    structure = state.structure
    to_come = -(-len(structure.cards) * STAGES_AN_AGE // len(structure.slots))
    return state.age * STAGES_AN_AGE - max(to_come, 1)


def blend_at(stage: int) -> list[float]:
    """How much each of a rung's four figures counts."""
    age, part = divmod(stage, STAGES_AN_AGE)
    gone = (part + 0.5) / STAGES_AN_AGE
    return [0.0] * age + [1 - gone, gone] + [0.0] * (2 - age)


@cache
def weights_at(stage: int) -> Weights:
    weights, blend = {}, blend_at(stage)
    for name, rungs in RUNGS.items():
        each = [0.0]
        for up_to, by_age in rungs.items():
            worth = sum(figure * share for figure, share in zip(by_age, blend, strict=True))
            each += [worth] * (int(up_to) + 1 - len(each))
        weights[name] = list(accumulate(each + [0.0] * (MOST + 1 - len(each))))
    return weights
