"""How near a seat is to Scientific and to Military Supremacy."""

from games.duel.cards import AGE_BACKS, Perk
from games.duel.rules.base.military import CAPITAL, FORWARD
from games.duel.rules.base.science import SYMBOLS_TO_WIN, symbols_of
from games.duel.state import Duel
from games.duel.strong.features.counting import beyond
from games.duel.strong.features.table import CARDS_AFTER_AGE, SHIELDS, Means, Table, symbols_on

_SYMBOLS_AFTER_AGE = [set(symbols_on(cards)) for cards in CARDS_AFTER_AGE]
_NO_RACE = bytes(16)
_BRING_SYMBOLS = {"Coercion", "Treason", "Property Fraud"}


def science(state: Duel, table: Table, means: Means) -> bytes:
    symbols, unbuilt, to_move = symbols_of(state, means.seat), means.city.unbuilt, means.to_move
    held, visible = set(symbols), set(table.visible_symbols)
    single = {symbol for symbol in held if symbols.count(symbol) == 1} if state.progress else set()
    at_hand, following = set(symbols_on(means.in_reach)), set(symbols_on(means.next_in_reach))
    coming = visible.union(table.unseen_symbols, _SYMBOLS_AFTER_AGE[state.age])
    discarded = set(symbols_on(state.discards) if "The Mausoleum" in unbuilt else ())
    coming |= discarded
    if "The Mausoleum" in means.ready:
        at_hand |= discarded

    plots = means.prepared + means.unprepared
    searches = "The Great Library" in unbuilt or "Espionage" in plots
    boxed_law = searches and "Law" in state.spare_progress.names(state.progress_box)
    law = "Law" in state.progress and bool(single & coming)
    schemes = len(_BRING_SYMBOLS.intersection(plots))
    standing = (
        len(held),
        len(single & coming),
        len(single & visible),
        bool(single & at_hand),
        bool(single & at_hand) and to_move,
        bool(single & following) and not to_move,
        law,
        boxed_law,
    )
    lacking = SYMBOLS_TO_WIN - len(held)
    spare = len(coming - held) + (law or boxed_law) + schemes - lacking
    if spare < 0 or lacking > 4:
        return bytes(standing) + _NO_RACE

    nearness = 4 - lacking
    new_at_hand = bool(at_hand - held) or ("Law" in state.progress and bool(single & at_hand))
    new_unseen = table.hidden_share * len([symbol for symbol in table.unseen_symbols if symbol not in held])
    race = (
        *beyond(len(held), 1, 2, 3, 4),
        min(spare, 2) * nearness,
        len(visible - held) * nearness,
        round(2 * new_unseen) * max(nearness - 1, 0),
        (new_at_hand and to_move) * nearness,
        bool(following - held) * nearness * (not to_move),
        bool(following - held) * nearness * (means.replays_ready > 0),
        means.replays_ready * nearness,
        bool(discarded - held) * nearness,
        (law + boxed_law) * nearness,
        schemes * nearness,
        4 * (lacking == 1 and new_at_hand),
        8 * (lacking == 1 and new_at_hand and to_move),
    )
    return bytes(standing + race)


def military(state: Duel, table: Table, means: Means) -> bytes:
    city, forward, to_move, shields = means.city, FORWARD[means.seat], means.to_move, SHIELDS.__getitem__
    lead, extra = state.pawn * forward, city.tally.get(Perk.EXTRA_SHIELD, 0)
    on_card, following = max([0, *map(shields, means.in_reach)]), max([0, *map(shields, means.next_in_reach)])
    plotted = sum(map(shields, means.prepared))
    at_once = plotted + max([on_card and on_card + extra, *map(shields, means.ready)])
    in_hand = plotted + sum(map(shields, city.unbuilt + means.unprepared))
    in_race = state.age < len(AGE_BACKS) or lead + in_hand + table.shields + 2 * extra >= CAPITAL
    tokens = [position * forward for position in state.military if position * forward > 0]
    return bytes(
        (
            *beyond(lead, 0, 2, 5),
            lead > 0,
            lead > 2,
            lead > 5,
            *beyond(in_race * (lead + in_hand + extra), 2, 4, 6),
            min(max(lead + in_hand + table.shields // 2 - 5, 0), 8),
            len(tokens),
            lead + at_once >= min(tokens, default=99),
            at_once * to_move,
            max(lead + at_once - 4, 0),
            max(lead + plotted + following + extra - 6, 0) * (following > 0),
            max(lead - 3, 0) * in_race * means.replays_ready,
            4 * (lead + at_once >= CAPITAL),
            8 * (lead + at_once >= CAPITAL and to_move),
        )
    )
