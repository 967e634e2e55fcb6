import os
import random
import struct
import zipfile

import av
import numpy as np
import pytest

from analyzer.audio.decode import read_blocks
from analyzer.errors import InputError
from analyzer.sources.inputs import InputOptions, find_inputs
from tests.audio.signals import bursts_of, join, over_hiss, said, seconds, silence
from tests.sources.saving import found, only, refusal, save, started

CALL = join(silence(1), said("call"), silence(5))
REPLY = join(
    silence(4), said("reply"), silence(6 + seconds(said("call")) - 4 - seconds(said("reply")))
)


def starts_s(media):
    return [round(burst.start_s) for burst in bursts_of(*read_blocks(media, pytest.fail))]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("gone.wav", None, "no such file or folder"),
        ("empty.mp3", b"", "is empty"),
        ("empty.txt", b"", "is empty"),
        ("words.wav", b"These are only words.\n" * 40, "is not audio"),
        ("noise.m4a", random.Random(1).randbytes(5000), "is not audio"),
        ("noise.txt", random.Random(1).randbytes(5000), "is not a text file"),
        ("header.wav", b"RIFF\x24\0\0\0WAVEfmt ", "is not audio"),
        ("README.md", b"# About\n\nSome notes.\n", "is not a recording or a transcript"),
        ("photo.png", b"\x89PNG\r\n\x1a\n" + bytes(200), "is not a recording or a transcript"),
        ("list.csv", b"file,text\na.wav,hello\n", "has no header with the columns Time and Text"),
        ("settings.json", b'{"a": 1}', "is JSON, but holds no transcript"),
        ("call.json", b'{"talkgroup": 1}', "is a recorder's sidecar with no audio"),
        ("broken.zip", b"PK\x03\x04 and no more", "is not a ZIP archive"),
        ("broken.xlsx", b"PK\x03\x04 and no more", "is not an XLSX workbook"),
    ],
    ids=lambda value: value if isinstance(value, str) and "." in value else "",
)
def test_a_bad_file_gets_one_line_and_the_others_are_still_read(tmp_path, name, content, cause):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    error, good = found(tmp_path / name, save(tmp_path / "good.wav"))
    assert str(error).startswith(f"{name}: {cause}")
    assert good.recording.source == "good.wav"


def test_odd_files_in_a_folder_are_passed_over_but_a_broken_recording_is_not(tmp_path):
    odd = {
        "README.txt": "Source: county\nSome notes.\n14:03:01 is when it began\nMore notes.\n",
        "references.tsv": "file\ttext\na.wav\thello\n",
        "roster.csv": "Unit,Station\nEngine 1,1\n",
        "desktop.ini": "[.ShellClassInfo]",
        "recorder.log": "2026-03-02 14:03:01 started\n",
        "blob.txt": "x" * 20_000,
        "photo.jpg": "",
        "._part 2.wav": "",
        "part 2.txt": "14:03:01 Engine 1: the script of the recording beside it\n",
    }
    for name, text in odd.items():
        (tmp_path / name).write_text(text)
    (tmp_path / "log.txt").write_text("14:03:01 Engine 1: on scene\n")
    (tmp_path / "torn.wav").write_text("not sound")
    for name in ("part 10.WAV", "part 2.wav", "night/deep/call.wav"):
        save(tmp_path / name, container="wav")
    skipped = []
    inputs = list(find_inputs([tmp_path], InputOptions(), skipped.append))
    assert [
        each.source if isinstance(each, InputError) else each.recording.source for each in inputs
    ] == ["log.txt", "part 2.wav", "part 10.WAV", "torn.wav", "call.wav"]
    assert [each.source for each in inputs if isinstance(each, InputError)] == ["torn.wav"]
    assert {error.source for error in skipped} == {
        "README.txt",
        "references.tsv",
        "roster.csv",
        "blob.txt",
    }


def test_a_folder_with_nothing_to_analyse_says_so(tmp_path):
    (tmp_path / "README.txt").write_text("Nothing yet.")
    assert refusal(tmp_path) == f"{tmp_path.name}: holds no recordings or transcripts"


@pytest.mark.skipif(os.name == "nt", reason="needs named pipes and links")
def test_pipes_and_looping_links_do_not_hang_a_run(tmp_path):
    os.mkfifo(tmp_path / "pipe.wav")
    (tmp_path / "loop").symlink_to(tmp_path)
    assert only(save(tmp_path / "a.wav").parent).recording.source == "a.wav"
    assert refusal(tmp_path / "pipe.wav") == "pipe.wav: is not a file or a folder"


@pytest.mark.parametrize(
    ("at", "patch"), [(22, b"\x00\x01"), (34, b"\x40\x00")], ids=["tracks", "bits"]
)
def test_a_header_that_makes_no_sense_is_a_plain_error(tmp_path, at, patch):
    wave = save(tmp_path / "a.wav").read_bytes()
    (tmp_path / "a.wav").write_bytes(wave[:at] + patch + wave[at + 2 :])
    with pytest.raises(InputError, match=r"^a\.wav: "):
        for media in found(tmp_path):
            if isinstance(media, InputError):
                raise media
            starts_s(media)


def test_a_recording_over_the_limit_is_refused_from_its_header(tmp_path):
    path = save(tmp_path / "endless.flac")
    data = bytearray(path.read_bytes())
    data[21:26] = (data[21] >> 4 << 36 | 8 * 86_400 * 8000).to_bytes(5, "big")
    path.write_bytes(data)
    assert refusal(path) == "endless.flac: is longer than the limit of 7 days"


def test_an_archive_is_read_in_place(tmp_path):
    wave = save(tmp_path / "source.m4a", CALL).read_bytes()
    with zipfile.ZipFile(tmp_path / "export.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("../../calls/101-1772481781_851962500-call_1.m4a", wave)
        archive.writestr("../../calls/101-1772481781_851962500-call_1.json", '{"talkgroup": 9}')
        archive.writestr("__MACOSX/calls/._101.m4a", "")
        archive.writestr("README.txt", "Exported by the county.")
    call = only(tmp_path / "export.zip")
    assert (call.recording.channel, starts_s(call)) == ("9", [1])
    assert sorted(path.name for path in tmp_path.iterdir()) == ["export.zip", "source.m4a"]


@pytest.mark.parametrize(
    ("at", "patch", "cause"),
    [
        (24, struct.pack("<I", 0xF000_0000), "would expand to 8 GB"),
        (8, b"\x01", "has a password"),
        (10, b"\x09", "is packed by an unusual method"),
    ],
    ids=["expansion", "password", "method"],
)
def test_an_archive_that_cannot_be_read_safely_is_refused_unopened(tmp_path, at, patch, cause):
    path = tmp_path / "export.zip"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("a.wav", "")
        archive.writestr("b.wav", "")
    head, *entries = path.read_bytes().split(b"PK\x01\x02")
    patched = [entry[: at - 4] + patch + entry[at - 4 + len(patch) :] for entry in entries]
    path.write_bytes(b"PK\x01\x02".join([head, *patched]))
    assert refusal(path).startswith(f"export.zip: {cause}")


def test_a_damaged_member_does_not_spoil_its_archive(tmp_path):
    wave = save(tmp_path / "a.wav").read_bytes()
    with zipfile.ZipFile(tmp_path / "export.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a.wav", wave)
        archive.writestr("b.wav", wave)
    data = bytearray((tmp_path / "export.zip").read_bytes())
    data[3000:3100] = bytes(100)
    (tmp_path / "export.zip").write_bytes(data)
    error, good = found(tmp_path / "export.zip")
    assert (error.source, good.recording.source) == ("a.wav", "b.wav")


def test_a_loggers_tracks_are_separate_channels(tmp_path):
    tracks = over_hiss(CALL, -55), silence(1), REPLY + CALL / 100, over_hiss(CALL, -60) / 2
    first, third = found(save(tmp_path / "logger.wav", *tracks))
    assert (first.recording.channel, third.recording.channel) == ("Track 1", "Track 3")
    assert starts_s(first) == [1] and starts_s(third)[-1] == 4
    assert first.recording.fingerprint != third.recording.fingerprint


def test_tracks_that_talk_at_once_are_still_separate_and_can_be_named(tmp_path):
    path = save(tmp_path / "logger.mp3", join(silence(1), said("reply")), CALL)
    names = [each.recording.channel for each in found(path, channel="Dispatch, Tac 2")]
    assert names == ["Dispatch", "Tac 2"]
    assert [each.recording.channel for each in found(path, channel="East")] == [
        "East Track 1",
        "East Track 2",
    ]


@pytest.mark.parametrize(
    "right",
    [
        CALL,
        CALL / 10,
        -CALL,
        silence(1),
        over_hiss(np.roll(CALL, 40) + np.roll(CALL, 900) / 3, -50),
    ],
    ids=["twin", "panned", "wired backwards", "dead", "a room"],
)
def test_plain_stereo_is_one_channel(tmp_path, right):
    stereo = only(save(tmp_path / "stereo.wav", CALL, right))
    assert (stereo.recording.channel, starts_s(stereo)) == (None, [1])


def film(path, sound):
    with av.open(path, "w") as file:
        file.metadata["creation_time"] = "2026-03-02T20:03:01.000000Z"
        video = file.add_stream("mpeg4", 5, width=32, height=32)
        audio = file.add_stream("aac", 16_000, layout="mono") if sound else None
        for _ in range(5):
            picture = av.VideoFrame.from_ndarray(np.zeros((32, 32, 3), np.uint8), "rgb24")
            file.mux(video.encode(picture))
        if audio:
            frame = av.AudioFrame.from_ndarray(CALL[None], "flt", "mono")
            frame.sample_rate = 16_000
            file.mux([*audio.encode(frame), *audio.encode(None)])
    return path


def test_a_drill_video_gives_its_sound_and_roughly_its_time(tmp_path):
    video = only(film(tmp_path / "drill.mp4", sound=True))
    assert starts_s(video) == [1]
    assert (started(video), video.recording.clock) == ("2026-03-02T14:03:01-06:00", "approximate")
    assert refusal(film(tmp_path / "mute.mp4", sound=False)) == "mute.mp4: has no sound track"


def test_a_start_time_lays_unclocked_files_end_to_end_and_says_so(tmp_path):
    for name in ("part 1.wav", "part 2.wav", "tac 2026-01-01 09-00-00.wav"):
        save(tmp_path / name, silence(10))
    first, second, clocked = found(tmp_path, start="2026-03-02 2:00 PM")
    assert (started(first), first.recording.clock) == ("2026-03-02T14:00:00-06:00", "exact")
    assert (started(second), second.recording.clock) == ("2026-03-02T14:00:10-06:00", "approximate")
    assert not first.warnings and "placed after part 1.wav" in second.warnings[0]
    assert started(clocked) == "2026-01-01T09:00:00-06:00"


def test_a_start_time_corrects_a_lone_recordings_clock(tmp_path):
    path = save(tmp_path / "tac 2026-01-01 09-00-00.wav")
    assert started(only(path, start="2026-03-02T14:00")) == "2026-03-02T14:00:00-06:00"
