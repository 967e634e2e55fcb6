"""Alarms raised by real recordings, through the cutter, the recogniser and the rules."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from analyzer.audio.cutter import cut
from analyzer.audio.decode import decode_bytes
from analyzer.protocols.load import load_pack
from analyzer.records import SAMPLE_RATE_HZ, Heard, Samples
from analyzer.rules.engine import judge
from analyzer.sources.media import MEDIA_SUFFIXES
from analyzer.speech.recognizer import Recognizer
from benchmarks.speech.tables import print_table

_KINDS = ("mayday", "possible_mayday", "distress", "emergency_traffic", "evacuation")


def report(folders: Sequence[Path]) -> None:
    recognizer = Recognizer()
    rows = [_row(recognizer, folder) for folder in folders]
    print_table(("folder", "minutes", "transmissions with words", *_KINDS), rows)


def recordings_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.suffix.lower() in MEDIA_SUFFIXES)


def _row(recognizer: Recognizer, folder: Path) -> list[object]:
    pack = load_pack("general")
    lengths_s: list[float] = []
    alerts: Counter[str] = Counter()
    spoken = 0
    for path, speech in recognizer.hear_all(_voices(folder, lengths_s), pack.hints()):
        spoken += bool(speech.text)
        for alert in judge(pack, [Heard(1, 0.0, speech)], ()).alerts:
            alerts[alert.kind] += 1
            print(f"{alert.kind} in {path.name}: {speech.text!r} {speech.spots}")
    return [folder.name, round(sum(lengths_s) / 60), spoken, *(alerts[kind] for kind in _KINDS)]


def _voices(folder: Path, lengths_s: list[float]) -> Iterator[tuple[Path, Samples]]:
    for path in recordings_in(folder):
        samples = decode_bytes(path.read_bytes(), path.name)
        lengths_s.append(len(samples) / SAMPLE_RATE_HZ)
        yield from ((path, burst.voice) for burst in cut([samples]))
