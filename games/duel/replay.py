"""Playing a game that was recorded elsewhere.

    from games.duel.deal import Deal
    from games.duel.options import DuelOptions
    from games.duel.replay import replay
    from games.duel.rules.base.turn import Build, BuildWonder, Discard

    first_four = ["The Pyramids", "The Sphinx", "Piraeus", "The Colossus"]
    second_four = ["The Mausoleum", "The Appian Way", "Circus Maximus", "The Great Library"]
    open_row = ["Quarry", "Tavern", "Altar", "Pharmacist", "Stable", "Press"]
    deal = Deal(
        wonders=first_four + second_four,
        progress=["Law", "Economy", "Masonry", "Strategy", "Theology"],
        ages=[[None] * 14 + open_row],
    )
    turns = [
        Build("Altar"),
        Build("Tavern"),
        Discard("Stable"),
        BuildWonder("The Sphinx"),
        "Press",
        Build("Pharmacist"),
    ]
    match = replay(deal, DuelOptions(agora=False), first_four + second_four + turns)

    assert [city.coins for city in match.state.cities] == [7 + 2, 7 + 4 - 8 - 2]

Names are those in `games/duel/cards/*.toml`. An impossible deal raises `BadOption` (an impossible draw, when
it comes up), and a wrong answer `IllegalAnswer`. The answers, with their modules in `games.duel.rules`:

- A turn: `Build(card)`, `Discard(card)`, or `BuildWonder(wonder)` and then the card's name (in
  `.base.turn`)
- A turn with Agora: `Trigger(conspiracy)`, or `Prepare(conspiracy)` and then the card's name (in
  `.agora.conspiring`)
- A turn with Pantheon: `Activate(god)`, and then, if any are held, a sorted tuple of the Offerings spent
  (in `.pantheon.activating`)
- Cubes, with Chambers counted from 0: `Place(chamber)`, `Shift(origin, target)`, `Remove(chamber)` (in
  `.agora.senate`)
- A Conspirator: `Place(chamber)`, or `Conspire()` (in `.agora.senators`)
- Conspiring: `Keep(conspiracy, other_on_top)` (in `.agora.conspiring`)
- Insider Influence: `MoveDecree(origin, target)` (in `.agora.conspiracies`)
- A Mythology token: `Enthrone(god, space)`, with spaces counted from 1 at seat 0's capital (in
  `.pantheon.board`)
- Who starts an Age: The seat
- Zeus: The card's place in `ages`, from 0. Leave it out for an Age's last card, or it may be read as who
  starts.
- Minerva, Neptune: A track position from −9 to 9, positive towards seat 1's capital
- The Divine Theater: A `Mythology`, the god, and then the god to leave on top
- Anything else: The component's name, or `None` to decline. Coercion takes, then gives; Isis names the
  Wonder, then the card.
"""

from collections.abc import Iterable

from games.core import Answer, Chance, GameOver, IllegalAnswer, Match, Question
from games.duel import GAME
from games.duel.deal import Deal
from games.duel.options import DuelOptions
from games.duel.rules import set_up
from games.duel.state import SEATS, Duel
from games.duel.view import View


class _Follower(Match[Duel, View]):
    """Remembers the only answers that the engine plays by itself, which the log does not hold."""

    def __init__(self, state: Duel) -> None:
        self.forced: list[Answer] = []
        super().__init__(GAME, state)

    def play_forced(self, question: Question) -> None:
        self.forced.append(question.default)
        super().play_forced(question)

    def follow(self, answer: Answer) -> None:
        """Play a recorded answer, unless the engine has just played it."""
        played, self.forced = self.forced, []
        try:
            self.answer(next(iter(self.questions), 0), answer)
        except (IllegalAnswer, GameOver):
            if answer not in played:
                raise
            self.forced = played[played.index(answer) + 1 :]


def replay(
    deal: Deal, options: DuelOptions, answers: Iterable[Answer] = (), seed: str = ""
) -> Match[Duel, View]:
    """Set up the deal and give each answer for whoever is asked. `seed` settles what the deal leaves open.

    The engine plays an only answer by itself; the record may hold such an answer or leave it out.
    """
    follower = _Follower(set_up(len(SEATS), options, Chance(seed), deal))
    for place, answer in enumerate(answers, 1):
        try:
            follower.follow(answer)
        except (IllegalAnswer, GameOver) as refusal:
            raise IllegalAnswer(f"Answer {place}, {answer!r}, was refused. {refusal}") from None
    return Match(GAME, follower.state)
