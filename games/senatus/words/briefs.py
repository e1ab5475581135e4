"""A few words for each thing that a player did, for the others to catch up on."""

from collections import Counter

from games.core import Brief, Event
from games.core.wording import counted, listed, number, signed
from games.senatus import events
from games.senatus.pieces import Place, SenateSeat
from games.senatus.words.naming import Naming

_LEFT_TO_THE_LOG = (
    events.SecondActionTaken,
    events.AbilityBegan,
    events.AbilityUsed,
    events.AbilityEnded,
    events.SenatorsArrived,
    events.CorruptionChanged,
    events.SupportChanged,
    events.SupportCapRaised,
    events.PointsGained,
    events.CardsDrawn,
    events.CardsSeen,
    events.CardsDiscarded,
    events.OwnCardsDiscarded,
    events.OwnAgendasKept,
)


def brief(event: Event, say: Naming) -> Brief | None:
    if isinstance(event, _LEFT_TO_THE_LOG):
        return Brief()
    match event:
        case events.TracksMoved(tracks=tracks):
            moves = (f"{faction.title()} {number(was)} → {number(now)}" for faction, was, now in tracks)
            return Brief(f"Tracks: {', '.join(moves)}")
        case events.Passed(seat=seat):
            return Brief("passed", seat)
        case events.RecessActionChosen(seat=seat, taken=taken):
            return Brief("bought an action" * taken, seat)
        case events.FavorCalledIn(seat=seat, card=card):
            return Brief(f"played {card}", seat)
        case events.PlayedOutOfTurn(seat=seat, card=card):
            return Brief(f"answered with ⚡ {card}", seat)
        case events.LegionRecruited(seat=seat):
            return Brief("recruited a Legion", seat)
        case events.Contacted(seat=seat, factions=factions):
            return Brief(f"contacted {listed(dict.fromkeys(each.title() for each in factions))}", seat)
        case events.SenatorControlled(seat=seat, senator=senator):
            return Brief(f"took {senator}", seat)
        case events.SenatorActivated(seat=seat, senator=senator):
            return Brief(f"used {senator}", seat)
        case events.SubterfugeUsed(seat=seat, scheme=scheme):
            return Brief(f"used {scheme}", seat)
        case events.CubesMoved(seat=seat):
            return Brief(_cubes(event), seat)
        case events.SeatAttacked(seat=seat, rival=rival, placed=placed):
            return Brief(f"{'took' if placed else 'attacked'} {say.names[rival]}'s Seat", seat)
        case events.Scapegoated(seat=seat, rival=rival):
            return Brief(f"blamed {say.names[rival]}", seat)
        case events.CardRecovered(seat=seat, card=card):
            return Brief(f"took {card} into hand", seat)
        case events.WillDrawn(seat=seat, card=card):
            return Brief(f"suffered {card}", seat)
        case events.OratorChosen(seat=seat, stays=stays):
            return Brief("became Orator" * (not stays), seat)
        case events.AgendasKept(seat=seat, count=count):
            return Brief(f"kept {counted(count, 'agenda')}" * bool(count and seat != say.view.seat), seat)
        case events.AgendaLost(seat=seat):
            return Brief("lost an agenda", seat)
    return None


def place_name(place: Place) -> str:
    return "Senate" if isinstance(place, SenateSeat) else place.title()


def _cubes(event: events.CubesMoved) -> str:
    """The player's own cubes by where they went, while that is short."""
    own: Counter[str] = Counter()
    for move in event.moves:
        for place, by in ((move.source, -move.count), (move.target, move.count)):
            if place and move.owner == event.seat:
                own[place_name(place)] += by
    changes = [f"{signed(by)} {name}" for name, by in own.items() if by]
    if 0 < len(changes) <= 3 and all(move.owner == event.seat for move in event.moves):
        return ", ".join(changes)
    verb = "moved" if any(move.target for move in event.moves) else "removed"
    return f"{verb} {counted(sum(move.count for move in event.moves), 'cube')}"
