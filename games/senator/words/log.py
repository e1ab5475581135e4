"""A sentence for each fact in the log."""

from collections.abc import Sequence

from games.core import Event
from games.core.wording import listed
from games.senator import events
from games.senator.card_text import event_text
from games.senator.state import TURNS
from games.senator.words.terms import DAGGER, EMOJI, Names, a_card, added, mention, tally


def tell(event: Event, names: Names) -> str:
    sentence = _of_the_turn(event, names) or _of_a_debate(event, names) or _of_the_spoils(event, names)
    assert sentence, event
    return sentence


def withdrawals(run: Sequence[events.Withdrew], names: Names) -> str:
    return f"{listed(names[each.seat] for each in run)} withdrew."


def _of_the_turn(event: Event, names: Names) -> str | None:
    match event:
        case events.TurnBegan(turn):
            return f"Turn {turn} of {TURNS}"
        case events.DocketFilled(()) | events.AgendasAdded(()):
            return "The forum had no agenda left to draw."
        case events.DocketFilled(docket):
            return f"The docket opened with {tally(docket)}."
        case events.EventRevealed(name):
            return f"⚡ The event was {name}. {event_text(name)}"
        case events.AgendasAdded(agendas):
            return f"{tally(agendas)} joined the docket."
        case events.AgendasRemoved(agendas):
            return f"{tally(agendas)} left the docket." if agendas else "The docket had none to lose."
        case events.TurnEnded(turn, out_of_cards, scores):
            reason = "every hand" if out_of_cards else "the docket"
            standings = sorted(zip(names, scores, strict=True), key=lambda each: -each[1])
            agendas_held = ", ".join(f"{name} {score}" for name, score in standings)
            return f"Turn {turn} ended with {reason} empty. Agendas: {agendas_held}."
    return None


def _of_a_debate(event: Event, names: Names) -> str | None:
    match event:
        case events.DebateOpened(seat, subject):
            return f"{EMOJI[subject]} {names[seat]} opened a debate on {mention(subject)}."
        case events.InfluencePlayed(seat, cards, total) if total > sum(cards):
            return f"{names[seat]} raised to {total}, adding {added(cards)}."
        case events.InfluencePlayed(seat, cards, total):
            return f"{names[seat]} bid {total}" + (f" with {added(cards)}." if len(cards) > 1 else ".")
        case events.Withdrew():
            return withdrawals([event], names)
        case events.Assassinated(seat, subject):
            return f"{DAGGER} {names[seat]} sent the assassin: nobody won {mention(subject)}."
        case events.BidsLost(bids):
            losses = [f"{names[seat]}’s {added(cards)}" for seat, cards in bids]
            return f"Bids were discarded: {listed(losses)}."
        case events.DebateWon(seat, subject, total):
            return f"{names[seat]} won {mention(subject)} for {total or 'nothing'}."
    return None


def _of_the_spoils(event: Event, names: Names) -> str | None:
    match event:
        case events.PowerDeclined(seat):
            return f"{names[seat]} did not use the agenda’s power."
        case events.CardRecovered(seat, card):
            return f"{names[seat]} took back a discarded {card}."
        case events.SubjectRemoved(seat, subject):
            return f"{names[seat]} struck {mention(subject)} off the docket."
        case events.DiscardNamed(seat, card, victims):
            return f"{names[seat]} made {listed(names[each] for each in victims)} discard {a_card(card)}."
        case events.ExtraClaimed(seat, agenda):
            return f"{names[seat]} claimed {agenda} from the docket."
        case events.VetoTaken(seat, holder):
            return f"{names[seat]} took the veto" + ("." if holder is None else f" from {names[holder]}.")
        case events.Awarded(seat, agenda, receiver) if receiver == seat:
            return f"{names[seat]} kept {agenda}."
        case events.Awarded(seat, agenda, receiver):
            return f"{names[seat]} gave {agenda} to {names[receiver]}."
        case events.Vetoed(seat, agenda):
            return f"✋ {names[seat]} spent the veto to refuse {agenda}."
        case events.VetoKept(seat):
            return f"{names[seat]} accepted it and kept the veto."
        case events.Conflict(seat, agenda, lost):
            return f"💥 Conflict: {names[seat]} lost {tally(lost)}, and the new {agenda} too."
        case events.Completed(seat, agendas):
            return f"{names[seat]} " + (
                f"completed {tally(agendas)}." if agendas else "had nothing to complete."
            )
    return None
