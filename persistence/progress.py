"""How long work tells of its progress."""

from collections.abc import Callable
from typing import TypeAlias

Progress: TypeAlias = Callable[[str, float | None], None]
"""Called often, with what is being done and, if that is known, the share of it that is behind."""


def unwatched(_stage: str, _share: float | None) -> None:
    pass
