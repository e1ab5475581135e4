"""Shares out a test's cases between `make test` and `make test-slow`."""

import pytest


def slow_except(cases, *quick):
    """Parameters from cases by name. A case that is a tuple gives several arguments."""
    assert cases.keys() >= set(quick)
    return [
        pytest.param(
            *(case if isinstance(case, tuple) else [case]),
            id=name,
            marks=() if name in quick else pytest.mark.slow,
        )
        for name, case in cases.items()
    ]
