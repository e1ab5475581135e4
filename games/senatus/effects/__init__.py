"""What cards do. A kind of effect is one class, with its data, its rules text and its behaviour.

Importing a module here enrols its classes as words of the card file, in snake case; `goals` does the same for
agendas. A new kind is a frozen dataclass with a `text` method and one of these bases:

- `Effect`, with `happen`.
- `Choice`, with `options`, from the public board alone, and `take`. An option of a new type needs a label in
  `words/labels.py`.
- `RoutineChoice`, with those and `is_routine`: when there is nothing worth asking.
- `Lasting`, with nothing more. The rules that it bends look it up with `Board.abilities`.

Every chain of effects ends, because each link uses something up: a card from a deck, an out-of-turn card, or
a lasting effect's one use in the turn. A new kind must keep to that.
"""

from games.senatus.effects import compound, flags, hands, influence, lasting, senate, standing, tracks
from games.senatus.effects.base import AnyEffect, Choice, Choose, Effect, rules_text, steps_of

__all__ = [
    "AnyEffect", "Choice", "Choose", "Effect", "compound", "flags", "hands", "influence", "lasting",
    "rules_text", "senate", "standing", "steps_of", "tracks",
]  # fmt: skip
