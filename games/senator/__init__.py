"""Senator: short bidding duels over agendas."""

from games.core import Game, PreviewRules, read_chapters
from games.senator.easy import easy
from games.senator.options import SenatorOptions
from games.senator.plans import plans
from games.senator.queueing import QUEUE
from games.senator.redeal import redeal
from games.senator.revisions import REVISION
from games.senator.rules.setup import set_up
from games.senator.secrets import secrets
from games.senator.state import Senator, census
from games.senator.strong import STRATEGY
from games.senator.view import view
from games.senator.words import Words
from games.senator.words.catalogue import catalogue

GAME = Game(
    id="senator",
    title="Senator",
    blurb=(
        "Win agendas in short bidding duels, with an assassin up your sleeve. "
        "Keep each one, or give it to a rival to wreck theirs."
    ),
    tagline="The quick one: bidding duels over agendas",
    seats=range(3, 6),
    options=SenatorOptions,
    state=Senator,
    set_up=set_up,
    view=view,
    redeal=redeal,
    census=census,
    easy=easy,
    strategy=STRATEGY,
    plans=plans,
    queue=QUEUE,
    secrets=secrets,
    presenter=Words,
    how_to_play=read_chapters(__name__),
    catalogue=catalogue,
    previews=PreviewRules(),
    revision=REVISION,
)
