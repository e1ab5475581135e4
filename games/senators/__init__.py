"""Senators: auctions, extortion and sealed bids in the last years of the Republic."""

from games.core import Game, read_chapters
from games.senators.easy import easy
from games.senators.options import SenatorsOptions
from games.senators.plans import plans
from games.senators.previews import PREVIEWS
from games.senators.queueing import QUEUE
from games.senators.redeal import redeal
from games.senators.rules.setup import set_up
from games.senators.secrets import secrets
from games.senators.state import Senators, census
from games.senators.strong import STRATEGY
from games.senators.view import view
from games.senators.words import Words
from games.senators.words.catalogue import catalogue

GAME = Game(
    id="senators",
    title="Senators",
    blurb="Auction goods, extort your rivals and turn the profit into Senators. "
    "Whoever has the most when the fourth War breaks out is Caesar.",
    tagline="The money one: auctions, extortion and sealed bids",
    seats=range(3, 6),
    options=SenatorsOptions,
    state=Senators,
    set_up=set_up,
    view=view,
    redeal=redeal,
    census=census,
    easy=easy,
    plans=plans,
    queue=QUEUE,
    secrets=secrets,
    strategy=STRATEGY,
    presenter=Words,
    how_to_play=read_chapters(__name__),
    catalogue=catalogue,
    personal_pictures=True,
    previews=PREVIEWS,
)
