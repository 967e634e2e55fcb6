"""Whether live listening is set up soundly. Nothing is opened, and nobody is paged."""

import time
from collections.abc import Iterator
from typing import Literal

from analyzer.alerts.receivers import open_receivers
from analyzer.errors import AnalyzerError
from analyzer.pipeline.live.settings import Settings, load_settings
from analyzer.pipeline.live.start import choose_inputs
from analyzer.protocols.load import load_pack
from analyzer.sources.live.device import list_devices
from analyzer.store.database import Store
from analyzer.store.live_status import load_status

Check = tuple[str, Literal["ok", "unused", "failed"], str]
"""What was checked, how it stands, and why."""


def check_live(store: Store) -> Iterator[Check]:
    yield _devices()
    try:
        settings = load_settings()
    except AnalyzerError as error:
        yield "Live settings", "failed", str(error)
    else:
        yield _sources(settings)
        yield _receivers(settings)
    yield _listener(store)


def _devices() -> Check:
    try:
        names = [device.name for device in list_devices()]
    except AnalyzerError as error:  # a failure only if a source needs one, which is checked next
        return "Sound inputs", "unused", str(error)
    return "Sound inputs", "ok" if names else "unused", ", ".join(names) or "none found"


def _sources(settings: Settings) -> Check:
    if not settings.sources:
        return "Live sources", "unused", "none in listen.yaml"
    try:
        load_pack(settings.protocol)
        return "Live sources", "ok", ", ".join(each.name for each in choose_inputs(settings))
    except AnalyzerError as error:
        return "Live sources", "failed", str(error)


def _receivers(settings: Settings) -> Check:
    try:
        names = ", ".join(receiver.name for receiver in open_receivers(settings.notify))
    except AnalyzerError as error:
        return "Notifications", "failed", str(error)
    if not names:
        return "Notifications", "unused", "none set up; alerts show on screen only"
    return "Notifications", "ok", f"{names}; try them with `radio-analyzer alerts test`"


def _listener(store: Store) -> Check:
    with store.read() as db:
        status = load_status(db)
    if status is None or status.stopped:
        return "Listener", "unused", "not running"
    if problems := status.problems(time.time()):
        return "Listener", "failed", " ".join(problems)
    return "Listener", "ok", f"running on {status.host}"
