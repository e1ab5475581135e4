"""Settings of the interpreter that keep clicks quick while pictures are drawn."""

import gc
import sys


def tune_interpreter() -> None:
    """Call it once everything is imported."""
    # Each database call and each reply waits this long for the drawing thread. The default is 5 ms.
    sys.setswitchinterval(0.001)
    # A full collection would otherwise walk every imported object, which stops the loop for 50 ms or more.
    gc.collect()
    gc.freeze()
