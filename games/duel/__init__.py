"""7 Wonders Duel, with Agora and Pantheon."""

from games.core import Game, read_chapters
from games.duel.easy import easy
from games.duel.options import DuelOptions
from games.duel.plans import plans
from games.duel.previews import PREVIEWS
from games.duel.queueing import QUEUE
from games.duel.redeal import redeal
from games.duel.rules import set_up
from games.duel.secrets import secrets
from games.duel.state import REVISION, Duel, census
from games.duel.strong import STRATEGY
from games.duel.view import view
from games.duel.words import Words
from games.duel.words.catalogue import catalogue

GAME = Game(
    id="duel",
    title="7 Wonders Duel: Agora",
    blurb=(
        "Two cities race through three Ages, taking cards and raising Wonders. "
        "Win by arms, by science, by holding the whole Senate, or on points."
    ),
    tagline="Build a city and control the Senate",
    seats=range(2, 3),
    options=DuelOptions,
    state=Duel,
    revision=REVISION,
    set_up=set_up,
    view=view,
    redeal=redeal,
    census=census,
    easy=easy,
    plans=plans,
    queue=QUEUE,
    strategy=STRATEGY,
    secrets=secrets,
    previews=PREVIEWS,
    presenter=Words,
    how_to_play=read_chapters(__name__),
    catalogue=catalogue,
    personal_pictures=True,
)
