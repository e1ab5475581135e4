"""How the standings moved, found by playing a finished game again."""

import json
from collections.abc import Sequence

from bot.tables.scene import Scene
from games.core import Match, Picture, RulesError
from games.drawing.chart import standings_chart
from persistence import Move

_MOST_ROWS = 400


def chart_of(scene: Scene, moves: Sequence[Move]) -> Picture | None:
    """None if the game keeps no standings, or its stored moves do not lead to its result."""
    table, game, revision = scene.table, scene.game, scene.match.state.revision
    match = Match.start(game, len(table.players), table.seed or "", table.options, scene.cards, revision)
    standings = [game.presenter(match.view(None), table.names).standings()]
    try:
        for move in moves:
            if not move.undone:
                match.answer(move.seat, match.questions[move.seat].decode(json.loads(move.answer)))
                standings.append(game.presenter(match.view(None), table.names).standings())
    except (KeyError, RulesError):
        return None
    if standings[-1] is None or match.outcome != scene.match.outcome:
        return None
    stride = -(-len(standings) // _MOST_ROWS)
    rows = [each.scores for each in standings[::-stride][::-1] if each]
    return standings_chart("How the standings moved", standings[-1].unit, table.names, rows)
