"""The secrets, once the game is over."""

from collections import Counter
from collections.abc import Iterable, Sequence

from games.core import Item, Section
from games.senatus.pieces import Category
from games.senatus.words.naming import Naming


def revealed(say: Naming) -> list[Section]:
    board, faces = say.board, say.view.faces
    if not faces:
        return []
    kept = [
        Item(name, f"{_named(agendas)} ({points} VP)")
        for name, agendas, points in zip(
            say.names, board.revealed, board.points[Category.AGENDAS], strict=True
        )
        if agendas
    ]
    sections = [
        Section("Hidden Agendas", kept),
        Section("Agendas turned down or lost", _by_player(say, (each.abandoned for each in faces))),
        Section("Left in hand", _by_player(say, (each.hand for each in faces))),
        Section("Discarded face down", _by_player(say, (each.discarded for each in faces))),
    ]
    return [section for section in sections if section.items]


def _by_player(say: Naming, piles: Iterable[Sequence[str]]) -> list[Item]:
    return [Item(name, _named(pile)) for name, pile in zip(say.names, piles, strict=True) if pile]


def _named(cards: Sequence[str]) -> str:
    return ", ".join(name + f" ×{copies}" * (copies > 1) for name, copies in Counter(cards).items())
