"""Each game's usual course."""

from dataclasses import replace

from games.registry import GAMES
from games.senator import strong as senator
from training.course import Course

# In training, Senator also tries the answers that its search leaves out.
_UNPRUNED = replace(senator.STRATEGY, tree=replace(senator.TREE, moves=senator.every_move))

TRAINED = GAMES | {"senator": replace(GAMES["senator"], strategy=_UNPRUNED)}

COURSES = {
    "senator": Course(
        first_games=400, rounds=150, games_a_round=40, memory=1000, trace=0.8, seats=(3, 4, 4, 4, 5)
    ),
    "senators": Course(
        first_games=4000,
        rounds=0,
        games_a_round=0,
        memory=4000,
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
        first_games=2000,
        rounds=1,
        games_a_round=1000,
        memory=3000,
        reviews=10,
        trace=0.7,
        searching=0.9,
        seats=(2,),
        options=(
            *[{}] * 4,
            *[{"agora": "false"}] * 4,
            {"pantheon": "true"},
            {"agora": "false", "pantheon": "true"},
        ),
    ),
}
