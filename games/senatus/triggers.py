"""The moments that an out-of-turn card or a lasting effect can wait for."""

from enum import StrEnum, auto


class Trigger(StrEnum):
    TURN_BEGINS = auto()
    RECESS_BEGINS = auto()
    BILL_PASSES = auto()
    BILL_FAILS = auto()
    CARD_PLAYED = auto()
    SUBTERFUGE_USED = auto()
    BRIBERY_USED = auto()
    EXTORTION_USED = auto()
    REBELLION_USED = auto()
    SENATOR_CONTROLLED = auto()
    RIVAL_CONTROLS_SENATOR = auto()
    SCAPEGOATED = auto()
    SEAT_ATTACKED = auto()
    CUBES_TAKEN = auto()
    TRACK_FALLS = auto()
    POOL_GROWS = auto()
    WILL_SUFFERED = auto()

    @property
    def clause(self) -> str:
        """What follows "when", said to the holder."""
        return _CLAUSES[self]


_CLAUSES = {
    Trigger.TURN_BEGINS: "your turn begins",
    Trigger.RECESS_BEGINS: "a Recess begins",
    Trigger.BILL_PASSES: "a Bill passes",
    Trigger.BILL_FAILS: "a Bill fails",
    Trigger.CARD_PLAYED: "you Call in a Favor",
    Trigger.SUBTERFUGE_USED: "you use Subterfuge",
    Trigger.BRIBERY_USED: "you use Bribery",
    Trigger.EXTORTION_USED: "you use Extortion",
    Trigger.REBELLION_USED: "you use Rebellion",
    Trigger.SENATOR_CONTROLLED: "you control a Senator",
    Trigger.RIVAL_CONTROLS_SENATOR: "a rival controls a Senator",
    Trigger.SCAPEGOATED: "you are scapegoated",
    Trigger.SEAT_ATTACKED: "a rival takes cubes off your Seat",
    Trigger.CUBES_TAKEN: "a rival takes your cubes off a Faction",
    Trigger.TRACK_FALLS: "the track of a Faction you control falls",
    Trigger.POOL_GROWS: "your cube enters the Corruption Pool",
    Trigger.WILL_SUFFERED: "you suffer the Senate's Will",
}
