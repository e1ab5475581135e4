"""Who is ahead, the final score, the verdict, and what was secret until the end."""

from collections import Counter
from itertools import chain

from games.core import Item, Score, Seat, Section, Standings
from games.core.wording import counted, listed
from games.senator.card_text import event_text
from games.senator.cards import AGENDAS
from games.senator.view import View
from games.senator.words.terms import Names, tally


def standings(view: View) -> Standings:
    return Standings("Agendas", "agendas", [player.score for player in view.players])


def revealed(view: View) -> list[Section]:
    if not view.outcome:
        return []
    forum = Counter({agenda: token.copies for agenda, token in AGENDAS.items()})
    forum.subtract(chain(view.docket, *(player.claimed + player.completed for player in view.players)))
    unseen = [Item(f"⚡ {event}", event_text(event)) for event in view.events_to_come]
    return [
        Section("Events that never came", unseen),
        Section("Agendas never dealt", [Item("", tally(tuple(forum.elements())))]),
    ]


def score(view: View, seat: Seat) -> Score:
    player = view.players[seat]
    parts = [
        ("Imperial", player.imperials),
        ("Completed", len(player.completed) - player.imperials),
        ("Claimed", len(player.claimed)),
    ]
    return Score(counted(player.score, "agenda"), parts)


def verdict(view: View, names: Names) -> str:
    assert view.outcome
    winners = view.outcome.winners
    best = view.players[winners[0]]
    agendas = counted(best.score, "agenda")
    if len(winners) > 1:
        return f"{listed(names[seat] for seat in winners)} share the throne, with {agendas} each."
    runner_up = max((player for player in view.players if player is not best), key=lambda each: each.merit)
    hail = f"Hail {names[winners[0]]}, Emperor with {agendas}"
    if best.score > runner_up.score:
        return f"{hail}!"
    tie_break = "Imperial" if best.imperials > runner_up.imperials else "completed"
    return f"{hail}! The tie went to the most {tie_break} agendas."
