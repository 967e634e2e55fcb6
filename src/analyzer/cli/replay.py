"""A recording played as if it were on the air, for `demo --live`."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing, contextmanager
from pathlib import Path
from threading import Event
from uuid import uuid4

import sqlalchemy as sa

from analyzer.cli.ticker import Ticker
from analyzer.pipeline.live.feeds import Input
from analyzer.pipeline.live.settings import Settings
from analyzer.pipeline.live.start import listen
from analyzer.sources.live.stream import ReplaySource
from analyzer.sources.times import find_zone
from analyzer.store.database import Store
from analyzer.store.live_alarms import acknowledge
from analyzer.store.tables import alerts


@contextmanager
def replaying(path: Path, from_s: float, protocol: str) -> Iterator[None]:
    """Play it in the background, on a timeline of its own and with no receivers."""
    inputs = [Input(ReplaySource(path, from_s), find_zone(None))]
    stopping, timeline = Event(), f"recording:replay-{uuid4().hex}"
    with Ticker(False, stopping) as ticker, ThreadPoolExecutor(1) as background:
        run = background.submit(
            listen, Settings(protocol=protocol), inputs, ticker, stopping, timeline
        )
        try:
            while not ticker.is_ready:
                if wait([run], 0.1).done:
                    run.result()
            yield
        finally:
            stopping.set()
        run.result()
    # A made-up mayday must not be left sounding on the department's dashboard.
    with closing(Store()) as store, store.write() as db:
        for key in db.scalars(sa.select(alerts.c.key).where(alerts.c.timeline == timeline)).all():
            acknowledge(db, key, "the end of the demo")
