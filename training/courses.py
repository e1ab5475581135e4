"""Each game's usual course."""

from dataclasses import replace

from games.duel import strong as duel
from games.registry import GAMES
from games.senator import strong as senator
from training.course import Course

# In training, Senator also tries the answers that its search leaves out.
_UNPRUNED = replace(senator.STRATEGY, tree=replace(senator.TREE, moves=senator.every_move))
# Duel keeps its whims to the end.
_WHIMSICAL = replace(duel.STRATEGY, tree=replace(duel.TREE, keeps_up_appearances=False))

TRAINED = GAMES | {
    "duel": replace(GAMES["duel"], strategy=_WHIMSICAL),
    "senator": replace(GAMES["senator"], strategy=_UNPRUNED),
}

COURSES = {
    "senator": Course(
        first_games=400, rounds=150, games_a_round=40, memory=1000, trace=0.8, seats=(3, 4, 4, 4, 5)
    ),
    "senators": Course(
        first_games=16000,
        rounds=0,
        games_a_round=0,
        memory=16000,
        reviews=12,
        trace=0.6,
        searching=0,
        seats=(3, 4, 4, 4, 5),
        options=(
            {},
            {},
            {},
            {"support": "true"},
            {"edition": "later"},
            {"support": "true", "edition": "later"},
        ),
    ),
    "duel": Course(
        first_games=1000,
        rounds=185,
        games_a_round=200,
        warm_up=100,
        memory=14000,
        trace=0.7,
        layers=(96, 32),
        decay=0.3,
        specialists=0.05,
        seats=(2,),
        options=(
            *[{}] * 7,
            *[{"agora": "false"}] * 5,
            {"pantheon": "true"},
            {"agora": "false", "pantheon": "true"},
        ),
    ),
}
