"""A few words for each thing that a player did, for the others to catch up on."""

from collections import Counter
from collections.abc import Sequence, Set
from dataclasses import replace
from itertools import dropwhile

from games.core import Brief, Event
from games.core.wording import counted, grouped, listed, signed
from games.senatus import events
from games.senatus.pieces import Box, Faction, Move, Place, SenateSeat
from games.senatus.rules.orator import INCUMBENT_POINTS, ORATOR
from games.senatus.standings import has_a_vote_left
from games.senatus.words.naming import Naming

_LEFT_TO_THE_LOG = (
    events.AbilityBegan,
    events.AbilityUsed,
    events.AbilityEnded,
    events.SenatorsArrived,
    events.SupportChanged,
    events.SupportCapRaised,
    events.PointsGained,
    events.CardsDrawn,
    events.CardsSeen,
    events.CardsDiscarded,
    events.OwnCardsDiscarded,
    events.OwnAgendasKept,
)

_ACTIONS = (events.FavorCalledIn, events.Contacted, events.SenatorControlled, events.SubterfugeUsed)
_PREPARATIONS = (events.RecessActionChosen, events.CardRecovered)
_CHOSEN = (
    events.CubesMoved,
    events.SeatAttacked,
    events.TracksMoved,
    events.Scapegoated,
)


def brief(event: Event, say: Naming) -> Brief | None:
    """A player has one turn under each heading, so all that they do there is one line."""
    found = _brief(event, say)
    return replace(found, rejoins=True) if found and found.seat is not None else found


def _brief(event: Event, say: Naming) -> Brief | None:
    if isinstance(event, _LEFT_TO_THE_LOG):
        return Brief()
    match event:
        case events.RoundBegan(round=number):
            news = "the next Orator's reward" if number == 1 else "the next Recess too"
            return Brief(f"the standings now count {news}", if_it_counts=True)
        case events.SecondActionTaken(seat=seat):
            return Brief("", seat)
        case events.TracksMoved(tracks=tracks):
            return Brief(_tracks(tracks), follows_on=True)
        case events.VoteResolved(bill=bill, yes=yes, no=no):
            return Brief(f"{bill} {'passed' if yes > no else 'failed'} {yes}–{no}", cause=bill)
        case events.BillWithdrawn(bill=bill):
            return Brief(f"threw out {bill}", follows_on=True, cause=bill)
        case events.RiderApplied():
            return Brief("its Rider took effect", follows_on=True, rejoins=True)
        case events.BillProposed(bill=bill):
            return Brief(
                f"new Bill: {bill}" * has_a_vote_left(say.view), follows_on=True, rejoins=True, cause=bill
            )
        case events.CorruptionChanged(seat=seat, by=by):
            text = f"{say.names[seat]} {signed(by)} Corruption" * (seat != say.view.seat)
            return Brief(text, follows_on=True, if_it_counts=True)
        case events.Passed(seat=seat):
            return Brief("passed", seat)
        case events.RecessActionChosen(seat=seat, taken=taken, final=final):
            deed = "bought the Orator's last action" if final else "bought an action"
            return Brief(deed if taken else "bought no action" * (not final), seat)
        case events.FavorCalledIn(seat=seat, card=card):
            return Brief(f"played {card}", seat, cause=card)
        case events.PlayedOutOfTurn(seat=seat, card=card):
            return Brief(f"played ⚡ {card}" * (seat != say.view.seat), seat, cause=card)
        case events.AgendaRevealed(seat=seat, agenda=agenda, points=points):
            return Brief(f"met {agenda} for {points} VP" if points else f"missed {agenda}", seat)
        case events.LegionRecruited(seat=seat):
            return Brief("recruited a Legion", seat)
        case events.Contacted(seat=seat, factions=factions):
            names = listed(dict.fromkeys(each.title() for each in factions))
            return Brief(f"contacted {names}", seat, cause="Contact")
        case events.SenatorControlled(seat=seat, senator=senator):
            return Brief(f"took {senator}", seat, cause=senator)
        case events.SenatorActivated(seat=seat, senator=senator):
            return Brief(f"used {senator}", seat, cause=senator)
        case events.SubterfugeUsed(seat=seat, scheme=scheme):
            return Brief("bought Support" if scheme == "Favors" else f"used {scheme}", seat, cause=scheme)
        case events.CubesMoved(seat=seat):
            return Brief(_cubes(event, say), seat)
        case events.SeatAttacked(seat=seat, rival=rival, placed=placed, left=left):
            whose = "your" if rival == say.view.seat else f"{say.names[rival]}'s"
            return Brief(f"{'took' if placed else 'attacked' if left else 'emptied'} {whose} Seat", seat)
        case events.Scapegoated(seat=seat, rival=rival):
            return Brief(f"scapegoated {'you' if rival == say.view.seat else say.names[rival]}", seat)
        case events.CardRecovered(seat=seat, card=card):
            return Brief(f"recovered a spent {card}", seat)
        case events.WillDrawn(seat=seat, card=card):
            return Brief(f"suffered {card}", seat, cause=card)
        case events.OratorChosen(seat=seat, stays=stays):
            text = (
                f"stayed Orator for {INCUMBENT_POINTS} VP and 1 Support"
                if stays
                else "became Orator, gaining 1 Support"
            )
            return Brief(text, seat, cause=ORATOR)
        case events.AgendasKept(seat=seat, count=count):
            return Brief(f"kept {counted(count, 'agenda')}" * bool(count and seat != say.view.seat), seat)
        case events.AgendaLost(seat=seat):
            return Brief("lost an agenda", seat)
    return None


def further_action(told: Sequence[Event], say: Naming) -> str:
    """For a preview that goes on to one: a Recess's extra action, or the playing of a recovered card."""
    rest = [*dropwhile(lambda event: not isinstance(event, _PREPARATIONS), told)]
    actions = _deeds([event for event in rest if isinstance(event, _ACTIONS)], say)
    if not actions and any(isinstance(each, events.RecessActionChosen) and each.taken for each in rest):
        actions = ["used Remove Influence"] * (
            events.CubesMoved in map(type, rest) and events.Passed not in map(type, rest)
        )
    if actions and isinstance(told[0], events.CardRecovered):
        return "if you play it at once"
    return f"if you then {actions[0]}" if actions else ""


def further_cards(told: Sequence[Event], say: Naming) -> str:
    """The reader's Senators and ⚡ cards that a preview brings into play, besides the one that is chosen."""
    names = []
    for index, event in enumerate(told):
        match event:
            case events.PlayedOutOfTurn(seat=say.view.seat, card=card):
                names.append(f"⚡ {card}")
            case events.AbilityUsed(seat=say.view.seat, card=card):
                names.append(card)
            case events.SenatorControlled(senator=name) | events.SenatorActivated(senator=name):
                names += [name] * any(
                    isinstance(each, (*_ACTIONS, events.CubesMoved)) for each in told[:index]
                )
    return f"with {listed(dict.fromkeys(names))}" * bool(names)


def cards_discarded(told: Sequence[Event], say: Naming) -> str:
    own = (
        event for event in told if isinstance(event, events.CardsDiscarded) and event.seat == say.view.seat
    )
    count = sum(len(event.decks) for event in own)
    return f"discarding {counted(count, 'card')}" * bool(count)


def example(told: Sequence[Event], say: Naming) -> str:
    return ", ".join(grouped(_deeds([event for event in told if isinstance(event, _CHOSEN)], say)))


def _deeds(told: Sequence[Event], say: Naming) -> list[str]:
    briefs = filter(None, (brief(event, say) for event in told))
    return [each.text for each in briefs if each.text and each.seat in (say.view.seat, None)]


def _place_name(place: Place) -> str:
    return "Senate" if isinstance(place, SenateSeat) else place.title()


def _tracks(tracks: Sequence[tuple[Faction, int, int]]) -> str:
    moves = [f"{faction.title()} track {signed(now - was)}" for faction, was, now in tracks if now != was]
    return ", ".join(moves) if len(moves) <= 2 else f"moved {len(moves)} tracks"


def _own_cubes(place: str, by: int) -> str:
    if place == "Favor":
        return f"{signed(by)} Favor"
    return f"{counted(abs(by), 'cube')} {'to' if by > 0 else 'off'} {place}"


def _cubes(event: events.CubesMoved, say: Naming) -> str:
    """The player's own cubes by where they went, while that is short."""
    match event.moves:
        case (Move(source=None, target=SenateSeat()),):
            return "took a Seat"
        case (Move(owner=owner, source=SenateSeat(), target=None),) if owner == event.seat:
            return "took a cube off their Seat"
        case (Move(source=None, target=Box.YES | Box.NO), *_):
            return f"voted {listed(f'{move.count} {str(move.target).title()}' for move in event.moves)}"
    own: Counter[str] = Counter()
    for move in event.moves:
        for place, by in ((move.source, -move.count), (move.target, move.count)):
            if place and move.owner == event.seat:
                own[_place_name(place)] += by
    changes = [_own_cubes(name, by) for name, by in own.items() if by]
    if 0 < len(changes) <= 3 and all(move.owner == event.seat for move in event.moves):
        return ", ".join(changes)
    taken = [move for move in event.moves if move.owner != event.seat]
    if taken and not any(move.target for move in taken) and any(not move.source for move in event.moves):
        return f"replaced {_whose(taken, say)}{_one_place('in', {move.source for move in taken})}"
    verb = "moved" if any(move.target for move in event.moves) else "removed"
    whence = _one_place("from", {move.source for move in event.moves})
    return (
        f"{verb} {_whose(event.moves, say)}{whence}{_one_place('to', {move.target for move in event.moves})}"
    )


def _whose(moves: Sequence[Move], say: Naming) -> str:
    count, (owner, *others) = sum(move.count for move in moves), {move.owner for move in moves}
    if others:
        return counted(count, "cube")
    whose = "your" if owner == say.view.seat else f"{say.names[owner]}'s"
    return f"{count} of {whose} cubes"


def _one_place(preposition: str, places: Set[Place | None]) -> str:
    names = {_place_name(place) for place in places if place}
    return f" {preposition} {min(names)}" if len(names) == 1 else ""
