"""The taps that a turn takes in each game, counted on the controls that a panel would show."""

import argparse
from collections.abc import Callable, Iterator
from itertools import groupby
from random import Random
from statistics import mean, mode
from typing import Any, NamedTuple

from bot.screens.choices import Draft, choices_for
from bot.screens.controls import token_of
from bot.tables import Now, Outlook
from games.computer import PLAYERS
from games.core import Answer, AnyGame, Form, Match, Question, Seat, SomeOf
from games.core.finality import is_final
from games.registry import GAMES
from persistence import Table

NAMES = ("Aurelia", "Marcus", "Flavia", "Quintus", "Sabina", "Titus")

ON_TURN: dict[str, Callable[[Any], Seat | None]] = {
    "senatus": lambda state: state.board.on_turn,
    "senators": lambda state: state.active,
}
"""For games in which others answer during a turn. Elsewhere it belongs to whoever is asked."""


class Given(NamedTuple):
    seat: Seat
    on_turn: Seat | None
    sealed: bool
    taps: int
    confirmed: tuple[bool, bool]
    """Whether it asks first: among people, and against computers."""


def taps_for(outlook: Outlook, question: Question, answer: Answer) -> int:
    """A button is 1. A menu is 1 to open and 1 for each pick, and a form 2 besides the typing."""
    choices = choices_for(outlook, question, outlook.words.prompt(question), Draft())
    buttons = [*choices.buttons, *choices.extras, *(each for row in choices.rows.values() for each in row)]
    is_several = isinstance(question, SomeOf) and answer not in question.asides
    token = token_of(question.check(answer) if is_several else answer)
    if any(str(each.custom_id).endswith(token) for each in buttons):
        return 1
    if isinstance(question, Form) and answer not in question.asides:
        return 2 if any(answer) else 1
    return 1 + len(answer) if is_several else 2


def answers_in(game: AnyGame, seats: int, seed: int) -> Iterator[Given]:
    """Of one game between `easy` players."""
    match, rng = Match.start(game, seats, str(seed)), Random(seed)
    table = Table("", game.id, 0, 0, 0, 0, 0)
    while not match.outcome:
        seat, question = next(iter(match.questions.items()))
        answer = PLAYERS["easy"](match, seat, rng)
        words = game.presenter(match.view(seat), NAMES[:seats])
        outlook = Outlook(table, game, Now(0, 0, 0), seat, words, words, (), None)
        on_turn = ON_TURN[game.id](match.state) if game.id in ON_TURN else seat
        taps = taps_for(outlook, question, answer)
        from_a_menu = taps > 1 and not isinstance(question, Form)
        among_people = from_a_menu and is_final(match, seat, answer)
        against_computers = from_a_menu and is_final(match, seat, answer, range(seats))
        yield Given(seat, on_turn, question.step.simultaneous, taps, (among_people, against_computers))
        match.answer(seat, answer)


def row_for(game: AnyGame, games: int) -> str:
    turns, visits, sealed = [], [], []
    confirmed: list[tuple[bool, bool]] = []
    for seats in game.seats:
        for seed in range(games):
            given = list(answers_in(game, seats, seed))
            confirmed += [each.confirmed for each in given]
            sealed += [each.taps for each in given if each.sealed]
            given = [each for each in given if not each.sealed]
            visits += [sum(each.taps for each in run) for _, run in groupby(given, lambda each: each.seat)]
            for mover, run in groupby(given, lambda each: each.on_turn):
                turns += filter(None, [sum(each.taps for each in run if each.seat == mover)])
    few = mean(taps <= 3 for taps in turns)
    figures = f"{mean(turns):.2f} | {mode(turns)} | {few:.0%} | {mean(visits):.2f}"
    figures += f" | {mean(sealed):.2f}" if sealed else " | –"
    asked = " / ".join(f"{sum(kind) / len(turns):.2f}" for kind in zip(*confirmed, strict=True))
    return f"| {game.title} | {len(turns):,} | {figures} | {asked} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--games", type=int, default=10, help="at each number of seats")
    games = parser.parse_args().games
    columns = "Turns | Taps a turn | Commonest | Three or fewer | Taps a visit | Taps a sealed answer"
    print(f"| Game | {columns} | Confirmations a turn: people / computers |")
    print("|---|---|---|---|---|---|---|---|")
    for game in GAMES.values():
        print(row_for(game, games), flush=True)


if __name__ == "__main__":
    main()
