"""Setting up a game."""

from games.core import BadOption, Chance
from games.duel.cards import Back, Kind, names_of
from games.duel.deal import Deal, check_names, deal_ages, keep_in_the_box, stacked
from games.duel.facedown import FaceDown
from games.duel.options import DuelOptions
from games.duel.rules.base.ages import BeginAge, LayAge
from games.duel.rules.base.draft import DRAFT, DRAFTED_WONDERS
from games.duel.rules.base.military import TOKEN_DISTANCES
from games.duel.rules.expansion import Plan, in_play
from games.duel.state import REVISION, City, Duel
from games.duel.structure import full_rows

PROGRESS_ON_BOARD = 5
SHAPES = (
    full_rows(2, 3, 4, 5, 6),
    full_rows(6, 5, 4, 3, 2),
    (*full_rows(2, 3, 4), (-2, 2), *full_rows(4, 3, 2)),
)
UNKNOWN_DEAL = Deal()


def set_up(seats: int, options: DuelOptions, chance: Chance, deal: Deal = UNKNOWN_DEAL) -> Duel:
    expansions = options.expansions
    if strays := [box for box in deal.expansions if box not in expansions]:
        raise BadOption(f"The deal has components of {strays[0].title()}, which is not in play.")
    plan = Plan(
        SHAPES, [{Back.AGE_I: 20}, {Back.AGE_II: 20}, {Back.AGE_III: 17, Back.GUILD: 3}], ("Raid", "Sack")
    )
    for expansion in in_play(expansions):
        expansion.amend(plan)

    decks, boxed = deal_ages(deal, plan.mixes, chance)
    tokens = stacked(deal.progress, names_of(Kind.PROGRESS, expansions), chance, PROGRESS_ON_BOARD)
    on_board, spare = tokens[:PROGRESS_ON_BOARD], tokens[PROGRESS_ON_BOARD:]
    for draw in deal.draws:
        check_names(draw, tokens)
    keep_in_the_box(deal, on_board, spare)
    state = Duel(
        revision=REVISION,
        seats=seats,
        chance=chance,
        expansions=expansions,
        cities=[City(), City()],
        wonder_deck=stacked(deal.wonders, names_of(Kind.WONDER, expansions), chance, DRAFTED_WONDERS),
        shapes=plan.shapes,
        decks=decks,
        boxed=boxed,
        military={
            side * distance: token
            for side in (-1, 1)
            for distance, token in zip(TOKEN_DISTANCES, plan.military, strict=True)
        },
        progress=on_board,
        spare_progress=FaceDown(spare),
        progress_box=list(range(len(spare))),
        draws=[tuple(draw) for draw in deal.draws],
    )
    for expansion in in_play(expansions):
        expansion.set_up(state, deal)

    state.then(*((LayAge(), *DRAFT) if plan.laid_before_draft else (*DRAFT, LayAge())), BeginAge(0))
    return state
