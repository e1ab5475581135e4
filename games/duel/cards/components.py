"""Every card, Wonder, token and god, read from the TOML file of its box."""

import tomllib
from collections.abc import Hashable, Iterator
from functools import cache, cached_property
from importlib.resources import files
from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ConfigDict, NonNegativeInt

from games.duel.cards.effects import AnyEffect, Do, Science
from games.duel.cards.kinds import RESOURCES_OF, Back, Box, Deed, Group, Kind, Mythology, Resource, Symbol

_BY_INITIAL = {resource[0].upper(): resource for resource in Resource}


class Component(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    name: str
    """Unique in the whole game, and saved: the title, with a number if there are several copies."""
    title: str
    box: Box
    kind: Kind
    back: Back | None = None
    mythology: Mythology | None = None

    coins: NonNegativeInt = 0
    coins_each: NonNegativeInt = 0
    """Coins to pay for each card of the same kind that the builder already has."""
    cost: Annotated[tuple[Resource, ...], BeforeValidator(lambda text: [*map(_BY_INITIAL.get, text)])] = ()
    chain: str | None = None
    """The title of what makes it free."""

    points: NonNegativeInt = 0
    effects: tuple[AnyEffect, ...] = ()
    when_drafted: Deed | None = None

    @cached_property
    def needs(self) -> tuple[tuple[Group, tuple[tuple[Resource, int], ...]], ...]:
        """The resource cost, counted and grouped for pricing."""
        counted = (
            (group, tuple((each, self.cost.count(each)) for each in resources if each in self.cost))
            for group, resources in RESOURCES_OF.items()
        )
        return tuple((group, needs) for group, needs in counted if needs)

    @cached_property
    def marks(self) -> tuple[tuple[Hashable, int], ...]:
        return ((self.title, 1), (self.kind, 1), *(mark for each in self.effects for mark in each.marks()))

    @cached_property
    def symbol(self) -> Symbol | None:
        return next((each.symbol for each in self.effects if isinstance(each, Science)), None)

    @cached_property
    def deeds(self) -> frozenset[Deed]:
        return frozenset(each.do for each in self.effects if isinstance(each, Do))


def _read(box: Box) -> Iterator[Component]:
    text = files(__package__).joinpath(f"{box}.toml").read_text(encoding="utf-8")
    for kind, entries in tomllib.loads(text).items():
        for entry in entries:
            title, copies = entry.pop("name"), entry.pop("copies", 1)
            for copy in range(1, copies + 1):
                name = f"{title} {copy}" if copies > 1 else title
                yield Component.model_validate(
                    {"name": name, "title": title, "box": box, "kind": kind, **entry}
                )


COMPONENTS = {component.name: component for box in Box for component in _read(box)}


@cache
def names_of(kind: Kind, expansions: tuple[Box, ...] = tuple(Box)) -> tuple[str, ...]:
    """All of a kind in the base game and these expansions, in alphabetical order."""
    boxes = (Box.BASE, *expansions)
    return tuple(sorted(name for name, each in COMPONENTS.items() if each.kind is kind and each.box in boxes))


@cache
def cards_with(back: Back) -> tuple[str, ...]:
    return tuple(sorted(name for name, each in COMPONENTS.items() if each.back is back))
