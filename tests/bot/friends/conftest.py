import pytest

from tests.bot.weeks import DAY


@pytest.fixture
def sweep_seconds():
    return DAY
