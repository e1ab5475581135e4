"""What the network sees of a duel. Any change here needs `python -m training duel`.

No feature looks at the face of a face-down card.
"""

from math import sqrt

from games.duel.cards import CARD_KINDS, Kind, names_of
from games.duel.rules.base.building import MOST_WONDERS
from games.duel.rules.base.scoring import score
from games.duel.state import SEATS, Duel, rival_of
from games.duel.strong.features.counting import mark_counter, up_to
from games.duel.strong.features.economy import economy
from games.duel.strong.features.politics import politics
from games.duel.strong.features.races import military, science
from games.duel.strong.features.table import Means, Table

_ON_BOARD = mark_counter(*names_of(Kind.PROGRESS))
_BY_KIND = mark_counter(*CARD_KINDS)


def features(state: Duel) -> bytes:
    table = Table(state)
    shared = _progress_of_play(state, table) + _ON_BOARD(state.progress) + _BY_KIND(table.visible)
    points = [sum(score(state, seat).values()) for seat in SEATS]
    rows: list[bytes] = []
    for seat in SEATS:
        means, lead = Means(state, seat, table), max(points[seat] - points[rival_of(seat)], 0)
        standing = (
            *up_to(lead, 6, 40),
            min(round(4 * lead / sqrt(table.left + 1)), 25),
            *up_to(means.city.funds, 1, 3, 7, 14, 30),
            means.to_move,
            means.to_move and state.replay,
            means.to_move == len(state.structure.cards) % 2,
            means.to_move == table.quiet_moves % 2,
        )
        rows += (
            shared,
            bytes(standing),
            _BY_KIND(means.in_reach if means.to_move else ()),
            economy(state, table, means),
            science(state, table, means),
            military(state, table, means),
            politics(state, table, means),
        )
    return b"".join(rows)


def _progress_of_play(state: Duel, table: Table) -> bytes:
    structure = state.structure
    return bytes(
        (
            state.age == 1,
            state.age == 2,
            state.age == 3,
            *up_to(table.left, 8, 22, 46, 99),
            *up_to(len(structure.cards), 3, 99),
            len(structure.face_down),
            len(table.accessible),
            table.quiet_moves,
            table.blind_moves,
            table.shields,
            len(state.progress),
            MOST_WONDERS - len(state.foundations),
            bool(state.agora.chambers),
            bool(state.pantheon.decks),
        )
    )
