"""Whether `listen` and `analyze` say the same of the whole sample shift."""

import sys

from analyzer.records import SAMPLE_RATE_HZ
from benchmarks.live import harness
from benchmarks.live.harness import PACK, Listening


def main() -> None:
    audio = harness.shift_audio()
    with (
        harness.scratch_home() as environment,
        Listening("-", "--rate", SAMPLE_RATE_HZ, *PACK, environment=environment) as live,
    ):
        live.write(audio)
        live.finish()
    heard = harness.conclusions(live.as_outcome())
    recorded = harness.conclusions(harness.analyze(audio, *PACK))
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
