import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from analyzer.audio.cutter import MAX_BURST_S, Cutter, cut
from analyzer.records import SAMPLE_RATE_HZ as RATE
from analyzer.records import KeyUp
from sample_audio.synthesis import Channel, through_radio
from tests.audio.signals import (
    bursts_of,
    covers,
    hiss,
    join,
    keyed,
    over_hiss,
    said,
    seconds,
    silence,
    tail,
    tone,
)


def hum(audio):
    return over_hiss(
        audio + sum(tone(60 * n, seconds(audio), 0.1 / n**2) for n in range(1, 9)), -65
    )


LINES = {
    "digital silence": lambda audio: audio,
    "hiss": lambda audio: over_hiss(audio, -42),
    "loud hiss": lambda audio: over_hiss(audio, -32),
    "hum": hum,
    "quiet": lambda audio: audio / 60,
    "clipped": lambda audio: np.clip(over_hiss(audio, -60) * 20, -1, 1),
    "offset": lambda audio: audio + 0.2,
}


@pytest.mark.parametrize("line", LINES.values(), ids=LINES)
def test_a_reply_is_a_new_burst_and_a_breath_is_not(line):
    call = join(said("call"), silence(0.3), said("report"))
    first, second = bursts_of(line(join(silence(1), call, silence(0.5), said("reply"), silence(1))))
    reply_s = 1.5 + seconds(call)
    assert covers(first, 1, 1 + seconds(call)) and first.start_s > 0.4
    assert covers(second, reply_s, reply_s + seconds(said("reply")))
    assert first.end_s <= second.start_s
    assert not first.tones and not second.tones


def test_a_long_pause_with_the_key_down_is_not_a_cut():
    keyup = keyed(said("call"), silence(1.4), said("report"))
    assert len(bursts_of(silence(1), keyup, silence(1))) == 1


def test_a_quick_reply_is_cut_where_the_carrier_drops():
    assert len(bursts_of(silence(1), keyed(said("call")), silence(0.2), keyed(said("report")))) == 2


def test_a_squelch_tail_ends_a_keyup_although_the_repeater_stays_up():
    exchange = keyed(said("call"), tail(), silence(0.25), said("report"), tail())
    assert len(bursts_of(silence(1), exchange, silence(1))) == 2


def test_a_new_voice_on_an_open_repeater_is_a_new_keyup():
    exchange = keyed(said("call"), silence(0.6), said("reply"))
    assert len(bursts_of(silence(1), exchange, silence(1))) == 2


def test_a_fade_within_a_word_is_not_a_cut():
    keyup = keyed(said("mayday"))
    keyup[RATE : RATE + round(0.15 * RATE)] = 0
    assert len(bursts_of(silence(1), keyup, silence(1))) == 1


@pytest.mark.parametrize(
    "parts",
    [
        (),
        (silence(0.01),),
        (silence(5),),
        (hiss(8, -30),),
        (silence(1), keyed(silence(0.3)), tail(), silence(1)),
        (silence(1), keyed(silence(6)), tail(), silence(1)),
        (silence(1), np.ones(8), silence(1)),
    ],
    ids=["empty", "a moment", "silence", "hiss", "kerchunk", "dead carrier", "click"],
)
def test_nothing_comes_of_a_channel_where_nobody_spoke(parts):
    assert bursts_of(silence(0), *parts) == []


@pytest.mark.parametrize("noise", ["saw", "pass_alarm", "engine", "siren", "low_air", "hiss"])
def test_a_mayday_no_louder_than_the_scene_reaches_the_recogniser_whole(noise):
    words = join(silence(3), said("mayday"), silence(1))
    channel = Channel(noise, snr_db=-2, shouted=True, overdrive=3)
    bursts = bursts_of(silence(2), through_radio(words, channel, np.random.default_rng(1)))
    [burst] = [b for b in bursts if covers(b, 5, 5 + seconds(said("mayday")))]
    assert np.array_equal(burst.voice, burst.samples)
    assert not any(b.tones for b in bursts)


@pytest.mark.parametrize("quiet_s", [0, 2], ids=["a file of its own", "on a channel"])
def test_a_keyup_so_loud_that_no_voice_stands_out_still_reaches_the_recogniser(quiet_s):
    buried = over_hiss(said("mayday") / 8, -14)
    [burst] = bursts_of(silence(quiet_s), buried, silence(quiet_s))
    assert covers(burst, quiet_s, quiet_s + seconds(buried))


def test_speech_is_heard_over_a_whine_that_never_stops():
    audio = join(silence(40), said("mayday"), silence(3))
    bursts = bursts_of(over_hiss(audio + tone(1000, seconds(audio), 0.3), -50))
    [burst] = [b for b in bursts if len(b.voice)]
    assert covers(burst, 40, 40 + seconds(said("mayday"))) and burst.start_s > 39
    assert not burst.tones


def test_the_recorders_keyups_are_cuts_even_with_no_gap():
    second_s = round(seconds(said("call")), 2)
    keyups = [KeyUp(0, radio_id="7"), KeyUp(second_s, radio_id="8")]
    first, second = bursts_of(said("call"), said("reply"), keyups=keyups)
    assert first.end_s <= second.start_s
    assert second_s <= second.start_s < second_s + 0.03


def test_a_pause_inside_a_known_radios_keyup_is_not_a_cut():
    parts = said("call"), silence(1.5), said("report")
    assert len(bursts_of(*parts, keyups=[KeyUp(0, radio_id="7")])) == 1
    assert len(bursts_of(*parts, keyups=[KeyUp(0)])) == 2


def test_an_endless_transmission_comes_out_whole_in_bounded_pieces():
    audio = keyed(*[said("report"), silence(0.15)] * 42)
    bursts = bursts_of(audio)
    assert len(bursts) > 1 and all(b.end_s - b.start_s <= MAX_BURST_S for b in bursts)
    assert seconds(*(b.voice for b in bursts)) > seconds(audio) - 1


def conversation():
    page = keyed(tone(700, 1), tone(950, 3), silence(0.3), said("reply"))
    return over_hiss(join(silence(3), page, silence(0.5), keyed(said("call")), silence(2)), -70)


@settings(max_examples=3)
@given(st.lists(st.integers(1, 9000), min_size=1, max_size=4).filter(lambda s: sum(s) > 300))
def test_the_size_of_the_blocks_changes_nothing(sizes):
    audio = conversation()
    edges = np.cumsum(sizes * (len(audio) // sum(sizes)))
    whole, pieces = list(cut([audio])), list(cut(np.split(audio, edges)))
    assert len(whole) == 2
    for a, b in zip(whole, pieces, strict=True):
        assert (a.start_s, a.end_s, a.tones) == (b.start_s, b.end_s, b.tones)
        assert np.array_equal(a.samples, audio[round(b.start_s * RATE) : round(b.end_s * RATE)])
        assert np.array_equal(a.voice, b.voice)


def test_a_burst_can_be_heard_while_it_lasts_and_arrives_within_a_second_of_its_end():
    cutter = Cutter()
    assert cutter.push(silence(30)) == [] and cutter.in_progress() is None
    assert cutter.push(said("mayday")) == []
    so_far = cutter.in_progress()
    assert covers(so_far, 30, 30 + seconds(said("mayday")))
    [burst] = cutter.push(silence(0.8))
    assert burst.start_s == pytest.approx(so_far.start_s, abs=0.2)
    assert cutter.in_progress() is None


def test_offsets_carry_on_after_a_flush():
    cutter = Cutter()
    cutter.push(said("call"))
    assert len(cutter.flush()) == 1
    cutter.push(join(silence(5), said("reply")))
    [burst] = cutter.flush()
    assert burst.start_s == pytest.approx(seconds(said("call")) + 5, abs=0.3)
