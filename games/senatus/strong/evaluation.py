"""A seat's chance to win: each player's final score is foreseen as a weighted sum of features."""

import tomllib
from functools import cache, lru_cache
from importlib.resources import files
from math import exp
from operator import add, mul

from games.core import Seat
from games.senatus import events
from games.senatus.board import Board
from games.senatus.cards import CardSet
from games.senatus.easy import odds
from games.senatus.pieces import FACTIONS, OptionalDeck, Phase, Tally
from games.senatus.rules.icons import without
from games.senatus.state import Senatus
from games.senatus.strong.features import board_features
from games.senatus.strong.hands import Amounts, Hand, agenda_features, hand_features
from games.senatus.strong.moments import rounds_to_scoring, turns_to_come

_WHOLE_GAME = 18
"""In rounds and Recesses."""
_DOUBT = 14
"""How far, in points, a forecast for the whole game is likely to be out."""
_LAST_DOUBT = 2
_HALVES = {OptionalDeck.CORRUPTION: (-8, 3), OptionalDeck.FAVOR: (7, -4)}
"""About what an optional deck's card brings whoever has the most, and the least."""


def evaluate(state: Senatus, seat: Seat) -> float:
    board = state.board
    scores: list[float] = [*board.measures(Tally.POINTS)]
    if state.outcome:
        # A near miss still counts for something, so that a lost game is played out with care.
        return 0.5 * state.outcome.share(seat) + 0.5 * _chance_to_win(scores, seat, _LAST_DOUBT)
    to_come = turns_to_come(state)
    rounds = rounds_to_scoring(board, len(to_come))
    weights, ahead = _weights(board.recesses_scored, rounds), _part_ahead(board, rounds)
    names, columns = zip(*board_features(board, to_come), strict=True)
    factors = [*map(weights.__getitem__, names)]
    for player, amounts in enumerate(zip(*columns, strict=True)):
        hand = _hand_of(state, player, player == seat, player in to_come)
        scores[player] += sum(map(mul, factors, amounts))
        scores[player] += _hand_worth(hand, board.cards, board.recesses_scored, rounds)
        scores[player] += weights["agendas"] * len(state.secrets[player].agendas)
    scores[seat] += _weighed(agenda_features(board, seat, state.secrets[seat].agendas, ahead), weights)
    for deck in () if board.gentle else board.optional_decks:
        scores = [*map(add, scores, _cards_on_top(board, deck, ahead))]
    return _chance_to_win(scores, seat, _LAST_DOUBT + _DOUBT * ahead**0.5)


def _cards_on_top(board: Board, deck: OptionalDeck, ahead: float) -> list[float]:
    """The weights know the usual scoring, and a card that replaces it comes to much the same."""
    amounts, blur = tuple(board.measures(deck.measure)), odds.spread(deck.measure) * (0.3 + ahead**0.5)
    recesses, (most, least) = len(board.recess_after) - board.recesses_scored, _HALVES[deck]
    chances = zip(odds.to_lead(amounts, blur), odds.to_trail(amounts, blur), strict=True)
    return [recesses * (most * leads + least * trails) for leads, trails in chances]


def _part_ahead(board: Board, rounds: float) -> float:
    """How much of a whole game is still to come, with so many rounds to the next scoring."""
    later = board.recess_after[board.recesses_scored :]
    return (0.1 + rounds + later[-1] - later[0] + len(later) - 1) / _WHOLE_GAME


def _hand_of(state: Senatus, player: Seat, is_own: bool, has_turn: bool) -> Hand:
    """Rivals' cards and those drawn in the playout go by their backs: their faces are luck of the redeal."""
    board, own = state.board, state.secrets[player]
    faces = without(own.hand, _just_drawn(state, player)) if is_own else []
    backs = board.cards.backs(without(own.hand, faces) + own.arriving)
    if board.phase is Phase.ROUND_ZERO:
        backs = tuple(faction for faction in FACTIONS for _ in range(board.cubes[faction][player]))
    return Hand(tuple(faces), backs, has_turn, tuple(board.senators))


@lru_cache(maxsize=1000)
def _hand_worth(hand: Hand, cards: CardSet, recesses_scored: int, rounds: float) -> float:
    return _weighed(hand_features(hand, cards), _weights(recesses_scored, rounds))


def _weighed(amounts: Amounts, weights: dict[str, float]) -> float:
    return sum([weights[name] * amount for name, amount in amounts])


def _just_drawn(state: Senatus, seat: Seat) -> list[str]:
    drawn = (event for event, reader in state.noted if reader == seat and isinstance(event, events.CardsSeen))
    return [card for event in drawn for card in event.cards]


def _chance_to_win(scores: list[float], seat: Seat, doubt: float) -> float:
    best = max(scores)
    claims = [exp((score - best) / doubt) for score in scores]
    return claims[seat] / sum(claims)


@lru_cache(maxsize=1000)
def _weights(recesses_scored: int, rounds: float) -> dict[str, float]:
    """On a straight line between those of the two nearest moments in the table."""
    table = _tables()[recesses_scored]
    moments = table["rounds_to_scoring"]
    later = next((index for index in range(1, len(moments)) if rounds <= moments[index]), len(moments) - 1)
    part = min(1, (rounds - moments[later - 1]) / (moments[later] - moments[later - 1]))
    return {name: (1 - part) * row[later - 1] + part * row[later] for name, row in table.items()}


@cache
def _tables() -> list[dict[str, list[float]]]:
    text = files(__package__).joinpath("weights.toml").read_text(encoding="utf-8")
    tables: list[dict[str, list[float]]] = tomllib.loads(text)["recess"]
    return tables
