"""What the network sees of Senator. Any change here needs `python -m training senator`."""

from functools import lru_cache

from games.core import Decision
from games.senator.cards import AGENDAS, CONSUL, EVENTS, SUBJECTS, Agenda, Agendas, Card, Cards, Subject
from games.senator.rules.debate import actions
from games.senator.rules.event_cards import cards_allowed
from games.senator.state import TURNS, Senator


def features(state: Senator) -> bytes:
    players, step, subject, event = state.players, state.steps[-1], state.subject, state.event
    assert isinstance(step, Decision)
    docket, seats = tuple(state.docket), state.seats
    bids = [sum(player.shown) for player in players]
    means = [sum(player.hand) + bid for player, bid in zip(players, bids, strict=True)]
    scores = [len(player.claimed) + len(player.completed) for player in players]
    debating = [seat for seat in state.clockwise_from(step.seat) if not players[seat].withdrawn]
    assassins = [seat for seat in debating if Card.ASSASSIN in players[seat].hand]
    top_bid, (second_score, top_score) = max(bids), sorted(scores)[-2:]
    second_means, top_means = sorted([0, *[means[seat] for seat in debating]])[-2:]
    left, all_means = len(docket) + state.consuls, sum(means)
    table = _table(state.turn, event, subject, docket, state.consuls)
    table += bytes((seats, top_bid, len(debating), all_means // seats))

    rows: list[bytes] = []
    for seat, player in enumerate(players):
        bid, own, score, stays = bids[seat], means[seat], scores[seat], not player.withdrawn
        lead = score - (second_score if score == top_score else top_score)
        edge = own - (second_means if own == top_means else top_means) if stays else 0
        is_top = stays and bid == top_bid > 0
        threatened = len(assassins) > (seat in assassins)
        standing = (
            max(lead, 0),
            max(-lead, 0),
            state.veto == seat,
            10 * left * own // (all_means or 1),
            stays,
            seat == step.seat,
            debating.index(seat) if stays else 0,
            (seat - step.seat) % seats,
            is_top,
            is_top * bid,
            is_top and edge >= 0,
            is_top and not threatened,
            is_top and len(debating) == 2,
            bid * threatened,
            max(edge, 0),
            max(-edge, 0),
        )
        rows += (
            table,
            bytes(standing),
            _cards(player.hand, player.shown, event, top_bid if stays and not is_top else None),
            _agendas(player.claimed, player.completed, subject, docket),
        )
    return b"".join(rows)


@lru_cache(maxsize=1024)
def _table(turn: int, event: str | None, subject: Subject | None, docket: Agendas, consuls: int) -> bytes:
    left = len(docket) + consuls
    return bytes(
        (
            *(turn == each for each in range(1, TURNS + 1)),
            *(event == each for each in EVENTS),
            *(subject is each for each in (*SUBJECTS, None)),
            *map(docket.count, Agenda),
            consuls,
            left,
            min(left, 3),
            min(left, 8) if turn == TURNS else 10,
        )
    )


@lru_cache(maxsize=8192)
def _cards(hand: Cards, shown: Cards, event: str | None, to_beat: int | None) -> bytes:
    bid, least_raise = sum(shown), 0
    if to_beat is not None:
        cheapest = actions(hand, cards_allowed(event, len(shown)), to_beat - bid)[0]
        least_raise = bid + sum(cheapest) if cheapest and Card.ASSASSIN not in cheapest else 0
    owned = hand + shown
    return bytes((*map(owned.count, Card), sum(owned), sum(owned) > 0, bid, least_raise > 0, least_raise))


@lru_cache(maxsize=4096)
def _agendas(claimed: Agendas, completed: Agendas, subject: Subject | None, docket: Agendas) -> bytes:
    losses = {agenda: sum(map(claimed.count, token.opposed)) for agenda, token in AGENDAS.items()}
    threats = [losses[agenda] for agenda in docket]
    return bytes(
        (
            len(completed),
            completed.count(Agenda.IMPERIAL),
            len(claimed),
            *map(claimed.count, Agenda),
            len(claimed) * (subject is CONSUL),
            isinstance(subject, Agenda) and not losses[subject],
            losses[subject] if isinstance(subject, Agenda) else 0,
            threats.count(0),
            max(threats, default=0),
            sum(threats),
            sum(losses.values()),
        )
    )
