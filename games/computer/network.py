"""A small neural network that turns a row of features for each seat into their chances of winning.

Only a search imports this module, so the bot's own process never loads NumPy.
"""

import os
from dataclasses import dataclass, fields
from importlib.resources.abc import Traversable
from io import BytesIO
from pathlib import Path
from typing import Self, TypeAlias

# The matrices are tiny, so more threads would only spin. The libraries read these as they load.
for _setting in ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
    os.environ.setdefault(_setting, "1")

import numpy as np  # noqa: E402
from numpy.typing import NDArray  # noqa: E402

Array: TypeAlias = NDArray[np.float32]


@dataclass(slots=True)
class Network:
    """All seats share the weights, so one network serves a table of any size.

    The first layer sees one seat. The second also sees the table's mean of the first. A seat's score is a
    sum over the second layer and over the features themselves, and the chances are the scores' softmax.
    """

    first: Array
    first_bias: Array
    own: Array
    table: Array
    second_bias: Array
    last: Array
    direct: Array

    @classmethod
    def load(cls, file: Traversable) -> Self:
        with np.load(BytesIO(file.read_bytes())) as arrays:
            return cls(**arrays)

    def save(self, path: Path) -> None:
        with path.open("wb") as file:
            np.savez(file, **{each.name: getattr(self, each.name) for each in fields(self)})

    def layers(self, features: Array) -> tuple[Array, Array, Array]:
        """From features by position, seat and kind: both hidden layers, and chances by position and seat."""
        positions, seats, width = features.shape
        rows = features.reshape(-1, width)
        first = np.maximum(rows @ self.first + self.first_bias, 0)
        shared = first.reshape(positions, seats, -1).sum(1) @ self.table / seats + self.second_bias
        second = np.maximum((first @ self.own).reshape(positions, seats, -1) + shared[:, None], 0)
        scores = second @ self.last + (rows @ self.direct).reshape(positions, seats)
        odds = np.exp(scores - scores.max(1, keepdims=True))
        return first, second, odds / odds.sum(1, keepdims=True)

    def chances(self, features: list[bytes], seats: int) -> list[list[float]]:
        counts = np.frombuffer(b"".join(features), np.uint8).reshape(len(features), seats, -1)
        chances: list[list[float]] = self.layers(counts.astype(np.float32))[-1].tolist()
        return chances
