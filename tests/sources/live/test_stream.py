import os
import re
import shutil
import socket
import struct
import subprocess
import sys
from contextlib import contextmanager, suppress
from threading import Event, Thread

import pytest

from analyzer.sources.live import pipe, stream
from analyzer.sources.live.pipe import PipeSource
from analyzer.sources.live.stream import ReplaySource, StreamSource
from benchmarks.live.harness import free_port, wait_for

ICECAST = """<icecast>
  <authentication><source-password>pw</source-password></authentication>
  <listen-socket><port>{port}</port><bind-address>127.0.0.1</bind-address></listen-socket>
  <paths><logdir>{folder}</logdir><webroot>{folder}</webroot><adminroot>{folder}</adminroot></paths>
  <logging><errorlog>-</errorlog><accesslog>-</accesslog></logging>
  <security><changeowner><user>nobody</user><group>nogroup</group></changeowner></security>
</icecast>"""


@contextmanager
def program(name, *arguments):
    if not shutil.which(name):
        pytest.skip(f"{name} is not on PATH")
    with subprocess.Popen([name, *map(str, arguments)], stderr=subprocess.DEVNULL) as process:
        try:
            yield process
        finally:
            process.kill()


def answers(port, request=b""):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)) as connection:
        connection.sendall(request)
        return not request or b" 200 " in connection.recv(100)
    return False


@contextmanager
def one_reply(reply):
    """A server that sends this, and then nothing, without hanging up."""
    done = Event()
    with socket.create_server(("127.0.0.1", 0)) as server:

        def serve():
            with server.accept()[0] as connection:
                connection.recv(4096)
                connection.sendall(reply)
                done.wait()

        Thread(target=serve, daemon=True).start()
        yield f"127.0.0.1:{server.getsockname()[1]}"
        done.set()


def test_an_icecast_stream_is_heard_until_it_drops(run, tmp_path):
    port, config = free_port(), tmp_path / "icecast.xml"
    config.write_text(ICECAST.format(port=port, folder=tmp_path))
    encode = "-nostdin -re -f lavfi -i sine=700 -ar 22050 -b:a 32k -content_type audio/mpeg -f mp3"
    with program("icecast2", "-c", config):
        wait_for(lambda: answers(port), 30)
        source = StreamSource(f"http://127.0.0.1:{port}/fire")
        assert "404" in run(source).ending
        with program("ffmpeg", *encode.split(), f"icecast://source:pw@127.0.0.1:{port}/fire"):
            wait_for(lambda: answers(port, b"GET /fire HTTP/1.0\r\n\r\n"), 30)
            sink = run(source)
            wait_for(lambda: sink.lines[0].length_s > 1, 30)
        assert wait_for(lambda: sink.ending, 30) == "the connection failed"
    assert sink.lines[0].pitch_hz == pytest.approx(700, abs=5)


def serve_rtsp(server, ulaw):
    """The least that a radio gateway does: G.711, interleaved on the RTSP connection."""
    sdp = "v=0\r\ns=radio\r\nt=0 0\r\nm=audio 0 RTP/AVP 0\r\na=control:track1\r\n"
    replies = {
        "DESCRIBE": f"Content-Type: application/sdp\r\nContent-Length: {len(sdp)}\r\n\r\n{sdp}",
        "SETUP": "Transport: RTP/AVP/TCP;unicast;interleaved=0-1\r\nSession: 1\r\n\r\n",
    }
    with server.accept()[0] as connection:
        method = None
        while method != "PLAY":
            request = connection.recv(4096).decode()
            method, turn = request.split()[0], re.search(r"CSeq: \d+", request)[0]
            rest = replies.get(method, "\r\n")
            connection.sendall(f"RTSP/1.0 200 OK\r\n{turn}\r\n{rest}".encode())
        for n in range(len(ulaw) // 160):
            head = struct.pack(">cBHBBHII", b"$", 0, 172, 0x80, 0, n, 160 * n, 1)
            connection.sendall(head + ulaw[160 * n : 160 * (n + 1)])


def test_an_rtsp_stream_is_heard(run):
    square_500_hz = (b"\x20" * 8 + b"\xa0" * 8) * 1000
    with socket.create_server(("127.0.0.1", 0)) as server:
        Thread(target=serve_rtsp, args=(server, square_500_hz), daemon=True).start()
        sink = run(StreamSource(f"rtsp://127.0.0.1:{server.getsockname()[1]}/radio"))
        assert wait_for(lambda: sink.ending, 30) == "the server ended the stream"
    assert sink.lines[0].length_s == pytest.approx(2, abs=0.2)
    assert sink.lines[0].pitch_hz == pytest.approx(500, abs=5)


def test_a_stalled_stream_is_down_and_what_it_sent_is_kept(run, monkeypatch, tone_wav):
    monkeypatch.setattr(stream, "STALL_S", 1.0)
    endless = bytearray(tone_wav(5))
    endless[4:8] = endless[40:44] = b"\xff" * 4
    with one_reply(b"HTTP/1.0 200 OK\r\n\r\n" + endless) as place:
        sink = run(StreamSource(f"http://{place}/"))
        assert wait_for(lambda: sink.ending, 30) == "no audio for 1 s"
    assert sink.lines[0].length_s == pytest.approx(5, abs=0.2)


def test_a_password_is_never_shown(run):
    with one_reply(b"HTTP/1.0 403 Forbidden\r\n\r\n") as place:
        source = StreamSource(f"http://me:hunter2@{place}/feed?token=hunter2")
        ending = run(source).ending
    assert source.name == f"{place}/feed"
    assert "403" in ending
    assert "hunter2" not in ending


def test_a_playlist_is_refused_and_opens_nothing(run, tmp_path, tone_wav):
    (tmp_path / "private.wav").write_bytes(tone_wav(1))
    playlist = f"#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\nfile://{tmp_path}/private.wav\n"
    head = f"HTTP/1.0 200 OK\r\nContent-Length: {len(playlist)}\r\n\r\n"
    with one_reply((head + playlist).encode()) as place:
        sink = run(StreamSource(f"http://{place}/feed.m3u8"))
    assert "playlist" in sink.ending
    assert not sink.lines


def test_a_file_on_a_web_server_is_heard_once(run, tone_wav):
    wav = tone_wav(2)
    with one_reply(b"HTTP/1.0 200 OK\r\nContent-Length: %d\r\n\r\n%b" % (len(wav), wav)) as place:
        sink = run(StreamSource(f"http://{place}/call.wav"))
        assert wait_for(lambda: sink.ending, 30) == "ended"
    assert sink.lines[0].length_s == pytest.approx(2)


def test_a_replay_starts_at_its_offset(run, tmp_path, tone_wav):
    path = tmp_path / "shift.wav"
    path.write_bytes(tone_wav(60))
    sink = run(ReplaySource(path, from_s=59.4))
    assert wait_for(lambda: sink.ending, 30) == "ended"
    assert sink.lines[0].length_s == pytest.approx(0.6, abs=0.3)


def test_a_pipe_that_stalls_is_down_until_audio_returns(run, monkeypatch):
    monkeypatch.setattr(pipe, "_PAUSE_S", 0.1)
    monkeypatch.setattr(pipe, "STALL_S", 0.2)
    theirs, ours = os.pipe()
    os.write(ours, b"ab")
    sink = run(PipeSource(8000, theirs))
    assert "no audio" in wait_for(lambda: sink.lines and sink.problem, 30)
    os.write(ours, b"cd")
    os.close(ours)
    wait_for(lambda: sink.ending, 30)
    os.close(theirs)
    assert [line.pcm for line in sink.lines] == [b"ab", b"cd"]
    assert (sink.lines[0].closed, sink.problem) == (True, None)


CAPTURE = """
import sys, threading, types
from analyzer.sources.live.device import DeviceSource, find_device
stopping = threading.Event()
def push(pcm):
    sys.stdout.buffer.write(pcm)
    stopping.set()
line = types.SimpleNamespace(push=push)
sink = types.SimpleNamespace(stopping=stopping, up=lambda: None, open_line=lambda rate_hz: line)
DeviceSource(find_device("SCAN")).run(sink)
"""


def test_a_sound_card_is_found_by_part_of_its_name_and_heard(tmp_path):
    """ALSA can make a card out of a file, and reads its settings once for each process."""
    if not shutil.which("arecord"):
        pytest.skip("ALSA is not installed")
    (tmp_path / "air.raw").write_bytes(b"\x34\x12" * 500_000)
    (tmp_path / ".asoundrc").write_text(
        f'pcm.scanner {{ type file slave.pcm null file /dev/null infile "{tmp_path}/air.raw" }}'
    )
    environment = os.environ | {"HOME": str(tmp_path)}
    heard = subprocess.check_output([sys.executable, "-c", CAPTURE], env=environment, timeout=60)
    assert heard.startswith(b"\x34\x12" * 1000)
