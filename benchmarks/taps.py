"""The taps that a Senatus turn takes, counted on the controls that a panel would show."""

import argparse
from collections import Counter
from random import Random
from statistics import mean

from bot.screens.choices import Draft, choices_for
from bot.screens.controls import token_of
from bot.tables import Now, Outlook
from games.computer import PLAYERS
from games.core import Answer, Match, Question, SomeOf
from games.registry import GAMES
from persistence import Table

GAME = GAMES["senatus"]
NAMES = ("Aurelia", "Marcus", "Flavia", "Quintus", "Sabina", "Titus")


def taps_for(outlook: Outlook, question: Question, answer: Answer) -> int:
    """A button is 1. A menu is 1 to open and 1 for each pick."""
    choices = choices_for(outlook, question, outlook.words.prompt(question), Draft())
    buttons = [*choices.buttons, *choices.extras, *(each for row in choices.rows.values() for each in row)]
    token = token_of(question.check(answer) if isinstance(question, SomeOf) else answer)
    if any(str(each.custom_id).endswith(token) for each in buttons):
        return 1
    return 1 + len(answer) if isinstance(question, SomeOf) else 2


def turns_of(seats: int, seed: int) -> list[tuple[int, int]]:
    """The taps and the answers of each turn of one game between `easy` players."""
    match, rng = Match.start(GAME, seats, str(seed)), Random(seed)
    table = Table("", GAME.id, 0, 0, 0, 0, 0)
    taps: Counter[tuple[int, int]] = Counter()
    answers: Counter[tuple[int, int]] = Counter()
    while not match.outcome:
        seat, question = next(iter(match.questions.items()))
        answer, board = PLAYERS["easy"](match, seat, rng), match.state.board
        if board.on_turn == seat:
            words = GAME.presenter(match.view(seat), NAMES[:seats])
            outlook = Outlook(table, GAME, Now(0, 0, 0), seat, words, {}, (), None)
            taps[board.round, seat] += taps_for(outlook, question, answer)
            answers[board.round, seat] += 1
        match.answer(seat, answer)
    return [(taps[turn], answers[turn]) for turn in taps]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--games", type=int, default=10, help="at each number of seats")
    games = parser.parse_args().games
    print("| Seats | Turns | Taps a turn | Three or fewer | Answers a turn |\n|---|---|---|---|---|")
    rows = {
        str(seats): [turn for seed in range(games) for turn in turns_of(seats, seed)] for seats in GAME.seats
    }
    rows["All"] = [turn for turns in rows.values() for turn in turns]
    for name, turns in rows.items():
        taps, answers = zip(*turns, strict=True)
        few = mean(count <= 3 for count in taps)
        print(f"| {name} | {len(turns):,} | {mean(taps):.2f} | {few:.0%} | {mean(answers):.2f} |")


if __name__ == "__main__":
    main()
