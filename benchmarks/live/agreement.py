"""Whether `listen` and `analyze` say the same of the whole sample shift."""

import json
import subprocess
import sys
from pathlib import Path

from analyzer.records import SAMPLE_RATE_HZ, Samples
from benchmarks.live import harness
from benchmarks.live.harness import PACK, Json, Listening


def analyze(samples: Samples, *options: str) -> Json:
    with harness.scratch_home() as environment:
        path = Path(environment["RADIO_ANALYZER_HOME"], "recorded.wav")
        path.write_bytes(harness.as_wav(samples))
        command = [sys.executable, "-m", "analyzer", "analyze", str(path), "--json", *options]
        outcome: Json = json.loads(subprocess.check_output(command, env=environment))
    return outcome


def main() -> None:
    audio = harness.shift_audio()
    with (
        harness.scratch_home() as environment,
        Listening("-", "--rate", SAMPLE_RATE_HZ, *PACK, environment=environment) as live,
    ):
        live.write(audio)
        live.finish()
    heard = harness.conclusions(live.as_outcome())
    recorded = harness.conclusions(analyze(audio, *PACK))
    print("| | Live | Recorded | The same |\n|---|---|---|---|")
    for name in recorded:
        same = [each for each in heard[name] if each in recorded[name]]
        print(f"| {name.capitalize()} | {len(heard[name])} | {len(recorded[name])} | {len(same)} |")
        for side, own in (("live", heard[name]), ("recorded", recorded[name])):
            for each in (each for each in own if each not in same):
                print(f"only {side}: {each}", file=sys.stderr)
    sys.exit(heard != recorded)


if __name__ == "__main__":
    main()
