import numpy as np
import pytest

from analyzer.records import SAMPLE_RATE_HZ as RATE
from tests.audio.signals import bursts_of, join, keyed, over_hiss, said, silence

# Opcode, argument, unit, CRC, status and parity. The first is the protocol's well-known example.
KEYUP_ID = "01 80 1234 2E3E 00 6580A862DD8808"


def packet(payload):
    """The same layout for any payload, built apart from the decoder."""
    data, crc = bytes.fromhex(payload), 0
    for bit in np.unpackbits(np.frombuffer(data, np.uint8), bitorder="little"):
        crc = ((crc << 1) ^ (0x1021 if (crc >> 15) ^ int(bit) else 0)) & 0xFFFF
    data += (int(f"{crc:016b}"[::-1], 2) ^ 0xFFFF).to_bytes(2, "little") + b"\0"
    number = int.from_bytes(data, "little")
    parity = (number ^ number << 2 ^ number << 5 ^ number << 6) % 2**56
    return (data + parity.to_bytes(7, "little")).hex()


def chirp(block, flipped=(), clock=1.0):
    bits = np.unpackbits(np.frombuffer(bytes.fromhex(block), np.uint8), bitorder="little")
    sent = bits.reshape(16, 7).T.ravel()
    sent[list(flipped)] ^= 1
    head = np.unpackbits(np.frombuffer(bytes.fromhex("55" * 7 + "07092A446F"), np.uint8))
    cycles = 1 + 0.5 * (np.diff(np.concatenate([[0], head, sent])) != 0)
    at_bit = np.arange(0, len(cycles), 1200 * clock / RATE)
    phase = np.interp(at_bit, np.arange(len(cycles) + 1), np.append(0, np.cumsum(cycles)))
    return 0.3 * np.sin(2 * np.pi * phase)


def signals(audio):
    return [(t.kind, t.radio_id) for burst in bursts_of(audio) for t in burst.tones]


def test_the_test_encoder_gives_the_known_packet():
    assert bytes.fromhex(packet("01801234")) == bytes.fromhex(KEYUP_ID)


def test_a_keyup_id_stays_with_its_words_and_is_kept_from_the_recogniser():
    [burst] = bursts_of(silence(1), keyed(chirp(KEYUP_ID), silence(0.3), said("call")), silence(1))
    assert [(t.kind, t.radio_id) for t in burst.tones] == [("mdc_id", "1234")]
    assert np.abs(burst.voice[: round((1.5 - burst.start_s) * RATE)]).max() < 0.05
    assert np.abs(burst.voice).max() > 0.3


def test_an_emergency_button_needs_no_words():
    [burst] = bursts_of(silence(1), chirp(packet("0080BEEF")), silence(1))
    assert [(t.kind, t.radio_id) for t in burst.tones] == [("mdc_emergency", "BEEF")]
    assert len(burst.voice) == 0


@pytest.mark.parametrize(
    "audio",
    [
        -chirp(KEYUP_ID),
        chirp(KEYUP_ID) / 100,
        np.sign(chirp(KEYUP_ID)) / 2,
        np.diff(chirp(KEYUP_ID)),
        chirp(KEYUP_ID, clock=1.0005),
        chirp(KEYUP_ID, flipped=[3, 4, 5, 40]),
        over_hiss(join(silence(1), chirp(KEYUP_ID), silence(1)), -16),
    ],
    ids=["inverted", "quiet", "clipped", "tilted", "fast clock", "bit errors", "noisy"],
)
def test_a_packet_survives_the_channel(audio):
    assert signals(join(silence(1.003), audio, silence(1))) == [("mdc_id", "1234")]


def test_a_packet_that_fails_its_crc_raises_nothing():
    assert signals(join(silence(1), chirp(packet("00801234"), range(0, 60, 2)), silence(1))) == []


def test_dispatch_acknowledging_an_emergency_is_not_another_emergency():
    assert bursts_of(silence(1), chirp(packet("20001234")), silence(1)) == []
