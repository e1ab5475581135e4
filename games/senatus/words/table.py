"""The table, as text."""

from collections import Counter

from games.core import Item, Seat, Section
from games.core.wording import counted, listed, multiple, number
from games.drawing import SEATS
from games.senatus.pieces import FACTIONS, SUPPORT_CAP, VOTE_POOLS, Area, Box, Faction, Tally
from games.senatus.words.decks import icons_in
from games.senatus.words.naming import Naming, badge, by_deck, joined


def table(say: Naming) -> list[Section]:
    board = say.board
    sections = [
        Section("Players", [_player(say, seat) for seat in board.players]),
        Section("Factions", [Item(badge(each), _faction(say, each)) for each in FACTIONS]),
        Section("Senate", _senate(say)),
        Section("Before the Senate", [*say.bill(), *_voters(say)]),
        Section("Senators, each with 1 Support", [say.senator(name) for name in board.senators]),
        Section("Expansions", _expansions(say)),
        Section(
            "Lasting effects",
            [
                Item(f"{say.names[seat]}: {each.name}", each.text)
                for seat in board.players
                for each in say.abilities(seat)
            ],
        ),
        Section("Hands and records", [_holdings(say, seat) for seat in board.players]),
        Section("Cards spent, face up", [_spent(say, seat) for seat in board.players if board.spent[seat]]),
        Section(
            "Hidden Agendas revealed",
            [
                Item(f"{say.names[seat]}: {name}", say.cards.agendas[name].text)
                for seat in board.players
                for name in board.revealed[seat]
            ],
        ),
    ]
    return [section for section in sections if section.items]


def _expansions(say: Naming) -> list[Item]:
    board = say.board
    legions = [Item("⚔️ Legions", _cubes(say, Box.LEGIONS) or "none recruited")] * board.with_legions
    return legions + [
        Item(
            f"{deck.title()} deck",
            f"A card each Recess, {'instead' if board.replaces_scoring(deck) else 'on top'} of that scoring.",
        )
        for deck in board.optional_decks
    ]


def _player(say: Naming, seat: Seat) -> Item:
    board = say.board
    is_orator = seat == board.orator and board.round > 0
    facts = joined(
        say.standing(seat),
        f"{board.supply[seat]} in supply",
        f"{board.corruption_pool(seat)} in the Corruption Pool" if board.corruption_pool(seat) else "",
        f"Support limit {board.support_caps[seat]}" if board.support_caps[seat] != SUPPORT_CAP else "",
    )
    return Item(f"{SEATS[seat].emoji} {say.names[seat]}{' (Orator)' * is_orator}", facts)


def _holdings(say: Naming, seat: Seat) -> Item:
    board, backs = say.board, say.view.backs[seat]
    spent = board.measure(Tally.CARDS_SPENT, seat)
    facts = joined(
        by_deck((*backs.hand, *backs.arriving)) or "no cards",
        f"known to hold {listed(board.shown[seat])}" if board.shown[seat] else "",
        counted(backs.agendas, "Hidden Agenda") if backs.agendas else "",
        f"{counted(len(board.controlled[seat]), 'Senator')} controlled" if board.controlled[seat] else "",
        f"{counted(spent, 'card')} played or paid" if spent else "",
    )
    return Item(say.names[seat], facts)


def _spent(say: Naming, seat: Seat) -> Item:
    cards = sorted(Counter(say.board.spent[seat]).items())
    return Item(say.names[seat], ", ".join(multiple(name, copies) for name, copies in cards))


def _cubes(say: Naming, area: Area) -> str:
    cubes = say.board.cubes[area]
    present = sorted((seat for seat in say.board.players if cubes[seat]), key=lambda seat: -cubes[seat])
    return ", ".join(f"{say.names[seat]} {cubes[seat]}" for seat in present)


def _faction(say: Naming, faction: Faction) -> str:
    deck = f"{counted(say.view.deck_sizes[faction], 'card')} left"
    return joined(say.stake(faction), _cubes(say, faction) or "no cubes", deck, icons_in(faction, say.cards))


def _senate(say: Naming) -> list[Item]:
    board, items = say.board, []
    for seat in board.players:
        if stacks := [str(holding.cubes) for _, holding in board.held_seats() if holding.player == seat]:
            items.append(Item(say.names[seat], f"{counted(len(stacks), 'Seat')}; cubes: {', '.join(stacks)}"))
    return [*items, Item("Empty", f"{board.senate.count(None)} of {len(board.senate)} Seats")]


def _voters(say: Naming) -> list[Item]:
    voters = [Item(f"Voted {pool.title()}", _cubes(say, pool)) for pool in VOTE_POOLS]
    return [*(item for item in voters if item.text), Item("Bills passed so far", str(say.board.bills_passed))]


def alt_text(say: Naming) -> str:
    board = say.board
    points = ", ".join(f"{say.names[seat]} {number(board.victory_points(seat))}" for seat in board.players)
    leaders = ((faction, board.controller(faction)) for faction in FACTIONS)
    control = ", ".join(
        f"{each.title()}: {'nobody' if seat is None else say.names[seat]}" for each, seat in leaders
    )
    yes, no = board.votes()
    bill = f" The Bill {board.bill} has {yes} Yes and {no} No." if board.bill else ""
    legions = f" Legions: {_cubes(say, Box.LEGIONS) or 'none'}." * board.with_legions
    return (
        f"The Senatus board. Victory Points: {points}. Control of {control}. "
        f"{len(board.held_seats())} of {len(board.senate)} Senate Seats are held.{bill}{legions}"
    )
