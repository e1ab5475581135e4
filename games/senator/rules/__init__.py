"""The rulebook, a module for each of its parts.

`turn` has the three phases and the game's end, `winning` the consuls and discarding, and `awarding` the veto
and conflicts.
"""
