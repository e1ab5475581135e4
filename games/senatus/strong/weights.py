"""The fitted numbers of the evaluation, and their file. `python -m training senatus` writes it."""

import tomllib
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib.resources import files
from typing import Self

from games.senatus.strong.forecast import Trend, Trends
from games.senatus.strong.moments import Moment

FILE = files(__package__) / "weights.toml"

_BY_RECESS = ((0, 1, 2, 4, 7, 12), (0, 1, 2, 4, 6), (0, 1, 2, 5))
COLUMNS = tuple((scored, rounds) for scored, each in enumerate(_BY_RECESS) for rounds in each)
"""The moments that have weights of their own: the Recesses scored, and the rounds to the next scoring."""

_HEADING = """\
# Written by `python -m training senatus`. games/senatus/strong/weights.py says what the numbers mean.
"""


def columns_at(moment: Moment) -> tuple[int, float]:
    """The weights lie on a straight line from this column to the next, and so far along it."""
    marks, rounds = _BY_RECESS[moment.recesses_scored], moment.rounds_to_scoring
    place = bisect_left(marks, rounds, 1, len(marks) - 1) - 1
    along = min(1, (rounds - marks[place]) / (marks[place + 1] - marks[place]))
    return COLUMNS.index((moment.recesses_scored, marks[place])), along


@dataclass(frozen=True)
class Weights:
    trends: Trends
    features: Mapping[str, Sequence[float]]
    """What one unit of each adds to a player's final score, in points, for each of `COLUMNS`."""

    @classmethod
    def read(cls, text: str) -> Self:
        tables = tomllib.loads(text)
        return cls({name: Trend(*row) for name, row in tables["trends"].items()}, tables["features"])

    def text(self) -> str:
        lines = [_HEADING]
        for title, rows in (("trends", self.trends), ("features", self.features)):
            lines.append(f"[{title}]")
            lines += [f"{name} = [{', '.join(f'{each:.2f}' for each in row)}]" for name, row in rows.items()]
            lines.append("")
        return "\n".join(lines)

    def at(self, moment: Moment) -> dict[str, float]:
        column, along = columns_at(moment)
        return {
            name: (1 - along) * row[column] + along * row[column + 1] for name, row in self.features.items()
        }
