"""The typed effects that components are made of."""

from collections.abc import Hashable
from typing import Literal, TypeAlias

from pydantic import BaseModel, ConfigDict, PositiveInt

from games.duel.cards.kinds import Deed, Group, Kind, Perk, Resource, Symbol, Wing


class Effect(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    def marks(self) -> list[tuple[Hashable, int]]:
        """What it adds to its holder's `Tally` for as long as it is held."""
        return []


class Produce(Effect):
    do: Literal["produce"]
    resource: Resource
    count: PositiveInt = 1

    def marks(self) -> list[tuple[Hashable, int]]:
        return [(self.resource, self.count)]


class ProduceOneOf(Effect):
    do: Literal["produce_one_of"]
    group: Group

    def marks(self) -> list[tuple[Hashable, int]]:
        return [(self.group, 1)]


class Reserve(Effect):
    """Fixes trading prices at 1 coin."""

    do: Literal["reserve"]
    resources: tuple[Resource, ...]

    def marks(self) -> list[tuple[Hashable, int]]:
        return [((Reserve, resource), 1) for resource in self.resources]


class Rebate(Effect):
    """Lowers trading prices by 1 coin."""

    do: Literal["rebate"]
    resources: tuple[Resource, ...]

    def marks(self) -> list[tuple[Hashable, int]]:
        return [((Rebate, resource), 1) for resource in self.resources]


class Discount(Effect):
    """Strikes out cost symbols. A coin cost of any size is one symbol."""

    do: Literal["discount"]
    on: Kind
    symbols: PositiveInt = 1

    def marks(self) -> list[tuple[Hashable, int]]:
        return [((Discount, self.on), self.symbols)]


class Income(Effect):
    """Pays as many coins as the Age whenever either player builds something of a kind."""

    do: Literal["income"]
    on: Kind

    def marks(self) -> list[tuple[Hashable, int]]:
        return [((Income, self.on), 1)]


class Grant(Effect):
    do: Perk
    amount: PositiveInt = 1

    def marks(self) -> list[tuple[Hashable, int]]:
        return [(self.do, self.amount)]


class Science(Effect):
    do: Literal["science"]
    symbol: Symbol

    def marks(self) -> list[tuple[Hashable, int]]:
        return [(self.symbol, 1)]


class Coins(Effect):
    do: Literal["coins"]
    count: PositiveInt


class Savings(Effect):
    """Coins that can be spent but not lost."""

    do: Literal["savings"]
    count: PositiveInt


class Fine(Effect):
    """The opponent loses coins to the bank."""

    do: Literal["fine"]
    count: PositiveInt


class Shields(Effect):
    do: Literal["shields"]
    count: PositiveInt


class PerHolding(Effect):
    of: tuple[Kind, ...]
    each: PositiveInt = 1
    either_city: bool = False
    """Counts in whichever city has more."""


class CoinsPer(PerHolding):
    do: Literal["coins_per"]


class PointsPer(PerHolding):
    do: Literal["points_per"]


class PointsForWealth(Effect):
    """A point for every so many coins in the richer city."""

    do: Literal["points_for_wealth"]
    coins: PositiveInt


class Destroy(Effect):
    do: Literal["destroy"]
    kind: Kind


class Steal(Effect):
    do: Literal["steal"]
    kinds: tuple[Kind, ...]


class DrawProgress(Effect):
    """Keep one of so many boxed Progress tokens, or one of them all."""

    do: Literal["draw_progress"]
    count: PositiveInt | None = None


class SenateActions(Effect):
    do: Literal["senate_actions"]
    wing: Wing


class Do(Effect):
    do: Deed


AnyEffect: TypeAlias = (
    Produce | ProduceOneOf | Reserve | Rebate | Discount | Income | Grant | Science | Coins | Savings | Fine
    | Shields | CoinsPer | PointsPer | PointsForWealth | Destroy | Steal | DrawProgress | SenateActions | Do
)  # fmt: skip
