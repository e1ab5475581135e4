"""A sentence for each event."""

from collections import Counter
from functools import singledispatch

from games.core import Seat
from games.core.wording import counted, grouped, listed, number, signed
from games.senatus import events
from games.senatus.effects import rules_text
from games.senatus.pieces import Faction, Move, OptionalDeck, Place, SenateSeat
from games.senatus.words.naming import BOXES, CATEGORIES, Naming, area_name, by_deck, scheme_name


@singledispatch
def tell(event: object, say: Naming) -> str:
    raise NotImplementedError(event)


@tell.register
def _(event: events.RoundBegan, say: Naming) -> str:
    return f"Round {event.round}"


@tell.register
def _(event: events.RecessBegan, say: Naming) -> str:
    return f"Recess {event.recess}"


@tell.register
def _(event: events.ScoringBegan, say: Naming) -> str:
    return f"Scoring, Recess {event.recess}"


@tell.register
def _(event: events.Passed, say: Naming) -> str:
    return f"{say.names[event.seat]} passed."


@tell.register
def _(event: events.SecondActionTaken, say: Naming) -> str:
    return f"{say.names[event.seat]} acted again ({'free' if event.free else '−1 Support'})."


@tell.register
def _(event: events.RecessActionChosen, say: Naming) -> str:
    action = "the Orator's final action" if event.final else "an extra action"
    return f"{say.names[event.seat]} {'bought' if event.taken else 'declined'} {action}."


@tell.register
def _(event: events.FlagHabitChanged, say: Naming) -> str:
    if event.asks:
        return "From now on you are asked at every Seat and Favor flag."
    return "From now on your flags take Favor and empty Seats unasked, while you have cubes to spare."


@tell.register
def _(event: events.FavorCalledIn, say: Naming) -> str:
    return f"{say.names[event.seat]} played {event.card}."


@tell.register
def _(event: events.PlayedOutOfTurn, say: Naming) -> str:
    return f"{say.names[event.seat]} played ⚡ {event.card}."


@tell.register
def _(event: events.AbilityBegan, say: Naming) -> str:
    return f"{say.names[event.seat]} kept {event.card} for its lasting effect."


@tell.register
def _(event: events.AbilityUsed, say: Naming) -> str:
    return f"{event.card} took effect for {say.names[event.seat]}."


@tell.register
def _(event: events.AbilityEnded, say: Naming) -> str:
    return f"{event.card} ran out for {say.names[event.seat]}."


@tell.register
def _(event: events.LegionRecruited, say: Naming) -> str:
    return f"{say.names[event.seat]} recruited a Legion (now {event.now})."


@tell.register
def _(event: events.WentToWar, say: Naming) -> str:
    result = f"{counted(event.wills, 'Will flag')}, a defeat" if event.wills else "no Will flag, a triumph"
    return f"{say.names[event.seat]} led the Legions to war and revealed {event.card or 'no card'}: {result}."


@tell.register
def _(event: events.HalfResolved, say: Naming) -> str:
    card = say.cards.two_part[event.deck][event.card]
    title = f"The {event.deck.title()} card {event.card}"
    quality = "favored" if event.deck is OptionalDeck.FAVOR else "corrupt"
    rank = f"the {'most' if event.upper else 'least'} {quality}"
    if event.seat is None:
        return f"{title} passed over {rank}, who were tied."
    text = rules_text(card.most if event.upper else card.least) or "No effect."
    return f"{title} fell on {say.names[event.seat]}, {rank}: {text}"


@tell.register
def _(event: events.Contacted, say: Naming) -> str:
    factions = dict.fromkeys(each.title() for each in event.factions)
    cubes = f" ({counted(len(event.factions), 'cube')})" * (len(factions) == 1)
    return f"{say.names[event.seat]} contacted {listed(factions)}{cubes}."


@tell.register
def _(event: events.SenatorControlled, say: Naming) -> str:
    price = f", paying {_cards(event.paid)}" if event.paid else " for nothing"
    return f"{say.names[event.seat]} took control of {event.senator}{price}."


@tell.register
def _(event: events.SenatorActivated, say: Naming) -> str:
    return f"{say.names[event.seat]} used the text of {event.senator}."


@tell.register
def _(event: events.SenatorsArrived, say: Naming) -> str:
    return f"New {'Senator' if len(event.senators) == 1 else 'Senators'}: {listed(event.senators)}."


@tell.register
def _(event: events.SubterfugeUsed, say: Naming) -> str:
    return f"{say.names[event.seat]} used {scheme_name(event.scheme)}, paying {_cards(event.paid)}."


def _cards(names: tuple[str, ...]) -> str:
    return listed(grouped(names))


@tell.register
def _(event: events.CubesMoved, say: Naming) -> str:
    # Seats are all alike, so cubes on several of them are told together.
    totals: Counter[tuple[Seat, str, str]] = Counter()
    for move in event.moves:
        totals[move.owner, _where(move.source, event.moves), _where(move.target, event.moves)] += move.count
    deeds: dict[str, list[str]] = {}
    for (owner, source, target), count in totals.items():
        cubes = counted(count, "cube") if owner == event.seat else f"{count} of {say.names[owner]}'s cubes"
        if not source:
            deeds.setdefault("put", []).append(
                f"{cubes} {'in' if target in BOXES.values() else 'on'} {target}"
            )
        elif target:
            deeds.setdefault("moved", []).append(f"{cubes} from {source} to {target}")
        else:
            deeds.setdefault("took back" if owner == event.seat else "removed", []).append(
                f"{cubes} from {source}"
            )
    story = ", then ".join(f"{verb} {listed(what)}" for verb, what in deeds.items())
    return f"{say.names[event.seat]} {story}."


def _where(place: Place | None, moves: tuple[Move, ...]) -> str:
    if isinstance(place, SenateSeat):
        return "a Senate Seat" if len(moves) == 1 else "the Senate"
    return area_name(place) if place else ""


@tell.register
def _(event: events.SeatAttacked, say: Naming) -> str:
    attacker, rival = say.names[event.seat], say.names[event.rival]
    if event.placed:
        return f"{attacker} took a Seat from {rival} and left {counted(event.placed, 'cube')} on it."
    if event.left:
        cubes = counted(event.removed, "cube")
        return f"{attacker} knocked {cubes} off a Seat of {rival}'s, leaving {event.left}."
    return f"{attacker} drove {rival} from a Seat, leaving it empty."


@tell.register
def _(event: events.TracksMoved, say: Naming) -> str:
    moves = []
    for faction, was, now in event.tracks:
        verb = "rose to" if now > was else "fell to" if now < was else "stayed at"
        moves.append(f"{faction.title()} {verb} {number(now)}")
    return f"On the tracks, {listed(moves)}."


@tell.register
def _(event: events.CorruptionChanged, say: Naming) -> str:
    cubes = counted(abs(event.pool_by), "cube")
    pool = f"; {cubes} {'went into' if event.pool_by > 0 else 'left'} the Corruption Pool" * bool(
        event.pool_by
    )
    return f"{_gained(say, event.seat, event.by)} Corruption (now {event.now}){pool}."


def _gained(say: Naming, seat: Seat, amount: int) -> str:
    return f"{say.names[seat]} {'lost' if amount < 0 else 'gained'} {abs(amount)}"


@tell.register
def _(event: events.Scapegoated, say: Naming) -> str:
    return f"{say.names[event.seat]} made a scapegoat of {say.names[event.rival]}."


@tell.register
def _(event: events.SupportChanged, say: Naming) -> str:
    if not event.by:
        return f"{say.names[event.seat]} could hold no more than {event.now} Support."
    return (
        f"{_gained(say, event.seat, event.by)} Support (now {event.now}{', the limit' * bool(event.wasted)})."
    )


@tell.register
def _(event: events.SupportCapRaised, say: Naming) -> str:
    return f"{say.names[event.seat]}'s Support limit rose to {event.cap}."


@tell.register
def _(event: events.PointsGained, say: Naming) -> str:
    return f"{_gained(say, event.seat, event.points)} VP."


@tell.register
def _(event: events.CardsDrawn, say: Naming) -> str:
    return f"{say.names[event.seat]} drew {_backs(event.decks)}."


def _backs(decks: tuple[Faction, ...]) -> str:
    if len(set(decks)) == 1:
        return counted(len(decks), f"{decks[0].title()} card")
    return f"{len(decks)} cards: {by_deck(decks)}"


@tell.register
def _(event: events.CardsSeen, say: Naming) -> str:
    return f"You drew {_cards(event.cards)}."


@tell.register
def _(event: events.CardsDiscarded, say: Naming) -> str:
    return f"{say.names[event.seat]} discarded {_backs(event.decks)}."


@tell.register
def _(event: events.OwnCardsDiscarded, say: Naming) -> str:
    return f"You discarded {_cards(event.cards)}."


@tell.register
def _(event: events.CardRecovered, say: Naming) -> str:
    return f"{say.names[event.seat]} took {event.card} into their hand."


@tell.register
def _(event: events.NothingRecovered, say: Naming) -> str:
    return f"{say.names[event.seat]} found no card to recover: none that recovers or plays itself comes back."


@tell.register
def _(event: events.AgendasReshuffled, say: Naming) -> str:
    return f"The Hidden Agendas ran out, so the {event.count} discarded were shuffled into a new deck."


@tell.register
def _(event: events.WillDrawn, say: Naming) -> str:
    return (
        f"The Senate's Will fell on {say.names[event.seat]}: {event.card}. {say.cards.wills[event.card].text}"
    )


@tell.register
def _(event: events.BillProposed, say: Naming) -> str:
    rider = f", with the Rider {event.rider}" if event.rider else ""
    return f"{event.bill} came before the Senate{rider}."


@tell.register
def _(event: events.RiderApplied, say: Naming) -> str:
    return f"The Rider {event.rider} took effect."


@tell.register
def _(event: events.BillWithdrawn, say: Naming) -> str:
    return f"{event.bill} was thrown out without a vote."


@tell.register
def _(event: events.VoteResolved, say: Naming) -> str:
    count = f"{event.yes} Yes to {event.no} No"
    if event.yes > event.no:
        return f"{event.bill} passed, {count}. {say.cards.bills[event.bill].text}"
    return f"{event.bill} failed, {count}."


@tell.register
def _(event: events.OratorChosen, say: Naming) -> str:
    return f"{say.names[event.seat]} {'remained' if event.stays else 'became'} Orator."


@tell.register
def _(event: events.AgendasKept, say: Naming) -> str:
    deed = f"kept {counted(event.count, 'Hidden Agenda')}" if event.count else "turned down a Hidden Agenda"
    return f"{say.names[event.seat]} {deed}."


@tell.register
def _(event: events.OwnAgendasKept, say: Naming) -> str:
    return f"You kept {listed(event.agendas)}."


@tell.register
def _(event: events.AgendaLost, say: Naming) -> str:
    return f"{say.names[event.seat]} discarded a Hidden Agenda."


@tell.register
def _(event: events.AgendaRevealed, say: Naming) -> str:
    result = f"met, for {event.points} VP" if event.points else "not met"
    goals = say.cards.agendas[event.agenda].goals_text
    return f"{say.names[event.seat]} revealed {event.agenda} ({goals}): {result}."


@tell.register
def _(event: events.Scored, say: Naming) -> str:
    title = event.faction.title() if event.faction else CATEGORIES[event.category]
    scores = (f"{say.names[seat]} {signed(points)}" for seat, points in enumerate(event.points) if points)
    return f"{title}: {', '.join(scores)}."


@tell.register
def _(event: events.ScoringEnded, say: Naming) -> str:
    ranked = sorted(enumerate(event.totals), key=lambda entry: -entry[1])
    return f"Victory Points: {', '.join(f'{say.names[seat]} {number(total)}' for seat, total in ranked)}."
