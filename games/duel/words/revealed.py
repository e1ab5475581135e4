"""What was still secret when the game ended."""

from collections.abc import Sequence

from games.core import Item, Section
from games.core.wording import listed
from games.duel.view import Unseen
from games.duel.words.cards import titles
from games.duel.words.table import explained, filled


def revealed(unseen: Unseen, names: Sequence[str]) -> list[Section]:
    piles = {
        "Face down on the table": titles(unseen.face_down),
        "Left in the box": titles(unseen.boxed),
        "Next Conspiracies": listed(unseen.next_conspiracies),
        "Under Obscurantism": listed(unseen.buried),
        **{
            f"Decree in Chamber {chamber + 1}": listed(decrees)
            for chamber, decrees in enumerate(unseen.decrees)
        },
        **{f"Pantheon space {space}": god for space, god in unseen.gods.items()},
    }
    return filled(
        *(
            Section(f"Conspiracies that {name} never triggered", explained(held))
            for name, held in zip(names, unseen.conspiracies, strict=False)
        ),
        Section("Never turned up", [Item(place, text) for place, text in piles.items() if text]),
    )
