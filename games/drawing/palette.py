"""Marble, porphyry and gold."""

from typing import TypeAlias

Colour: TypeAlias = str

MARBLE = "#efe9dc"
VEIN = "#e4dccb"
IVORY = "#fffcf4"
STONE = "#cfc5b0"
PORPHYRY = "#5b1f35"
GOLD = "#d9a932"
PALE_GOLD = "#f7e7b4"
BRONZE = "#85601a"
INK = "#2a2024"
FADED = "#6b6058"
LAUREL = "#35693b"
BLOOD = "#a8261f"
