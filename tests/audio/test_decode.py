import io
import socket

import av
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from analyzer.audio.clips import encode_clip
from analyzer.audio.decode import Resampler, decode_bytes, read_blocks
from analyzer.errors import InputError
from analyzer.records import SAMPLE_RATE_HZ as RATE
from tests.audio.signals import join, said, seconds, silence, tone
from tests.sources.saving import only, refusal, save


def heard(path):
    warnings = []
    return join(*read_blocks(only(path), warnings.append)), warnings


def pitch_hz(samples):
    return np.abs(np.fft.rfft(samples)).argmax() * RATE / len(samples)


@pytest.mark.parametrize(
    ("name", "codec", "rate", "container"),
    [
        ("a.wav", "pcm_s16le", 8000, None),
        ("a.wav", "pcm_u8", 11_025, None),
        ("a.wav", "pcm_s24le", 96_000, None),
        ("a.wav", "pcm_f32le", 44_100, None),
        ("a.wav", "pcm_mulaw", 8000, None),
        ("a.wav", "adpcm_ima_wav", 8000, None),
        ("a.mp3", "mp3", 22_050, None),
        ("a.m4a", "aac", 16_000, None),
        ("a.flac", "flac", 48_000, None),
        ("a.opus", "libopus", 48_000, None),
        ("a.wma", "wmav2", 22_050, None),
        ("a.au", "pcm_mulaw", 8000, None),
        ("a.ul", "pcm_mulaw", 8000, "mulaw"),
        ("a.al", "pcm_alaw", 8000, "alaw"),
        ("mislabelled.wav", "mp3", 8000, "mp3"),
        ("no suffix", "flac", 8000, "flac"),
    ],
)
def test_every_coding_gives_the_same_sound(tmp_path, name, codec, rate, container):
    path = save(tmp_path / name, tone(800, 2), codec=codec, rate=rate, container=container)
    samples, warnings = heard(path)
    assert seconds(samples) == pytest.approx(2, abs=0.15)
    assert pitch_hz(samples) == pytest.approx(800, abs=2)
    assert samples.std() == pytest.approx(0.21, abs=0.03) and abs(samples.mean()) < 0.01
    assert warnings == []


def test_raw_gsm_is_read_at_the_telephone_rate(tmp_path):
    (tmp_path / "a.gsm").write_bytes(
        (b"\xd8\x20\xa2\xe1\x5a" + b"\x50\x00\x49\x24\x92\x49\x24" * 4) * 100
    )
    assert seconds(heard(tmp_path / "a.gsm")[0]) == pytest.approx(2)


@pytest.mark.parametrize("name", ["a.wav", "a.mp3", "a.flac"])
def test_a_truncated_recording_yields_what_it_holds_with_a_warning(tmp_path, name):
    path = save(tmp_path / name, join(*[said("mayday")] * 3))
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 2 // 3])
    samples, [warning] = heard(path)
    assert seconds(samples) > 1.5 * seconds(said("mayday"))
    assert "cut short" in warning


def test_a_wav_whose_length_was_never_filled_in_is_read_whole(tmp_path):
    path = save(tmp_path / "a.wav", tone(800, 2))
    wave = path.read_bytes()
    at = wave.index(b"data") + 4
    path.write_bytes(wave[:4] + bytes(4) + wave[8:at] + bytes(4) + wave[at + 4 :])
    assert seconds(heard(path)[0]) == pytest.approx(2)


def test_what_follows_lost_pages_keeps_its_time(tmp_path):
    path = save(tmp_path / "a.opus", join(tone(500, 8), tone(900, 2)), codec="libopus", rate=16_000)
    data = bytearray(path.read_bytes())
    data[len(data) // 3 : len(data) // 2] = bytes(len(data) // 2 - len(data) // 3)
    path.write_bytes(data)
    samples, [warning] = heard(path)
    assert pitch_hz(samples[round(8.1 * RATE) :]) == pytest.approx(900, abs=2)
    assert "damaged" in warning


def test_recordings_joined_end_to_end_may_change_rate(tmp_path):
    bare = {"write_xing": "0", "id3v2_version": "0"}
    parts = [
        save(tmp_path / f"{r}.mp3", tone(800, 2), rate=r, options=bare) for r in (8000, 22_050)
    ]
    samples = decode_bytes(b"".join(part.read_bytes() for part in parts), "joined.mp3")
    assert pitch_hz(samples[:RATE]) == pitch_hz(samples[-RATE:]) == pytest.approx(800, abs=2)


@pytest.mark.parametrize("name", ["list.mp3", "list.m3u8", "list.ffconcat"])
@pytest.mark.parametrize(
    "playlist",
    [
        "ffconcat version 1.0\nfile other.wav\n",
        "#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXTINF:2,\nother.wav\n#EXT-X-ENDLIST\n",
        "#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXTINF:2,\nhttp://127.0.0.1:PORT/a.ts\n#EXT-X-ENDLIST\n",
    ],
    ids=["concat", "local", "remote"],
)
def test_a_media_file_opens_no_other_file_or_address(tmp_path, monkeypatch, name, playlist):
    monkeypatch.chdir(tmp_path)
    save(tmp_path / "other.wav")
    with socket.create_server(("127.0.0.1", 0)) as server:
        (tmp_path / name).write_text(playlist.replace("PORT", str(server.getsockname()[1])))
        assert refusal(tmp_path / name).startswith(f"{name}: is not")
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


@pytest.fixture(scope="module")
def intact(tmp_path_factory):
    folder = tmp_path_factory.mktemp("intact")
    return [
        save(folder / f"a.{kind}", tone(800, 0.5)).read_bytes()
        for kind in ("wav", "mp3", "m4a", "flac")
    ]


@settings(max_examples=80)
@given(
    st.integers(0, 3), st.lists(st.tuples(st.integers(0, 900), st.binary(max_size=4)), max_size=6)
)
def test_a_damaged_file_gives_sound_or_a_plain_error(intact, which, blemishes):
    data = bytearray(intact[which])
    for at, patch in blemishes:
        data[at : at + len(patch)] = patch
    try:
        assert np.isfinite(decode_bytes(bytes(data), "upload")).all()
    except InputError as error:
        assert error.source == "upload"


def test_live_pcm_sounds_the_same_as_its_wav_however_it_is_split(tmp_path):
    wave = save(tmp_path / "a.wav").read_bytes()
    pcm, resampler = wave[wave.index(b"data") + 8 :], Resampler(8000)
    pieces = [resampler.push(pcm[at : at + 333]) for at in range(0, len(pcm), 333)]
    assert np.allclose(join(*pieces, resampler.flush()), decode_bytes(wave, "a.wav"), atol=1e-5)


@pytest.mark.parametrize("samples", [tone(800, 1), silence(0)], ids=["a second", "nothing"])
def test_a_clip_is_an_mp3_of_the_same_length(samples):
    clip = encode_clip(join(samples))
    with av.open(io.BytesIO(clip)) as container:
        assert container.format.name == "mp3"
    assert seconds(decode_bytes(clip, "clip")) == pytest.approx(
        max(0.2, seconds(samples)), abs=0.01
    )
