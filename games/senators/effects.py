"""What a card can do. The rules carry these out, and `words.card_text` describes them."""

from enum import StrEnum
from typing import Literal, TypeAlias

from pydantic import BaseModel, ConfigDict, PositiveInt


class Good(StrEnum):
    """The six types of resource."""

    CLOTH = "Cloth"
    GRAIN = "Grain"
    MARBLE = "Marble"
    OLIVES = "Olives"
    WINE = "Wine"
    WOOD = "Wood"


class Effect(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class RewardMajorities(Effect):
    do: Literal["reward_majorities"]
    talents: PositiveInt


class WageWar(Effect):
    do: Literal["wage_war"]


class SellSenator(Effect):
    do: Literal["sell_senator"]
    price: PositiveInt


class CoverDeficit(Effect):
    do: Literal["cover_deficit"]
    level: PositiveInt


class Levy(Effect):
    do: Literal["levy"]
    talents: PositiveInt


class TryGovernors(Effect):
    do: Literal["try_governors"]


EventEffect: TypeAlias = RewardMajorities | WageWar | SellSenator | CoverDeficit | Levy | TryGovernors


class Govern(Effect):
    do: Literal["govern"]
    good: Good


class StealSenator(Effect):
    do: Literal["steal_senator"]


class CheapSenators(Effect):
    do: Literal["cheap_senators"]
    price: PositiveInt


class SellAnyThree(Effect):
    do: Literal["sell_any_three"]


OfficeEffect: TypeAlias = Govern | StealSenator | CheapSenators | SellAnyThree


class FreeSenator(Effect):
    do: Literal["free_senator"]


class ShieldGovernors(Effect):
    do: Literal["shield_governors"]


class ExtortionBonus(Effect):
    do: Literal["extortion_bonus"]
    talents: PositiveInt


class PickLots(Effect):
    do: Literal["pick_lots"]


class WarBonus(Effect):
    do: Literal["war_bonus"]
    talents: PositiveInt


class BonusForOnes(Effect):
    do: Literal["bonus_for_ones"]
    talents: PositiveInt


SupportEffect: TypeAlias = FreeSenator | ShieldGovernors | ExtortionBonus | PickLots | WarBonus | BonusForOnes
