"""What to say against a choice."""

from collections.abc import Sequence

from games.core import Event
from games.core.wording import listed
from games.senatus import events
from games.senatus.goals import AtMost
from games.senatus.view import View


def met_only_in(view: View, other: View) -> str:
    """The agendas that the seat holds in both views, and meets in the first alone."""
    seat, agendas = view.seat, view.cards.agendas
    if seat is None:
        return ""
    return listed(
        name
        for name in dict.fromkeys(view.agendas)
        if name in other.agendas
        and agendas[name].is_met(view.board_for_agendas, seat)
        and not agendas[name].is_met(other.board_for_agendas, seat)
    )


def harm_to_agendas(view: View, after: View) -> str:
    if names := met_only_in(view, after):
        return f"spoils {names}"
    return f"too many for {names}" if (names := _limits_passed(view, after)) else ""


def _limits_passed(view: View, after: View) -> str:
    """The seat's agendas, met or not, with an "at most" that holds in the first view alone."""
    seat, agendas = view.seat, view.cards.agendas
    return listed(
        name
        for name in dict.fromkeys(view.agendas)
        if seat is not None
        and name in after.agendas
        and any(
            isinstance(goal, AtMost)
            and goal.is_met(view.board_for_agendas, seat)
            and not goal.is_met(after.board_for_agendas, seat)
            for goal in agendas[name].goals
        )
    )


def is_idle(told: Sequence[Event]) -> bool:
    """A card is played or a Subterfuge is bought, and nothing follows."""
    deeds = [
        each
        for each in told
        if not isinstance(each, events.SecondActionTaken)
        and not (isinstance(each, events.SupportChanged) and each.by == 0)
    ]
    return len(deeds) == 1 and isinstance(deeds[0], events.FavorCalledIn | events.SubterfugeUsed)


def earns_a_free_action(view: View, after: View, told: Sequence[Event]) -> bool:
    """For a whole card or Senator, which leaves that action still to be taken."""
    kinds = {*map(type, told)}
    is_whole = not kinds.isdisjoint((events.FavorCalledIn, events.SenatorControlled))
    is_earned = after.board.free_second_action and not view.board.free_second_action
    return is_whole and is_earned and events.SecondActionTaken not in kinds
