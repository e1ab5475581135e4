import pytest
import pytest_asyncio

from tests.wire.rig import open_rig


@pytest.fixture
async def rig(tmp_path):
    """No process runs yet."""
    async with open_rig(tmp_path) as rig:
        yield rig


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def shared_rig(tmp_path_factory):
    async with open_rig(tmp_path_factory.mktemp("wire")) as rig:
        await rig.start()
        yield rig


@pytest.fixture
def running(shared_rig):
    """A start costs more than most tests, so a file's tests share a process. Each has its own server."""
    already_logged = len(shared_rig.log)
    yield shared_rig
    shared_rig.server.mend()
    log = shared_rig.log[already_logged:]
    print(log)
    assert shared_rig.discord.token not in log
