"""How the listener is doing, for monitoring systems."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from prometheus_client import CONTENT_TYPE_LATEST, CollectorRegistry, ProcessCollector
from prometheus_client import generate_latest as prometheus_text
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, Metric
from prometheus_client.registry import Collector
from starlette.applications import Starlette
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from analyzer.store.live_status import ListenerStatus

_PREFIX = "radio_analyzer_"


def health_app(status: Callable[[], ListenerStatus]) -> Starlette:
    """It shows no radio text and no address's password, since it asks for no key."""
    registry = CollectorRegistry()
    registry.register(_Metrics(status))
    ProcessCollector(registry=registry)

    async def health(_: Request) -> Response:
        problems = status().problems(time.time())
        return JSONResponse(
            {"healthy": not problems, "problems": problems}, 503 if problems else 200
        )

    async def metrics(_: Request) -> Response:
        return Response(prometheus_text(registry), media_type=CONTENT_TYPE_LATEST)

    return Starlette(routes=[Route("/health", health), Route("/metrics", metrics)])


@dataclass(eq=False)
class _Metrics(Collector):
    status: Callable[[], ListenerStatus]

    def collect(self) -> Iterator[Metric]:
        now = self.status()
        healthy = not now.problems(time.time())
        for name, meaning, value in (
            ("healthy", "1 when /health answers 200", healthy),
            ("backlog_transmissions", "Transmissions waiting for their words", now.backlog),
            ("backlog_seconds", "How long the oldest has waited", now.behind_s),
            ("unacknowledged_alerts", "Alerts that nobody has acknowledged", now.unacknowledged),
        ):
            yield GaugeMetricFamily(_PREFIX + name, meaning, value)
        yield CounterMetricFamily(_PREFIX + "worker_crashes", "Transcribers replaced", now.crashes)
        up = GaugeMetricFamily(_PREFIX + "source_up", "1 while a source works", labels=["source"])
        heard = CounterMetricFamily(_PREFIX + "transmissions", "Received", labels=["source"])
        for feed in now.feeds:
            up.add_metric([feed.name], not feed.problem)
            heard.add_metric([feed.name], feed.transmissions)
        paging = GaugeMetricFamily(
            _PREFIX + "receiver_up", "0 while pages to it fail", labels=["receiver"]
        )
        for receiver in now.receivers:
            paging.add_metric([receiver.name], not receiver.problem)
        yield from (up, heard, paging)
