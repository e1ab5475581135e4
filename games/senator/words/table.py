"""The table and a player's hand, as text."""

from games.core import Item, Seat, Section
from games.core.wording import counted, listed
from games.senator.card_text import event_text, subject_text
from games.senator.cards import AGENDAS, CONSUL, SUBJECTS, Subject
from games.senator.state import TURNS, Player
from games.senator.view import View
from games.senator.words.terms import Names, added, glance, marked, mention, spread, tally, titled


def headline(view: View) -> str:
    if view.outcome:
        return "Game over"
    return f"Turn {view.turn} of {TURNS} · {_phase(view)}"


def _phase(view: View) -> str:
    if view.subject is None:
        return "Choosing a subject"
    if view.debate_winner is None:
        return f"Debate on {mention(view.subject)}"
    return f"Awarding {view.subject}"


def table(view: View, names: Names) -> list[Section]:
    players = [
        Section(f"{marked(seat, names)}: {counted(player.score, 'agenda')}", _holdings(view, seat))
        for seat, player in enumerate(view.players)
    ]
    if view.outcome:
        return players
    now = [Item(f"⚡ {view.event}", event_text(view.event))] if view.event else []
    if view.subject:
        now.append(Item(f"Debating {titled(view.subject)}", _described(view.subject)))
    docket = [
        Item(f"{titled(subject)} ×{view.on_docket(subject)}", _described(subject))
        for subject in SUBJECTS
        if view.on_docket(subject)
    ]
    piles = [Item("Forum", counted(view.forum, "agenda")), Item("Unseen events", listed(view.events_to_come))]
    return [
        Section("Now", now),
        Section("Docket", docket or [Item("", "Nothing is left.")]),
        *players,
        Section("Face down", piles),
    ]


def _described(subject: Subject) -> str:
    opposed = () if subject is CONSUL else AGENDAS[subject].opposed
    return subject_text(subject) + (f" Opposes {listed(opposed)}." if opposed else "")


def hand(view: View) -> list[Section]:
    assert view.seat is not None
    return [Section(f"You have {counted(view.me.score, 'agenda')}", _holdings(view, view.seat))]


def hand_at_a_glance(view: View) -> list[Section]:
    me = view.me
    facts = [glance(me.hand), *[f"bid {me.bid}"] * bool(me.shown and view.debate_winner is None)]
    facts += [f"claimed {tally(me.claimed)}"] * bool(me.claimed) + ["the veto"] * (view.veto == view.seat)
    return [Section("", [Item("You hold", " · ".join(facts))])]


def _holdings(view: View, seat: Seat) -> list[Item]:
    player = view.players[seat]
    items = [] if view.outcome else _cards(player)
    if player.claimed:
        threats = [agenda for agenda in AGENDAS if player.opposing(agenda)]
        risk = "" if view.outcome else f", at risk from {listed(threats, 'or')}"
        items.append(Item("Claimed", tally(player.claimed) + risk))
    if player.completed:
        items.append(Item("Completed", tally(player.completed)))
    if view.veto == seat and not view.outcome:
        items.append(Item("✋ Veto", "can refuse one agenda given by a rival"))
    return items or [Item("", "Nothing claimed or completed.")]


def _cards(player: Player) -> list[Item]:
    items = [Item("Hand", spread(player.hand))]
    if player.shown:
        items.append(Item("Withdrawn, showing" if player.withdrawn else "Bid", added(player.shown)))
    elif player.withdrawn:
        items.append(Item("Withdrawn", "until the next debate"))
    if player.discarded:
        items.append(Item("Discarded", spread(player.discarded)))
    return items


def alt_text(view: View, names: Names) -> str:
    sentences = [f"{headline(view)}."]
    if not view.outcome:
        sentences.append(
            f"Event: {view.event}. Docket: {tally(view.docket)}; {counted(view.consuls, 'consul')}."
        )
    for name, player in zip(names, view.players, strict=True):
        facts = [counted(player.score, "agenda"), f"claimed {tally(player.claimed)}"]
        facts += [] if view.outcome else [f"holds {spread(player.hand)}"]
        facts += [f"bid {player.bid}"] * bool(player.shown) + ["withdrawn"] * player.withdrawn
        sentences.append(f"{name}: {'; '.join(facts)}.")
    return " ".join(sentences)
