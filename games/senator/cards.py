"""The components: influence cards, agendas, consuls and event cards."""

import tomllib
from enum import IntEnum, StrEnum
from importlib.resources import files
from typing import Annotated, Final, Literal, Self, TypeAlias

from pydantic import BaseModel, ConfigDict, Field, PositiveInt, model_validator


class Card(IntEnum):
    """An influence card, worth its value."""

    ASSASSIN = 0
    ONE = 1
    TWO = 2
    FIVE = 5


Cards: TypeAlias = tuple[Card, ...]
"""Always highest first, so that equal sets of cards compare equal."""


def joined(cards: Cards, more: Cards) -> Cards:
    return tuple(sorted(cards + more, reverse=True))


def without(cards: Cards, taken: Cards) -> Cards:
    left = list(cards)
    for card in taken:
        left.remove(card)
    return tuple(left)


class Agenda(StrEnum):
    PUBLIC_WORKS = "Public Works"
    REBELLION = "Rebellion"
    WAR = "War"
    TRADE = "Trade"
    TAXES = "Taxes"
    IMPERIAL = "Imperial"


class Consul(StrEnum):
    CONSUL = "Consul"


CONSUL: Final = Consul.CONSUL

Agendas: TypeAlias = tuple[Agenda, ...]
Subject: TypeAlias = Agenda | Consul

SUBJECTS: tuple[Subject, ...] = (*Agenda, CONSUL)


class Power(StrEnum):
    RECOVER_CARD = "recover_card"
    REMOVE_SUBJECT = "remove_subject"
    NAME_DISCARD = "name_discard"
    CLAIM_EXTRA = "claim_extra"
    TAKE_VETO = "take_veto"


class _Data(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class AgendaToken(_Data):
    copies: PositiveInt
    power: Power | None = None
    opposed: Agendas = ()


class AddAgendas(_Data):
    do: Literal["add_agendas"]
    count: PositiveInt


class RemoveAgendas(_Data):
    do: Literal["remove_agendas"]
    kind: Agenda


class TurnDownConsuls(_Data):
    do: Literal["turn_down_consuls"]


class LosersDiscard(_Data):
    do: Literal["losers_discard"]


class LimitCards(_Data):
    do: Literal["limit_cards"]
    most: PositiveInt


class OpenWithCards(_Data):
    do: Literal["open_with_cards"]
    least: PositiveInt


Effect: TypeAlias = AddAgendas | RemoveAgendas | TurnDownConsuls | LosersDiscard | LimitCards | OpenWithCards


class Components(_Data):
    influence: Cards
    consuls: PositiveInt
    docket: dict[int, PositiveInt]
    agendas: dict[Agenda, AgendaToken]
    events: dict[str, Annotated[Effect, Field(discriminator="do")]]

    @model_validator(mode="after")
    def _opposition_is_mutual(self) -> Self:
        for agenda, token in self.agendas.items():
            for other in token.opposed:
                if agenda not in self.agendas[other].opposed:
                    raise ValueError(f"{agenda} opposes {other}, but {other} does not oppose {agenda}")
        return self


_BOX = Components.model_validate(
    tomllib.loads(files("games.senator").joinpath("cards.toml").read_text(encoding="utf-8"))
)

FULL_HAND = joined(_BOX.influence, ())
CONSULS = _BOX.consuls
DOCKET_SIZE = _BOX.docket
AGENDAS = _BOX.agendas
EVENTS = _BOX.events


def effect_of(event: str | None) -> Effect | None:
    return EVENTS[event] if event else None
