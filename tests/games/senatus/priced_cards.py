"""Small cards whose worth is easy to work out on paper."""

from tests.games.senatus.scenes import ANN, give, table

CARDS = """
    [[augurs]]
    name = "Fork"
    effects = [{ do = "either", effects = [
        { do = "points", amount = 2 },
        { do = "replace_influence", count = 1, from = "factions" },
    ] }]

    [[augurs]]
    name = "Perch"
    flags = ["seat 3"]
    effects = [{ do = "points", amount = 2 }]
    corruption = 1

    [[augurs]]
    name = "Fine"
    effects = [
        { do = "either", effects = [{ do = "discard", count = 2 }, { do = "points", amount = -5 }] },
        { do = "points", amount = 9 },
    ]

    [[augurs]]
    name = "Ballot Box"
    flags = ["vote"]

    [[augurs]]
    name = "Bench"
    effects = [{ do = "either", effects = [
        { do = "fill_empty_seat", cubes = 1 },
        { do = "points", amount = 4 },
    ] }]

    [[augurs]]
    name = "Sweep"
    effects = [{ do = "remove_influence", count = 3, from = "artifex", whose = "anyone", up_to = true }]
"""


def about_to_play(card):
    state = table(more=CARDS)
    give(state, ANN, card)
    return state
