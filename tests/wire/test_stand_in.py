"""The other tests here prove nothing unless the stand-in is strict and the audit can fail."""

import socket
import subprocess
import sys
from dataclasses import replace

import aiohttp
import pytest

from tests.wire import audit
from tests.wire.panels import Asked
from tests.wire.people import Attempt
from tests.wire.process import confined
from tests.wire.staging import random_game
from tests.wire.standin import Fault
from tests.wire.standin.faces import BUTTON
from tests.wire.standin.interactions import Interaction, Kind


def python(code, folder, environment):
    return subprocess.run(
        [sys.executable, "-c", code], cwd=folder, env=environment, capture_output=True, text=True
    )


def test_a_confined_process_reaches_the_stand_in_and_no_other_port(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as ours, socket.create_server(("127.0.0.1", 0)) as other:
        environment = confined(tmp_path, "token", [ours.getsockname()[1]])
        allowed, barred = (
            python(f"import socket; socket.create_connection({each.getsockname()})", tmp_path, environment)
            for each in (ours, other)
        )
    assert allowed.returncode == 0
    assert "Only the stand-in may be reached" in barred.stderr


def test_a_worker_that_inherits_only_the_path_runs_and_reaches_nothing(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as ours:
        path = confined(tmp_path, "token", [ours.getsockname()[1]])["PYTHONPATH"]
        code = f"import socket; print('running'); socket.create_connection({ours.getsockname()})"
        result = python(code, tmp_path, {"PYTHONPATH": path})
    assert "running" in result.stdout and "Only the stand-in may be reached" in result.stderr


def test_a_process_that_cannot_be_confined_does_not_run(tmp_path):
    result = python("print('running')", tmp_path, confined(tmp_path, "token", []))
    assert result.returncode != 0 and result.stdout == ""


@pytest.fixture
async def post(rig):
    """Calls the stand-in as a bot would. Gives the status and Discord's code."""
    headers = {"Authorization": f"Bot {rig.discord.token}"}
    async with aiohttp.ClientSession(f"http://127.0.0.1:{rig.server.port}", headers=headers) as session:

        async def post(path, **body):
            async with session.post(f"/api/v10{path}", json=body) as response:
                is_json = response.content_type == "application/json"
                return response.status, (await response.json()).get("code") if is_json else None

        yield post


async def test_an_interaction_takes_one_first_response_and_only_in_time(rig, post):
    party = rig.party("duel")
    prompt, late = (Interaction(rig.discord, Kind.COMMAND, party.host.user, party.channel, {}) for _ in "12")
    late.sent_at -= 3.1
    prompt.sent_at += 600

    async def respond(interaction):
        return await post(f"/interactions/{interaction.id}/{interaction.token}/callback", type=5)

    assert [await respond(each) for each in (prompt, prompt, late)] == [
        (200, None),
        (400, 40060),
        (404, 10062),
    ]


async def test_only_a_nonce_keeps_a_retry_from_posting_twice(rig, post):
    channel = rig.party("duel").channel
    path, once = f"/channels/{channel.id}/messages", {"content": "Ave", "nonce": "1", "enforce_nonce": True}
    rig.server.spoil = lambda _: Fault.BAD_GATEWAY
    assert await post(path, **once) == (502, None)
    rig.server.mend()
    assert await post(path, **once) == (200, None)
    assert len(channel.messages) == 1
    await post(path, content="Ave")
    assert len(channel.messages) == 2


async def test_the_audit_finds_a_move_that_is_lost_changed_doubled_or_made_up(rig):
    party = await rig.staged("duel", 1)
    party.staged_moves = 0
    table, moves = await rig.record(party)
    (seat, _), person = random_game(party.game, 2, party.seed)[0], party.host
    given = audit.replay(party, table, moves)[1][Asked(seat, 0)].spellings[0]
    panel = rig.discord.post(rig.discord.direct_channel(person.user), {"content": "Your turn"})
    click = Interaction(rig.discord, Kind.COMPONENT, person.user, panel.channel, {}, panel)
    click.sent_at += 600
    click.respond({"type": 7, "data": {"content": "Your move is in"}}, [])
    right = Attempt(Asked(seat, 0), given, click)

    def complaints(*attempts):
        person.attempts = attempts
        return " ".join(audit.wrong_moves(party, table, moves))

    assert complaints(right) == ""
    assert "stored as []" in complaints(right, replace(right, question=Asked(seat, 1)))
    assert "confirmed as [('Colosseum',)]" in complaints(replace(right, said=("Colosseum",)))
    assert "confirmed 2 times" in complaints(right, right)
    assert "nobody gave" in complaints()
    assert audit.without_a_panel(party, table) != []


@pytest.mark.parametrize(
    ("label", "is_it"),
    [
        ("Move 5 → 6 (+1 …)", True),
        ("Move 5 …", True),
        ("Move 5 → 61", False),
        ("Move 4 …", False),
        ("", False),
    ],
)
def test_the_audit_reads_through_a_labels_worth_and_its_clipping_and_no_further(label, is_it):
    assert audit.is_among((label,), [("Move 5 → 6",)]) == is_it


async def test_the_audit_finds_a_dm_or_a_mention_that_came_twice(rig):
    party, discord = rig.party("duel"), rig.discord
    user = party.host.user
    button = {"type": BUTTON, "style": 1, "label": "Pass", "custom_id": "pick:game:0:7:pass"}
    call = button | {"label": "Take my turn", "custom_id": "panel:game:0:0:turn"}
    found = []
    for _ in range(2):
        discord.post(discord.direct_channel(user), {"components": [button]})
        discord.post(party.channel, {"content": f"<@{user.id}> Your turn.", "components": [call]})
        discord.post(party.channel, {"content": f"<@{user.id}>"})
        found.append(len(audit.duplicate_notices(party)))
    assert found == [0, 3]
