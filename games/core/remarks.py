"""Log entries that belong to no one game."""

from typing import Any

from games.core.log import Event
from games.core.presenter import Presenter


class Remark(Event):
    """A fact about the table rather than the game, such as a plan or an undo. It brings its own sentence."""

    __slots__ = ()

    def told(self, words: Presenter[Any]) -> str:
        raise NotImplementedError
