"""The game's vocabulary. A `Tally` counts under these values, so no two that it counts are spelt alike."""

from enum import StrEnum, auto


class Box(StrEnum):
    BASE = auto()
    AGORA = auto()
    PANTHEON = auto()


class Kind(StrEnum):
    """What a component is: a card of some colour, or something else."""

    BROWN = auto()
    GREY = auto()
    YELLOW = auto()
    RED = auto()
    GREEN = auto()
    BLUE = auto()
    PURPLE = auto()
    SENATOR = auto()
    WONDER = auto()
    PROGRESS = auto()
    MILITARY = auto()
    DECREE = auto()
    CONSPIRACY = auto()
    GOD = auto()
    MYTHOLOGY = auto()
    OFFERING = auto()


CARD_KINDS = (Kind.BROWN, Kind.GREY, Kind.YELLOW, Kind.RED, Kind.GREEN, Kind.BLUE, Kind.PURPLE, Kind.SENATOR)


class Back(StrEnum):
    """What a face-down card gives away."""

    AGE_I = "I"
    AGE_II = "II"
    AGE_III = "III"
    GUILD = auto()
    SENATOR = auto()
    TEMPLE = auto()


AGE_BACKS = (Back.AGE_I, Back.AGE_II, Back.AGE_III)


class Resource(StrEnum):
    WOOD = auto()
    CLAY = auto()
    STONE = auto()
    GLASS = auto()
    PAPYRUS = auto()


class Group(StrEnum):
    RAW = auto()
    GOODS = auto()


RESOURCES_OF = {
    Group.RAW: (Resource.WOOD, Resource.CLAY, Resource.STONE),
    Group.GOODS: (Resource.GLASS, Resource.PAPYRUS),
}


class Symbol(StrEnum):
    PLUMB_LINE = "plumb line"
    WHEEL = auto()
    QUILL = auto()
    MORTAR = auto()
    SUNDIAL = auto()
    GLOBE = auto()
    SCALES = auto()


class Wing(StrEnum):
    """A section of the Senate."""

    LEFT = auto()
    MIDDLE = auto()
    RIGHT = auto()


class Mythology(StrEnum):
    MESOPOTAMIAN = "Mesopotamian"
    PHOENICIAN = "Phoenician"
    GREEK = "Greek"
    EGYPTIAN = "Egyptian"
    ROMAN = "Roman"


class Perk(StrEnum):
    """A lasting change to one rule."""

    TRADE_INCOME = auto()
    EXTRA_SHIELD = auto()
    WONDER_REPLAY = auto()
    CHAIN_INCOME = auto()
    DISCARD_INCOME = auto()
    BORROWED_CHAINS = auto()
    BOUGHT_CHAINS = auto()

    ORATORY = auto()
    HELD_SHIELD = auto()
    CONSPIRATOR_REPLAY = auto()
    KEEP_BOTH = auto()

    PLUNDER = auto()
    GOD_DISCOUNT = auto()
    OFFERING_VALUE = auto()
    GRAND_TEMPLE = auto()


class Deed(StrEnum):
    """A one-off effect that needs no figures."""

    REPLAY = auto()
    BUILD_DISCARDED = auto()
    STEAL_WONDER = auto()

    PLACE_CUBE = auto()
    MOVE_CUBE = auto()
    REMOVE_CUBE = auto()
    CONSPIRE = auto()
    PLACE_OR_CONSPIRE = auto()
    TRIGGER_UNPREPARED = auto()
    TAKE_HALF_COINS = auto()
    SWAP_CARDS = auto()
    COINS_BY_CUBES = auto()
    MOVE_DECREE = auto()
    BURY_PROGRESS = auto()
    BUILD_FROM_FAR_ROW = auto()
    BUILD_FROM_BOX = auto()
    DESTROY_WONDER = auto()
    DISCARD_ACCESSIBLE = auto()

    OPEN_GATE = auto()
    SEARCH_MYTHOLOGY = auto()
    TAKE_SHOWN_PROGRESS = auto()
    PLACE_SNAKE = auto()
    DISCARD_ANY = auto()
    UNBUILD_WONDER = auto()
    FREE_WONDER = auto()
    BLOCK_PAWN = auto()
    SPEND_MILITARY = auto()


class Victory(StrEnum):
    CIVILIAN = auto()
    MILITARY = auto()
    SCIENTIFIC = auto()
    POLITICAL = auto()
