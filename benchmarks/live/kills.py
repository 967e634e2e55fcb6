"""What survives `kill -9` at random moments, while calls are uploaded and the webhook fails."""

import argparse
import random
import signal
import time
from collections import Counter
from contextlib import closing, suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from threading import Timer

import httpx

from analyzer.store.database import Store, sqlite_url
from analyzer.store.live_alarms import load_alarms
from analyzer.store.traffic import load_transmissions
from benchmarks.live import harness
from benchmarks.live.harness import KEY, MAYDAY_S, PACK, Hook, Listening

_STARTS_S = (55, MAYDAY_S, 110)  # each of one transmission in the sample shift
_APART_S = 150  # so that no two maydays are taken for one


@dataclass(frozen=True)
class Tally:
    calls: int
    calls_stored_once_with_words: int
    maydays: int
    mayday_alerts: int
    mayday_alerts_paged: int
    last_exit_status: int


def survive(kills: int, rng: random.Random) -> Tally:
    """The last run is stopped with Ctrl-C as soon as its calls are accepted."""
    wavs = [harness.as_wav(harness.shift_audio(at_s - 0.5, at_s + 3.8)) for at_s in _STARTS_S]
    rounds = kills + 1
    first_s = time.time() - _APART_S * rounds
    calls = [
        (wav, first_s + _APART_S * turn + 9 * n, turn + 1)
        for turn in range(rounds)
        for n, wav in enumerate(wavs)
    ]
    port, accepted = harness.free_port(), 0
    with harness.scratch_home() as environment, Hook() as hook, httpx.Client() as client:
        options = (f"rdio://127.0.0.1:{port}", "--api-key", KEY, "--notify", hook.url, *PACK)
        for turn in range(1, rounds + 1):
            hook.status = 200 if turn == rounds else rng.choice([200, 503])
            with Listening(*options, environment=environment) as live:
                killer = Timer(rng.uniform(0.05, 2), live.process.kill)
                if turn < rounds:
                    killer.start()
                with suppress(httpx.TransportError):
                    # From the last that was accepted, as a recorder that missed the reply would.
                    for number in range(max(0, accepted - 1), turn * len(wavs)):
                        if harness.upload(client, port, *calls[number]) == 200:
                            accepted = number + 1
                if turn < rounds:
                    killer.join()
                live.process.send_signal(signal.SIGINT)
                status = live.finish()
        path = Path(environment["RADIO_ANALYZER_HOME"], "radio.db")
        with closing(Store(sqlite_url(path))) as store, store.read() as db:
            traffic, alarms = load_transmissions(db), load_alarms(db)
    stored = Counter(each.heard.source for each in traffic)
    whole = [each for each in traffic if each.heard.speech.text and stored[each.heard.source] == 1]
    keys = {alarm.alert.key for alarm in alarms if "mayday" in alarm.alert.kind}
    paged = keys.intersection(page["key"] for page in hook.pages)
    return Tally(len(calls), len(whole), rounds, len(keys), len(paged), status)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=10)
    kills = parser.parse_args().kills
    print(f"| After {kills} kills | |\n|---|---|")
    for name, count in asdict(survive(kills, random.Random(1))).items():
        print(f"| {name.replace('_', ' ').capitalize()} | {count} |")


if __name__ == "__main__":
    main()
