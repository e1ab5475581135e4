"""A seat's standing in the Senate, the Senators that it could recruit, and its Conspiracies."""

from functools import lru_cache

from games.duel.cards import COMPONENTS, Deed, Kind, Wing, names_of
from games.duel.cards.effects import SenateActions
from games.duel.rules.agora.senate import CHAMBER_POINTS, CHAMBERS, CHAMBERS_OF, CUBES
from games.duel.rules.agora.senators import senate_actions
from games.duel.rules.base.turn import Turn
from games.duel.state import Duel
from games.duel.strong.evaluation import leads_of, nearness_to_supremacy
from games.duel.strong.features.counting import beyond, counter, mark_counter
from games.duel.strong.features.table import Means, Table

_CONSPIRACIES = mark_counter(*names_of(Kind.CONSPIRACY))
_SENATORS = set(names_of(Kind.SENATOR))
_CUBE_DEEDS = counter(lambda each: [deed in each.deeds for deed in (Deed.PLACE_CUBE, Deed.MOVE_CUBE)])
_WINGS = {
    name: next(
        (effect.wing for effect in COMPONENTS[name].effects if isinstance(effect, SenateActions)), None
    )
    for name in _SENATORS
}
"""None for a Conspirator."""
_NO_PLOTS = bytes(2 * len(names_of(Kind.CONSPIRACY)) + 11)
_NO_SENATE = bytes(42) + _NO_PLOTS


def politics(state: Duel, table: Table, means: Means) -> bytes:
    if not state.agora.chambers:
        return _NO_SENATE
    leads = tuple(leads_of(state, means.seat))
    control, nearness, needs = _control(leads)
    return control + _recruiting(state, table, means, nearness, needs) + _plots(state, table, means)


@lru_cache(maxsize=4096)
def _control(leads: tuple[int, ...]) -> tuple[bytes, int, dict[Wing, int]]:
    """Also the nearness to supremacy, and the cubes that each wing needs for it."""
    nearness, chambers = nearness_to_supremacy([*leads]), len([lead for lead in leads if lead > 0])
    needs = {wing: sum(max(1 - leads[each], 0) for each in pair) for wing, pair in CHAMBERS_OF.items()}
    counts = (
        *(min(max(lead, 0), 2) for lead in leads),
        *beyond(chambers, 0, 3, 4),
        *beyond(nearness, 0, 2, 3, 4),
        *(leads.count(lead) for lead in (0, 1)),
        *(sum(CHAMBER_POINTS[each] for each in CHAMBERS if leads[each] == lead) for lead in (0, 1)),
        sum(max(lead - 1, 0) for lead in leads),
        [*needs.values()].count(0),
    )
    return bytes(counts), nearness, needs


def _recruiting(state: Duel, table: Table, means: Means, nearness: int, needs: dict[Wing, int]) -> bytes:
    agora, city, to_move = state.agora, means.city, means.to_move
    actions, supply = senate_actions(city.tally), agora.supply[means.seat]
    price = means.price_list["Conspirator 1"].total
    to_come = len(_SENATORS.intersection(state.structure.cards.values()))
    in_all = to_come + (8, 3, 0)[state.age - 1]
    wings = [_WINGS[card] for card in means.in_reach if card in _SENATORS]
    plotted = sum(_CUBE_DEEDS(means.prepared + means.ready))
    # A Politician places only in his own wing, and elsewhere has to move cubes that can be spared.
    useful = max([0, *(min(actions, needs[wing]) if wing else 1 for wing in wings)])
    wins = nearness + useful + plotted >= len(CHAMBERS)
    return bytes(
        (
            CUBES - supply,
            max(3 - supply, 0),
            actions,
            price,
            price > city.funds,
            to_come,
            actions * to_come,
            actions * in_all // 2,
            price * in_all // 4,
            max(nearness + actions - 4, 0) * min(to_come, 3),
            max(nearness + actions - 4, 0) * min(in_all, 6),
            len([card for card in table.visible if _WINGS.get(card)]) * actions,
            len(_SENATORS.intersection(means.next_in_reach)) * (not to_move),
            (to_move and any(wings)) * actions,
            to_move and None in wings,
            useful,
            useful * to_move,
            plotted,
            max(nearness + plotted - 3, 0),
            max(nearness + useful + plotted - 3, 0) * to_move,
            4 * wins,
            4 * (wins and to_move),
            4 * (to_move and any(wings) and nearness + actions >= len(CHAMBERS)),
        )
    )


def _plots(state: Duel, table: Table, means: Means) -> bytes:
    """The worth of many depends on what there is to take."""
    plots, rival = means.prepared + means.unprepared, means.rival
    if not plots:
        return _NO_PLOTS
    theirs = rival.tally
    counts = (
        len(means.unprepared),
        len(means.prepared),
        len(means.unprepared) > 1,
        bool(means.unprepared) and "Curia Julia" in means.city.unbuilt,
        max(len(plots) + len(means.unprepared) - table.left // 4, 0),
        bool(means.prepared) and state.steps[-1] == Turn(means.seat),
        "Blackmail" in plots and min(rival.coins, 30) // 2,
        "Embezzlement" in plots and 2 * CUBES - sum(state.agora.supply),
        "Expropriation" in plots and _most_points(rival.held(Kind.BLUE)),
        "Sabotage" in plots and _most_points(rival.held(Kind.WONDER)),
        ("Extortion" in plots and bool(rival.unbuilt))
        + ("Obscurantism" in plots and bool(theirs.get(Kind.PROGRESS)))
        + ("Swindle" in plots and bool(theirs.get(Kind.YELLOW))),
    )
    return _CONSPIRACIES(plots) + _CONSPIRACIES(means.prepared) + bytes(counts)


def _most_points(names: list[str]) -> int:
    return max([0, *(COMPONENTS[name].points for name in names)])
