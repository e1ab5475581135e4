"""What cards do. A kind of effect is one class, with its data, its rules text and its behaviour.

Importing a module here enrols its classes as words of the card file.
"""

from games.senatus.effects import compound, flags, hands, influence, senate, standing, tracks
from games.senatus.effects.base import AnyEffect, Choice, Choose, Effect, rules_text, steps_of

__all__ = [
    "AnyEffect", "Choice", "Choose", "Effect", "compound", "flags", "hands", "influence", "rules_text",
    "senate", "standing", "steps_of", "tracks",
]  # fmt: skip
