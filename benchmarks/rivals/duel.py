"""Single-minded players of Duel: the search's quick policy, with a craving for one kind of card."""

from dataclasses import dataclass

from games.duel.cards import COMPONENTS, Kind
from games.duel.rules.base.turn import Build, BuildWonder, Turn
from games.duel.strong.appraisal import Appraisal
from games.duel.strong.playout import merit_of, playout


@dataclass(frozen=True)
class Rusher:
    kinds: tuple[Kind, ...]
    favourites: tuple[str, ...]
    """Wonders and Progress tokens."""
    craving: float = 7
    """In points."""

    def __call__(self, match, seat, rng):
        question = match.questions[seat]
        if not isinstance(question.step, Turn):
            wanted = [name for name in self.favourites if name in question.options]
            return wanted[0] if wanted else playout(match.state, question, rng)
        appraisal = Appraisal(match.state, seat)
        return max(
            question.options, key=lambda move: merit_of(appraisal, move) + self._pull(move) + rng.random()
        )

    def _pull(self, move) -> float:
        if isinstance(move, BuildWonder):
            return self.craving / 3 * (move.wonder in self.favourites)
        return self.craving * (isinstance(move, Build) and COMPONENTS[move.card].kind in self.kinds)


SPECIALISTS = {
    "scientist": Rusher((Kind.GREEN,), ("Law", "The Great Library", "The Mausoleum")),
    "general": Rusher((Kind.RED,), ("Strategy", "The Colossus", "Circus Maximus", "The Statue of Zeus")),
    "politician": Rusher((Kind.SENATOR, Kind.BLUE), ("Corruption", "Knossos", "Curia Julia"), craving=4),
}
