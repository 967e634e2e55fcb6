"""MDC-1200, the chirp with which an analogue radio sends its ID or its emergency button.

It is 1200 bit/s: a bit that repeats the last is one cycle of 1200 Hz, and one that differs is a
cycle and a half of 1800 Hz. So the wave's phase at each bit's end is the bit itself.
"""

import numpy as np
import soxr
from numpy.typing import NDArray

from analyzer.records import SAMPLE_RATE_HZ, Samples, Tone, ToneKind

_BITS_PER_S = 1200
_PER_BIT = 8  # samples
_RATE_HZ = _BITS_PER_S * _PER_BIT
_SYNC = np.array([int(bit) * 2 - 1 for bit in f"{0x07092A446F:040b}"])
_BLOCK_BITS = 112
_PACKET_BITS = len(_SYNC) + _BLOCK_BITS
_PARITY_TAPS = (0, 2, 5, 6)
_KINDS: dict[int, ToneKind] = {0x00: "mdc_emergency", 0x01: "mdc_id"}
_LONGEST_PREAMBLE_BITS = 400

_OFFSETS = np.arange(-_PER_BIT, _PER_BIT + 1)
_MATCHED_FILTER = (
    np.cos(np.pi * _OFFSETS / (2 * _PER_BIT)) * np.exp(2j * np.pi * 1500 * _OFFSETS / _RATE_HZ)
).astype(np.complex64)


def find_mdc(samples: Samples) -> tuple[list[Tone], list[tuple[float, float]]]:
    """The IDs and emergencies whose CRC holds, and the span in seconds of every valid packet."""
    if len(samples) < SAMPLE_RATE_HZ * (_PACKET_BITS + 4) / _BITS_PER_S:
        return [], []
    audio = np.pad(soxr.resample(samples, SAMPLE_RATE_HZ, _RATE_HZ, "LQ"), (0, 2 * _PER_BIT))
    signal = np.convolve(audio, _MATCHED_FILTER, "same")
    tones, spans_s, free = [], [], 0
    for start, carrier in _syncs(signal):
        if start < free:
            continue
        bits = (signal[start % _PER_BIT :: _PER_BIT] / carrier).real
        first = start // _PER_BIT
        payload = _decode(bits[first + len(_SYNC) : first + _PACKET_BITS] > 0)
        if payload is None:
            continue
        free = start + _PACKET_BITS * _PER_BIT
        lead = _steady_bits(bits[:first][::-1])
        trail = _steady_bits(bits[first + _PACKET_BITS :])
        span_s = (first - lead) / _BITS_PER_S, (first + _PACKET_BITS + trail) / _BITS_PER_S
        spans_s.append(span_s)
        if kind := _KINDS.get(payload[0]):
            tones.append(Tone(kind, *span_s, radio_id=payload[2:4].hex().upper()))
    return tones, spans_s


def _syncs(signal: NDArray[np.complexfloating]) -> list[tuple[int, complex]]:
    """Where the sync word begins, with the amplitude and phase that a 1 has there."""
    count = len(signal) - (_PACKET_BITS - 1) * _PER_BIT
    power = signal.real**2 + signal.imag**2
    match, energy = np.zeros(count, np.complex64), np.full(count, 1e-9, np.float32)
    for index, sign in enumerate(_SYNC.tolist()):
        part = slice(index * _PER_BIT, index * _PER_BIT + count)
        (np.add if sign > 0 else np.subtract)(match, signal[part], out=match)
        energy += power[part]
    fit = np.abs(match) ** 2 / (energy * len(_SYNC))
    starts = np.flatnonzero(fit > 0.45).tolist()
    return [(start, complex(match[start]) / len(_SYNC)) for start in starts]


def _decode(block: NDArray[np.bool_]) -> bytes | None:
    """Opcode, argument and unit ID, or None where the CRC fails."""
    data, parity = block.reshape(7, 16).T.reshape(2, -1).copy()
    syndrome = parity ^ (np.convolve(data, np.bincount(_PARITY_TAPS))[: len(data)] % 2 == 1)
    for index in range(len(data) - _PARITY_TAPS[-1]):
        checks = np.add(_PARITY_TAPS, index)
        if syndrome[checks].sum() >= 3:  # most of the parity bits that cover this bit disagree
            data[index] ^= True
            syndrome[checks] ^= True
    packet = np.packbits(data, bitorder="little").tobytes()
    return packet[:4] if _crc(packet[:4]) == int.from_bytes(packet[4:6], "little") else None


def _crc(payload: bytes) -> int:
    crc = 0
    for byte in payload:
        crc ^= byte
        for _ in range(8):
            crc = (crc >> 1) ^ (0x8408 if crc & 1 else 0)
    return crc ^ 0xFFFF


def _steady_bits(bits: NDArray[np.floating]) -> int:
    """How long the same modem runs on, as it does in a preamble or a second block."""
    bits = bits[:_LONGEST_PREAMBLE_BITS]
    faults = np.flatnonzero(np.abs(np.abs(bits) - 1) > 0.55)
    bunched = faults[:-2][faults[2:] - faults[:-2] < 8]
    return int(bunched[0]) if len(bunched) else len(bits)
