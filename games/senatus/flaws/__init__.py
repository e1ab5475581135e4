"""What makes a set that can be played a poorer game. These are warnings: no card is refused for them."""

from itertools import chain, islice

from games.senatus.cards import CardSet
from games.senatus.flaws.beaten import beaten_cards
from games.senatus.flaws.prices import empty_prices

_MOST_TOLD = 30


def flaws(cards: CardSet) -> list[str]:
    found = [*islice(chain(empty_prices(cards), beaten_cards(cards)), _MOST_TOLD + 1)]
    return found if len(found) <= _MOST_TOLD else [*found[:_MOST_TOLD], "There are more like these."]
