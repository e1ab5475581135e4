"""Mistakes in a card file's outline, after which the mistakes of its cards would only mislead."""

from collections.abc import Collection, Iterator, Mapping
from itertools import islice
from typing import Any

from games.core.card_files import BadCards, excerpt
from games.core.spelling import MOST_MISTAKES
from games.senatus.cards.limits import MOST_IN_A_DECK

_MOST_VALUES = 1000
"""On one card. Two halves of the longest text allowed hold fewer than 400."""


def check_layout(data: dict[str, Any], decks: Mapping[str, bool], board_fields: Collection[str]) -> None:
    """`decks` says whether each is required."""
    found = _mistakes(data, decks, board_fields)
    if mistakes := [*islice(found, MOST_MISTAKES)]:
        raise BadCards(mistakes, stopped_early=any(found))


def _mistakes(
    data: dict[str, Any], decks: Mapping[str, bool], board_fields: Collection[str]
) -> Iterator[str]:
    board = data.get("board")
    if isinstance(board, list):
        yield "board: Write [board] once, in single brackets."
    if "name" in data or (isinstance(board, dict) and "name" in board):
        yield "The first card's header is missing: put a line like [[plebeians]] above its name."
    if not data.keys().isdisjoint(board_fields):
        yield "The board's header is missing: put [board] above its numbers."
    if isinstance(board, dict):
        yield from (_misplaced(deck, "[board]") for deck in decks if deck in board)

    is_whole = True
    for deck in decks:
        for mistake in _in_a_deck(deck, data.get(deck, []), decks, board_fields):
            is_whole = False
            yield mistake
    # An unknown header is more likely a misspelt deck than a missing one, and gets the nearest word.
    if is_whole and data.keys() <= {"board", *decks}:
        if board is None:
            yield "board: This is missing. `senatus cards export` prints a whole file to start from."
        for deck in (deck for deck, required in decks.items() if required and deck not in data):
            yield f"{deck}: This is missing. Start each card with [[{deck}]], or for none write {deck} = []."


def _in_a_deck(
    deck: str, cards: object, decks: Collection[str], board_fields: Collection[str]
) -> Iterator[str]:
    if not isinstance(cards, list):
        yield f"{deck}: Start each card with [[{deck}]], in double brackets, or for none write {deck} = []."
        return
    if len(cards) > MOST_IN_A_DECK:
        yield f"The {deck} deck has {len(cards)} cards, and the most is {MOST_IN_A_DECK}."
        return
    for number, card in enumerate(cards, 1):
        if not isinstance(card, dict):
            continue
        place = f'{deck} "{excerpt(card["name"])}"' if "name" in card else f"{deck} {number}"
        if not card:
            yield f"{place}: Nothing follows this [[{deck}]]. For a deck with no cards, write {deck} = []."
        if _values_in(card) > _MOST_VALUES:
            yield f"{place}: This is far more than one card can hold."
        if not card.keys().isdisjoint(board_fields):
            yield f"{place}: The board's numbers follow this card. Put [board] above them."
        for other in decks:
            # `corruption` is also a number on a card.
            if isinstance(held := card.get(other), list) and all(isinstance(each, dict) for each in held):
                yield _misplaced(other, place)


def _misplaced(deck: str, place: str) -> str:
    return f"{deck}: Here it counts as part of {place}. Start each card with [[{deck}]] instead."


def _values_in(value: object) -> int:
    if isinstance(value, dict):
        return 1 + sum(map(_values_in, value.values()))
    return 1 + sum(map(_values_in, value)) if isinstance(value, list) else 1
