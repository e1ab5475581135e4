"""The catch-up: what each rival did, in a few words, and what it did to the reader."""

from collections.abc import Sequence

from games.core import Brief, Event, Impact, Seat
from games.core.wording import capitalised
from games.drawing import SEATS
from games.senator import events as ev
from games.senator.card_text import event_text, opposition_text, subject_text
from games.senator.cards import EVENTS, Agenda, Cards, LosersDiscard
from games.senator.view import View
from games.senator.words.terms import EMOJI, a_card, added, mention, tally, titled

(_HANNIBAL,) = (name for name, effect in EVENTS.items() if isinstance(effect, LosersDiscard))


def brief(event: Event, view: View) -> Brief | None:
    match event:
        case ev.TurnBegan(turn) if turn == view.turn:
            return Brief(f"Turn {turn}: {'cards back, ' * (turn > 1)}⚡ {view.event}.")
        # A line of its own parts this debate's bids from what the last one was worth.
        case ev.DebateOpened(seat, subject) if subject is view.subject:
            return Brief(capitalised(f"{_who(seat, view.seat)} opened a debate on {mention(subject)}."))
    return _in_a_debate(event, view) or _of_the_spoils(event, view.seat) or Brief()


def _who(seat: Seat, reader: Seat | None) -> str:
    return "you" if seat == reader else SEATS[seat].emoji


def _in_a_debate(event: Event, view: View) -> Brief | None:
    """Of a debate that is over, only the result is news."""
    match event:
        case ev.InfluencePlayed(seat, _, total) if view.players[seat].bid == total:
            return Brief(f"bid {total}", seat)
        case ev.Assassinated(seat, subject):
            return Brief(f"assassinated the {subject} debate", seat)
        case ev.DebateWon(seat) if seat != view.seat:
            return Brief(_won(event), seat)
    return None


def _won(event: ev.DebateWon) -> str:
    how = f"for {event.total}" if event.total else "as the others withdrew"
    return f"won {EMOJI[event.subject]} {mention(event.subject)} {how}"


def _of_the_spoils(event: Event, reader: Seat | None) -> Brief | None:
    match event:
        case ev.CardRecovered(seat, card):
            return Brief(f"took back {a_card(card)}", seat)
        case ev.SubjectRemoved(seat, subject):
            return Brief(f"struck off {mention(subject)}", seat)
        case ev.DiscardNamed(seat, card):
            return Brief(f"made rivals discard {a_card(card)}", seat)
        case ev.ExtraClaimed(seat, agenda):
            return Brief(f"claimed an extra {agenda}", seat)
        case ev.VetoTaken(seat):
            return Brief("took the veto", seat)
        case ev.Awarded(seat, agenda, receiver) if receiver == seat:
            return Brief(f"kept {agenda}", seat)
        case ev.Awarded(seat, agenda, receiver):
            return Brief(f"gave {agenda} to {_who(receiver, reader)}", seat)
        case ev.Vetoed(seat, agenda):
            return Brief(f"vetoed {agenda}", seat)
        case ev.VetoKept(seat):
            return Brief("accepted the gift", seat)
        case ev.Conflict(seat, _, lost) if seat != reader:
            return Brief(f"lost {tally(lost)} in a 💥 conflict", seat)
        case ev.Completed(seat, agendas) if agendas and seat != reader:
            return Brief(f"completed {tally(agendas)}", seat)
    return None


def impact(event: Event, earlier: Sequence[Event], swing: int, view: View) -> Impact | None:
    me, cause = view.seat, earlier[-1] if earlier else None
    match event, cause:
        case ev.DebateWon(seat) as won, _ if seat == me:
            return Impact(_won(won), welcome=True)
        case ev.Completed(seat, agendas), _ if seat == me and agendas:
            return Impact(f"completed {tally(agendas)}", welcome=True)
        # One that can be vetoed, or that brings a conflict, has gained the reader nothing.
        case ev.Awarded(giver, agenda, receiver), _ if receiver == me != giver and swing > 0:
            return Impact(f"were given {titled(agenda)}", by=giver, welcome=True)
        case ev.Conflict(seat, agenda, lost), ev.Awarded(giver) if seat == me != giver:
            return Impact(f"lost {tally(lost)}", f"gift of {agenda}", giver, opposition_text(agenda))
        case ev.DiscardNamed(seat, card, victims), _ if me in victims:
            return Impact(f"discarded {a_card(card)}", Agenda.WAR, seat, subject_text(Agenda.WAR))
        case ev.VetoTaken(seat, holder), _ if holder == me:
            return Impact("lost the veto", Agenda.TAXES, seat, subject_text(Agenda.TAXES))
        case ev.BidsLost(bids), _:
            return _bid_lost(dict(bids), earlier, view)
    return None


def _bid_lost(bids: dict[Seat, Cards], earlier: Sequence[Event], view: View) -> Impact | None:
    if view.seat not in bids:
        return None
    text = f"lost your bid of {added(bids[view.seat])}"
    match earlier[-1:]:
        case [ev.Assassinated(seat)]:
            return None if seat == view.seat else Impact(text, "assassin", seat)
    return Impact(text, _HANNIBAL, clause=event_text(_HANNIBAL))
