"""Senatus: place influence, pass Bills, manage Corruption."""

from games.core import CardFile, Game, read_chapters
from games.senatus.cards import built_in_file, original_file, read_card_set
from games.senatus.cards.offers import check_offer
from games.senatus.easy import easy
from games.senatus.flaws import flaws
from games.senatus.options import SenatusOptions
from games.senatus.plans import plans
from games.senatus.previews import PREVIEWS
from games.senatus.queueing import QUEUE
from games.senatus.redeal import redeal
from games.senatus.rules import revisions
from games.senatus.rules.asides import any_time
from games.senatus.rules.setup import set_up
from games.senatus.secrets import secrets
from games.senatus.state import REVISION, Senatus, census
from games.senatus.strong import STRATEGY
from games.senatus.view import view
from games.senatus.words import Words
from games.senatus.words.catalogue import catalogue, proofs
from games.senatus.words.causes import name_of

__all__ = ["GAME", "revisions"]

GAME = Game(
    id="senatus",
    title="Senatus",
    blurb=(
        "Rule Trajan's Rome from the shadows: win Factions, Senate Seats and the Emperor's Favor, "
        "and keep your Corruption in hand.\n"
        "The rules are the printed game's; the built-in card set is our own."
    ),
    tagline="The big one: place influence, pass bills, manage corruption",
    seats=range(3, 7),
    options=SenatusOptions,
    state=Senatus,
    revision=REVISION,
    set_up=set_up,
    view=view,
    redeal=redeal,
    census=census,
    easy=easy,
    any_time=any_time,
    plans=plans,
    queue=QUEUE,
    secrets=secrets,
    previews=PREVIEWS,
    cause_of=name_of,
    strategy=STRATEGY,
    presenter=Words,
    how_to_play=read_chapters(__name__),
    catalogue=catalogue,
    card_file=CardFile(
        built_in=built_in_file,
        earlier_editions=(original_file,),
        read=read_card_set,
        set_up=set_up,
        check_offer=check_offer,
        proofs=proofs,
        flaws=flaws,
    ),
)
