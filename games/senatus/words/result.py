"""Who is ahead, the final score, the verdict, and what was secret until the end."""

from collections.abc import Iterable, Sequence

from games.core import Item, Score, Seat, Section, Standings
from games.core.wording import grouped, listed, number
from games.senatus.pieces import Category, Phase
from games.senatus.rules.scoring import outcome
from games.senatus.standings import is_scored, scores
from games.senatus.view import View
from games.senatus.words.naming import CATEGORIES, Naming


def standings(view: View) -> Standings:
    board = view.board
    if is_scored(view):
        title = "Final score" if board.phase is Phase.OVER else f"After Recess {board.recess}"
    else:
        yes, no = board.votes()
        title = "If scored now" + " (Bill passes)" * (view.still_to_come.vote and yes > no)
    return Standings(title, "VP", scores(view), "VP")


def score(view: View, seat: Seat) -> Score:
    board = view.board
    parts = [(CATEGORIES[each], points[seat]) for each, points in board.points.items() if points[seat]]
    total = board.victory_points(seat)
    is_tied = total in map(board.victory_points, board.rivals(seat))
    tie_break = f"{board.corruption[seat]} Corruption, and less breaks the tie" * is_tied
    return Score(f"{number(total)} VP", parts, tie_break)


def verdict(view: View, names: Sequence[str]) -> str:
    board = view.board
    result = outcome(board)
    first = [seat for seat in board.players if result.places[seat] == 1]
    points = board.victory_points(first[0])
    names = listed(names[seat] for seat in first)
    if not result.winners:
        return f"{names} tie on {number(points)} VP and on Corruption. Nobody wins: Rome rots."
    lead = points - max(map(board.victory_points, board.rivals(first[0])))
    margin = f"{lead} ahead of the nearest rival" if lead else "winning the tie by having less Corruption"
    return f"Hail {names}, the power behind Trajan, with {number(points)} VP, {margin}!"


def revealed(say: Naming) -> list[Section]:
    board, faces = say.board, say.view.faces
    if not faces:
        return []
    kept = [
        Item(name, f"{', '.join(grouped(agendas))} ({points} VP)")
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
    return [Item(name, ", ".join(grouped(pile))) for name, pile in zip(say.names, piles, strict=True) if pile]
