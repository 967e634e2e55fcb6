"""A listener with the usual parts, from its settings."""

import os
import sys
from contextlib import ExitStack, closing
from dataclasses import replace
from functools import partial
from threading import Event

from analyzer.alerts.receivers import open_receivers
from analyzer.audio.tones import warm_up
from analyzer.errors import ConfigError
from analyzer.pipeline.files import broker_url, open_transcriber
from analyzer.pipeline.live.desk import Desk, Observer
from analyzer.pipeline.live.feeds import Input
from analyzer.pipeline.live.health import health_app
from analyzer.pipeline.live.listener import Listener
from analyzer.pipeline.live.settings import Settings, SourceSettings, default_file
from analyzer.pipeline.live.spotting import SpotIn
from analyzer.pipeline.live.worker import WorkerPlan
from analyzer.protocols.load import load_pack
from analyzer.sources.inputs import InputOptions, find_inputs
from analyzer.sources.live.choose import choose_source
from analyzer.sources.live.network import parse_address, serving
from analyzer.sources.times import find_zone
from analyzer.speech.recognizer import Recognizer
from analyzer.speech.spotter import Spotter
from analyzer.store.database import Store
from analyzer.store.packs import keep_pack
from analyzer.store.recordings import shared_timeline

_REMOTE_LANES = 16


def choose_inputs(settings: Settings) -> list[Input]:
    if not settings.sources:
        raise ConfigError(f"Nothing to listen to. Name a source, or list some in {default_file()}")
    written = [each.source for each in settings.sources]
    if len(set(written)) < len(written):
        raise ConfigError("A source is named twice")
    inputs: list[Input] = []
    for own in settings.sources:
        chosen = _choose_input(own, settings)
        namesakes = sum(each.source.name == chosen.source.name for each in inputs)
        chosen = replace(chosen, number=namesakes + 1)
        if len(written) > 1:  # or their turns would be taken for one conversation
            chosen = replace(chosen, channel=chosen.channel or chosen.name)
        inputs.append(chosen)
    return inputs


def _choose_input(own: SourceSettings, settings: Settings) -> Input:
    timezone = own.timezone or settings.timezone
    options = InputOptions(timezone=timezone, name_pattern=own.name_pattern)
    list(find_inputs([], options))  # which refuses a wrong pattern now, not at the first call
    source = choose_source(own.source, own.rate or settings.rate, settings.api_key, options)
    return Input(source, find_zone(timezone), own.channel or settings.channel, own.quiet_limit_s)


def listen(
    settings: Settings,
    inputs: list[Input],
    observer: Observer,
    stopping: Event,
    timeline: str | None = None,
) -> None:
    """A `timeline` of its own keeps the traffic apart from the department's, as a demo must be."""
    # The spotter takes Python's lock many times a window, and would wait 5 ms for it each time.
    sys.setswitchinterval(0.0005)
    pack = load_pack(settings.protocol)
    receivers = open_receivers(settings.notify)
    metrics = parse_address(settings.metrics) if settings.metrics else None
    plan = WorkerPlan(
        partial(open_transcriber, settings.model, live=True),
        partial(Recognizer, settings.model),
        pack.hints(),
        lanes=_REMOTE_LANES if broker_url() else os.cpu_count() or 1,
    )
    with closing(Store()) as store, ExitStack() as servers:
        with store.write() as db:
            pack_id = keep_pack(db, pack)
        timeline = timeline or shared_timeline(pack.name)
        desk = Desk(store, pack, pack_id, timeline, observer, stopping=stopping)
        listener = Listener(desk, inputs, plan, _open_spotter, receivers, settings.repeat_s)
        if metrics:
            servers.enter_context(serving(health_app(lambda: listener.status), metrics))
        listener.run()


def _open_spotter() -> SpotIn:
    warm_up()  # or the first transmission would wait for it
    return Spotter().spot
