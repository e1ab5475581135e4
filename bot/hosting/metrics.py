"""A reading, in Prometheus's terms."""

from collections.abc import Iterator, Mapping

from prometheus_client import CollectorRegistry, Metric, ProcessCollector, generate_latest
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily
from prometheus_client.registry import Collector

from bot.hosting.health import Reading
from bot.services import Services


def exposition(reading: Reading, services: Services) -> bytes:
    registry = CollectorRegistry()
    registry.register(_Figures(reading, services))
    ProcessCollector(registry=registry)
    return generate_latest(registry)


class _Figures(Collector):
    def __init__(self, reading: Reading, services: Services) -> None:
        self._reading = reading
        self._services = services

    def collect(self) -> Iterator[Metric]:
        reading, census, services = self._reading, self._reading.census, self._services
        yield _gauges("up", "Whether a check passes.", "check", reading.checks | {"api": reading.api_answers})
        yield _gauge("servers", "Servers that this process hears.", reading.servers)
        yield _gauge("shards_connected", "Of this process's shards.", reading.shards_connected)
        if reading.gateway_latency is not None:
            yield _gauge("gateway_latency_seconds", "Of a heartbeat.", reading.gateway_latency)
        yield _gauge("deliveries_in_hand", "Games that this process is seeing to.", reading.in_hand)
        if census:
            yield _gauges("games", "Stored games.", "status", census.games)
            yield _gauge("deliveries_overdue", "Games that wait to be seen to.", census.overdue)
            yield _gauge("delivery_delay_seconds", "Of the game that is most overdue.", reading.delay)
        yield CounterMetricFamily(
            "senatus_downtime_seconds", "For which all clocks stood still.", services.keeper.now().downtime
        )
        yield CounterMetricFamily("senatus_interactions", "Commands, taps and forms.", services.interactions)
        calls = CounterMetricFamily(
            "senatus_discord_calls", "By outcome, which for a refusal is Discord's code.", labels=["outcome"]
        )
        for outcome, count in services.outages.calls.items():
            calls.add_metric([outcome], count)
        yield calls


def _gauge(name: str, meaning: str, value: float) -> Metric:
    return GaugeMetricFamily(f"senatus_{name}", meaning, value)


def _gauges(name: str, meaning: str, label: str, values: Mapping[str, float]) -> Metric:
    family = GaugeMetricFamily(f"senatus_{name}", meaning, labels=[label])
    for key, value in values.items():
        family.add_metric([key], value)
    return family
