"""Gradient descent on a network, towards temporal-difference targets."""

from collections.abc import Iterator, Sequence
from dataclasses import astuple, dataclass, fields
from functools import cache

import numpy as np
from numpy.typing import NDArray

from games.computer.network import Array, Network

LAYERS = (48, 24)
_BATCH = 256
_AVERAGING = 0.01
"""The network that plays is a moving average of the one that learns, which is noisier."""


@dataclass(frozen=True, slots=True)
class Record:
    """One game."""

    features: NDArray[np.uint8]
    """By position, seat and kind."""
    result: Array
    """By seat."""
    opinions: Array | None = None
    """What the game's own `evaluate` made of each position, if it was asked."""


class Fitter:
    """Adam, on features that are centred and scaled as in the first games."""

    def __init__(
        self, records: Sequence[Record], seed: int, decay: float = 0.05, layers: tuple[int, int] = LAYERS
    ) -> None:
        """Each step pulls the weights towards zero by `decay` times the learning rate."""
        self._decay = decay
        self._rng = np.random.default_rng(seed)
        rows = np.concatenate([each.features.reshape(-1, each.features.shape[-1]) for each in records])
        self._centre = rows.mean(0, dtype=np.float64).astype(np.float32)
        # A rare feature is not blown up, or a few games would settle its weights.
        self._scale = 1 / np.maximum(rows.std(0, dtype=np.float32), np.float32(0.7))
        self.learner = random_network(rows.shape[1], self._rng, layers)
        self._average = Network(*astuple(self.learner))
        self._momenta = [np.zeros_like(array) for array in arrays_of(self.learner)]
        self._squares = [np.zeros_like(array) for array in arrays_of(self.learner)]
        self._steps = 0

    def network(self) -> Network:
        """For features as the game gives them."""
        network = Network(*astuple(self._average))
        network.first *= self._scale[:, None]
        network.first_bias -= self._centre @ network.first
        # Centring this term would add the same to every seat's score.
        network.direct *= self._scale
        return network

    def fit(self, records: Sequence[Record], trace: float, rate: float, anchor: float = 0) -> None:
        """One pass. `anchor` is the share that the records' opinions have beside the network's own."""
        network, batches = self.network(), []
        for seats in sorted({len(each.result) for each in records}):
            alike = [each for each in records if len(each.result) == seats]
            features = np.concatenate([each.features for each in alike])
            targets = np.concatenate([_targets(each, network, trace, anchor) for each in alike])
            order = self._rng.permutation(len(features))
            batches += [(features, targets, part) for part in np.array_split(order, -(-len(order) // _BATCH))]
        for number in self._rng.permutation(len(batches)):
            features, targets, part = batches[number]
            self._step(
                gradients(self.learner, (features[part] - self._centre) * self._scale, targets[part]), rate
            )

    def _step(self, slopes: Network, rate: float) -> None:
        self._steps += 1
        pace = rate * (1 - 0.999**self._steps) ** 0.5 / (1 - 0.9**self._steps)
        networks = map(arrays_of, (self.learner, self._average, slopes))
        for weights, average, slope, momentum, square in zip(
            *networks, self._momenta, self._squares, strict=True
        ):
            momentum += 0.1 * (slope - momentum)
            square += 0.001 * (slope * slope - square)
            weights -= pace * momentum / (np.sqrt(square) + 1e-6) + rate * self._decay * weights
            average += max(_AVERAGING, 1 / self._steps) * (weights - average)


def arrays_of(network: Network) -> Iterator[Array]:
    return (getattr(network, each.name) for each in fields(network))


def random_network(width: int, rng: np.random.Generator, layers: tuple[int, int] = LAYERS) -> Network:
    first, second = layers

    def drawn(*shape: int, gain: float) -> Array:
        return np.asarray(rng.standard_normal(shape) * gain / shape[0] ** 0.5, np.float32)

    return Network(
        first=drawn(width, first, gain=0.5),
        first_bias=drawn(first, gain=0),
        own=drawn(first, second, gain=1),
        table=drawn(first, second, gain=1),
        second_bias=drawn(second, gain=0),
        last=drawn(second, gain=0.3),
        direct=drawn(width, gain=0),
    )


def gradients(network: Network, features: Array, targets: Array) -> Network:
    """Of the mean cross-entropy between the network's chances and the targets."""
    positions, seats, width = features.shape
    rows = features.reshape(-1, width)
    first, second, chances = network.layers(features)
    scores = (chances * targets.sum(1, keepdims=True) - targets) / positions
    into_second = scores[:, :, None] * network.last * (second > 0)
    shared, each = into_second.sum(1), into_second.reshape(len(rows), -1)
    into_first = (each @ network.own.T + np.repeat(shared @ network.table.T / seats, seats, 0)) * (first > 0)
    return Network(
        first=rows.T @ into_first,
        first_bias=into_first.sum(0),
        own=first.T @ each,
        table=first.reshape(positions, seats, -1).mean(1).T @ shared,
        second_bias=shared.sum(0),
        last=scores.ravel() @ second.reshape(len(rows), -1),
        direct=scores.ravel() @ rows,
    )


def _targets(record: Record, network: Network, trace: float, anchor: float) -> Array:
    opinions = network.layers(record.features.astype(np.float32))[-1]
    if anchor:
        assert record.opinions is not None
        opinions = np.float32(anchor) * record.opinions + np.float32(1 - anchor) * opinions
    return returns(opinions, record.result, trace)


def returns(opinions: Array, result: Array, trace: float) -> Array:
    """TD(λ): a mean of the later opinions and the result, each counting `trace` times the one before."""
    return np.asarray(_shares(len(opinions), trace) @ np.vstack([opinions[1:], result]))


@cache
def _shares(positions: int, trace: float) -> Array:
    steps = np.arange(positions)
    shares = np.triu(trace ** np.abs(steps - steps[:, None]))
    shares[:, :-1] *= 1 - trace
    return np.asarray(shares, np.float32)
