"""Senatus: place influence, pass Bills, manage Corruption."""

from games.core import Game, read_chapters
from games.senatus.easy import easy
from games.senatus.options import SenatusOptions
from games.senatus.redeal import redeal
from games.senatus.rules.setup import set_up
from games.senatus.state import Senatus, census
from games.senatus.view import view
from games.senatus.words import SenatusPresenter

GAME = Game(
    id="senatus",
    title="Senatus",
    blurb=(
        "Rule Trajan's Rome from the shadows: win Factions, Senate Seats and the Emperor's Favor, "
        "and keep your Corruption in hand.\nThe rules are the printed game's; the card set is our own."
    ),
    seats=range(3, 7),
    options=SenatusOptions,
    state=Senatus,
    set_up=set_up,
    view=view,
    redeal=redeal,
    census=census,
    easy=easy,
    presenter=SenatusPresenter,
    how_to_play=read_chapters(__name__),
)
