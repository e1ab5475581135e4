"""The figures of a run, from what the stand-in saw."""

import math
from collections import defaultdict
from enum import Enum
from statistics import fmean

from tests.wire import audit
from tests.wire.panels import asked, shows_final_score
from tests.wire.party import Party
from tests.wire.people import Attempt
from tests.wire.rig import Rig


class Step(Enum):
    PASSES = "when the turn passes"
    SEALED = "for a sealed answer, or a move that asks several players at once"
    PUBLIC = "for a step within a turn that adds to the public log"
    PRIVATE = "for any other step within a turn"


def speed(rig: Rig, parties: list[Party], start: float, stop: float) -> dict[str, object]:
    """A tap that is never acknowledged, or never answered, counts as infinitely slow."""
    attempts = [attempt for party in parties for attempt in party.attempts]
    receipts = [reply for each in attempts if (reply := each.confirmation) and not asked(reply.face)]
    taps = [tap for tap in rig.discord.interactions.values() if start <= tap.sent_at < stop]
    answers = [each.interaction for each in attempts if start <= each.interaction.sent_at < stop]
    acknowledged = [(tap.acknowledged_at or math.inf) - tap.sent_at for tap in taps]
    updated = [(tap.replies[0].at if tap.replies else math.inf) - tap.sent_at for tap in answers]
    calls = [call for call in rig.server.calls if call.is_rate_limited and start <= call.at < stop]
    seconds = stop - start
    return {
        "Turns completed a second": f"{sum(start <= reply.at < stop for reply in receipts) / seconds:.1f}",
        "Taps a second": f"{len(taps) / seconds:.1f}",
        "Taps that failed": acknowledged.count(math.inf),
        "Acknowledged, ms: median, p99": _milliseconds(acknowledged, 0.5, 0.99),
        "Panel updated, ms: median, p95": _milliseconds(updated, 0.5, 0.95),
        "Rate-limited calls a second": f"{len(calls) / seconds:.1f}",
        "… refused as over a limit": sum(call.was_over_the_limit for call in calls),
    }


async def calls_by_step(rig: Rig, parties: list[Party]) -> dict[str, object]:
    """A call is charged to the latest answer in its game. A game's last move, told to all, is left out."""
    times, counts, delays = defaultdict(list), defaultdict(list), []
    for call in rig.server.calls:
        if not call.was_over_the_limit:
            times[call.channel_id].append(call.at)
    for party in parties:
        _, stored = audit.replay(party, *await rig.record(party))
        calls = [at for channel_id in party.channel_ids for at in times[channel_id]]
        moves = sorted((each for each in party.attempts if each.confirmation), key=_sent_at)
        for move, until in zip(moves, [*map(_sent_at, moves[1:]), math.inf], strict=False):
            if not shows_final_score(move.confirmation.face):
                step = _kind_of(stored[move.question])
                charged = [at for at in calls if _sent_at(move) <= at < until]
                counts[step].append(len(charged))
                if step is Step.PASSES:
                    delays.append(max(charged, default=math.inf) - _sent_at(move))
    return {
        "Last call when the turn passes, ms: median, p95": _milliseconds(delays, 0.5, 0.95),
        **{f"Calls {step.value}: mean, most": _mean_and_most(counts[step]) for step in Step},
    }


def pictures(rig: Rig, start: float) -> dict[str, object]:
    calls = [call for call in rig.server.calls if call.at >= start and not call.was_over_the_limit]
    uploads = [upload for call in calls for upload in call.uploads]
    return {
        "Pictures uploaded": len(uploads),
        "… distinct": len({(upload.size, upload.checksum) for upload in uploads}),
        "… largest, KB": round(max((upload.size for upload in uploads), default=0) / 1000),
    }


def _kind_of(move: audit.Stored) -> Step:
    if move.is_sealed or len(move.asked_after) > 1:
        return Step.SEALED
    if move.asked_after != move.asked_before:
        return Step.PASSES
    return Step.PUBLIC if move.is_public else Step.PRIVATE


def _sent_at(attempt: Attempt) -> float:
    return attempt.interaction.sent_at


def _milliseconds(seconds: list[float], *ranks: float) -> str:
    ordered = sorted(seconds) or [math.inf]
    picked = [ordered[math.ceil(rank * len(ordered)) - 1] for rank in ranks]
    return ", ".join("never" if each == math.inf else f"{each * 1000:.0f}" for each in picked)


def _mean_and_most(counts: list[int]) -> str:
    return f"{fmean(counts):.2f}, {max(counts)} (of {len(counts):,})" if counts else "no such step"
