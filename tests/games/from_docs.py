"""The example game of docs/adding-a-game.md, run from the page itself."""

import re
import sys
from pathlib import Path
from types import ModuleType

PAGE = Path(__file__).parents[2] / "docs" / "adding-a-game.md"

_module = sys.modules["games.laurels"] = ModuleType("games.laurels")
exec(re.search("```python\n(.*?)```", PAGE.read_text(encoding="utf-8"), re.S)[1], vars(_module))

LAURELS = _module.GAME
