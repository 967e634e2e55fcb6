import numpy as np
import pytest

from analyzer.audio.decode import decode_bytes
from analyzer.records import SAMPLE_RATE_HZ as RATE
from tests.audio.signals import bursts_of, join, keyed, over_hiss, said, seconds, silence, tone
from tests.sources.saving import save


def digit(low_hz, high_hz, duration_s):
    return join(
        tone(low_hz, duration_s, 0.2) + tone(high_hz, duration_s, 0.25), silence(duration_s)
    )


SIGNALS = {
    "quick call": ("two_tone", (688.3, 953.7), [tone(688.3, 1), tone(953.7, 3)]),
    "neighbours": ("two_tone", (330.5, 349.0), [tone(330.5, 1), tone(349, 3)]),
    "with a gap": ("two_tone", (1500, 800), [tone(1500, 0.7), silence(0.25), tone(800, 0.8)]),
    "all call": ("long", (1122.5,), [tone(1122.5, 8)]),
    "crackled": ("long", (900,), [tone(900, 1.5), silence(0.06), tone(900, 2.5)]),
    "hi-lo": ("warble", (1500, 800), [tone(1500, 0.25), tone(800, 0.25)] * 5),
    "pulses": ("pulsed", (1000,), [tone(1000, 0.25), silence(0.25)] * 6),
    "slow pulses": ("pulsed", (850,), [tone(850, 0.5), silence(0.5)] * 3),
    "keypad": (
        "dtmf",
        (852, 1477, 697, 1209, 697, 1209),
        [digit(852, 1477, 0.08), digit(697, 1209, 0.08), digit(697, 1209, 0.08)],
    ),
    "beep": ("beep", (1200,), [tone(1200, 0.2)]),
}
LINES = {
    "clean": lambda audio: audio,
    "noisy": lambda audio: over_hiss(audio, -26),
    "clipped": lambda audio: over_hiss(np.clip(audio, -0.2, 0.2), -50),
}


@pytest.mark.parametrize("line", LINES.values(), ids=LINES)
@pytest.mark.parametrize(("kind", "frequencies_hz", "parts"), SIGNALS.values(), ids=SIGNALS)
def test_a_tone_is_named_and_never_becomes_words(kind, frequencies_hz, parts, line):
    [burst] = bursts_of(line(join(silence(2), *parts, silence(1))))
    [found] = burst.tones
    assert found.kind == kind
    assert found.frequencies_hz == pytest.approx(frequencies_hz, abs=2)
    assert found.start_s == pytest.approx(2, abs=0.05)
    assert len(burst.voice) == 0


@pytest.mark.parametrize("name", ["page.opus", "page.mp3", "page.m4a"])
@pytest.mark.parametrize("frequencies_hz", [(688.3, 953.7), (1122.5, 832.5), (746.8, 1285.8)])
def test_a_page_holds_through_a_low_rate_codec(tmp_path, name, frequencies_hz):
    first_hz, second_hz = frequencies_hz
    page = join(silence(1), tone(first_hz, 1), tone(second_hz, 3), silence(1))
    saved = save(tmp_path / name, page, rate=16_000, bit_rate=16_000)
    [burst] = bursts_of(decode_bytes(saved.read_bytes(), name))
    [found] = burst.tones
    assert (found.kind, len(burst.voice)) == ("two_tone", 0)
    assert found.frequencies_hz == pytest.approx(frequencies_hz, abs=3)


def test_the_words_of_a_page_are_kept_and_its_tones_silenced():
    stacked = tone(600, 1), tone(900, 3), tone(1100, 1), tone(750, 3)
    [burst] = bursts_of(silence(1), keyed(*stacked, silence(0.1), said("reply")), silence(1))
    assert [tuple(map(round, t.frequencies_hz)) for t in burst.tones] == [(600, 900), (1100, 750)]
    words = round((9.25 - burst.start_s) * RATE)
    assert np.abs(burst.voice[: words - RATE // 10]).max() < 0.05
    assert np.array_equal(burst.voice[words:], burst.samples[words:])


ALARMS = {
    "steady": [tone(2000, 8, 1)],
    "low": [tone(600, 8, 1)],
    "pulsed": [tone(2800, 0.25, 1), silence(0.25)] * 16,
    "hi-lo": [tone(1000, 0.5, 1), tone(1400, 0.5, 1)] * 8,
}


@pytest.mark.parametrize("amplitude", [0.05, 0.15, 0.6])
@pytest.mark.parametrize("alarm", ALARMS.values(), ids=ALARMS)
def test_an_alarm_behind_a_voice_is_no_tone_and_costs_no_words(alarm, amplitude):
    words = join(silence(2.5), said("mayday"), silence(5.5 - seconds(said("mayday"))))
    [burst] = bursts_of(silence(1), keyed(words + amplitude * join(*alarm)), silence(1))
    assert burst.tones == ()
    assert np.array_equal(burst.voice, burst.samples)
