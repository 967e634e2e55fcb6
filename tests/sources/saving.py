"""Writing small recordings as recorders do, and reading them back."""

import struct

import av
import numpy as np
import openpyxl

from analyzer.errors import InputError
from analyzer.records import SAMPLE_RATE_HZ
from analyzer.sources.inputs import InputOptions, find_inputs
from tests.audio.signals import said


def save(
    path, *channels, codec=None, rate=8000, tags=None, options=None, container=None, bit_rate=32_000
):
    channels = channels or (said("call"),)
    length = max(map(len, channels))
    rows = np.stack([np.pad(row, (0, length - len(row))) for row in channels]).astype(np.float32)
    layout = {1: "mono", 2: "stereo", 4: "quad"}[len(rows)]
    frame = av.AudioFrame.from_ndarray(rows, format="fltp", layout=layout)
    frame.sample_rate = SAMPLE_RATE_HZ
    path.parent.mkdir(parents=True, exist_ok=True)
    with av.open(path, "w", container, container_options=options or {}) as file:
        file.metadata.update(tags or {})
        stream = file.add_stream(codec or file.default_audio_codec, rate, layout=layout)
        stream.bit_rate = bit_rate
        file.mux(stream.encode(frame))
        file.mux(stream.encode(None))
    return path


def with_info(path, info, first):
    """Put a LIST/INFO chunk before or after a WAV's samples."""
    body = b"INFO"
    for key, value in info.items():
        body += struct.pack("<4sI", key.encode(), len(value) + 1) + value + b"\0"
        body += b"\0" * (len(body) % 2)
    chunk, wave = struct.pack("<4sI", b"LIST", len(body)) + body, path.read_bytes()[12:]
    wave = chunk + wave if first else wave + chunk
    path.write_bytes(struct.pack("<4sI4s", b"RIFF", len(wave) + 4, b"WAVE") + wave)
    return path


def workbook(path, sheets, merged=()):
    """`merged` are ranges of the first sheet."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    for cells in merged:
        book.worksheets[0].merge_cells(cells)
    book.save(path)
    return path


def found(*paths, **options):
    return list(find_inputs(paths, InputOptions(**{"timezone": "America/Chicago"} | options)))


def only(*paths, **options):
    [single] = found(*paths, **options)
    assert not isinstance(single, InputError), single
    return single


def refusal(path, **options):
    [error] = found(path, **options)
    assert isinstance(error, InputError), error
    return str(error)


def started(single):
    return single.recording.started_at.isoformat(timespec="seconds")
