"""The arithmetic of running out of money."""

EMBEZZLED_TALENTS = 5
"""What the Bank gives for each Senator lost by embezzling."""


def credit(senators: int) -> int:
    """The most that a player can embezzle and stay in the Senate."""
    return EMBEZZLED_TALENTS * (senators - 1)


def senators_to_cover(price: int, talents: int) -> int:
    """The fewest Senators to give up so that a purse of `talents` can pay `price`."""
    return 0 if price <= talents else -((talents - price) // EMBEZZLED_TALENTS)
