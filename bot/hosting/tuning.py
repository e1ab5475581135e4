"""Settings of the interpreter that keep clicks quick while pictures are drawn."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def importing() -> Iterator[None]:
    """Imports make next to no garbage, yet the collector would walk all that they have built, many times."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def tune_interpreter() -> None:
    """Call it once everything is imported."""
    # Each database call and each reply waits this long for the drawing thread. The default is 5 ms.
    sys.setswitchinterval(0.001)
    # A full collection would otherwise walk every imported object, which stops the loop for 50 ms or more.
    gc.collect()
    gc.freeze()
