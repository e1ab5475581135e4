"""Single-minded players of Senator. Outside debates they play as `easy` does."""

from games.computer import PLAYERS
from games.senator.cards import CONSUL, FULL_HAND, Agenda, Card
from games.senator.rules.debate import WITHDRAW, TakeAction


def _debater(act):
    def player(match, seat, rng):
        question = match.questions[seat]
        if not isinstance(question.step, TakeAction):
            return PLAYERS["easy"](match, seat, rng)
        raises = [cards for cards in question.options if cards and Card.ASSASSIN not in cards]
        return act(match.view(seat), raises) if raises else WITHDRAW

    return player


def _can_keep(view):
    return bool(view.me.claimed) if view.subject is CONSUL else not view.me.opposing(view.subject)


@_debater
def hoarder(view, raises):
    """Sits out until every rival has spent half, then makes the least raise on what it can keep."""
    spent = all(2 * sum(rival.hand + rival.shown) <= sum(FULL_HAND) for rival in view.rivals.values())
    return raises[0] if spent and _can_keep(view) else WITHDRAW


@_debater
def rusher(view, raises):
    """Makes the least raise on all that it can keep, whatever the price."""
    return raises[0] if _can_keep(view) else WITHDRAW


@_debater
def imperialist(view, raises):
    """Pays up to 7 for what cannot be lost again, and 2 for the rest."""
    limit = 7 if view.subject in (Agenda.IMPERIAL, CONSUL) else 2
    return raises[0] if _can_keep(view) and view.me.bid + sum(raises[0]) <= limit else WITHDRAW


SPECIALISTS = {"hoarder": hoarder, "rusher": rusher, "imperialist": imperialist}
