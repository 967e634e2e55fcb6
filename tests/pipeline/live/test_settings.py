import pytest

from analyzer.errors import ConfigError
from analyzer.pipeline.live.checks import check_live
from analyzer.pipeline.live.settings import default_file, load_settings
from analyzer.pipeline.live.start import choose_inputs

FILE = """\
format: 1
protocol: dane-county
api_key: 0123
notify: https://example.org/from-file
repeat: 2 min
sources:
  - rdio://127.0.0.1:3000
  - source: "-"
    channel: Cañon
    rate: 16000
    quiet_limit: 6 h
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_the_file_in_the_data_folder_is_read_however_it_was_saved(encoding):
    default_file().write_text(FILE, encoding, newline="\r\n")
    settings = load_settings()
    uploads, pipe = choose_inputs(settings)
    assert (settings.protocol, settings.repeat_s, uploads.source.key) == (
        "dane-county",
        120,
        "0123",
    )
    assert (pipe.channel, pipe.source.rate_hz, pipe.quiet_limit_s) == ("Cañon", 16_000, 21_600)


def test_the_command_line_overrules_the_environment_and_that_the_file(monkeypatch):
    default_file().write_text(FILE, "utf-8")
    monkeypatch.setenv("RADIO_ANALYZER_NOTIFY", "ntfy://a ntfy://b")
    monkeypatch.setenv("RADIO_ANALYZER_API_KEY", "from-environment")
    settings = load_settings(sources=["-"], api_key="typed", protocol=None)
    assert [each.source for each in settings.sources] == ["-"]
    assert (settings.api_key, settings.protocol) == ("typed", "dane-county")
    assert settings.notify == ("ntfy://a", "ntfy://b")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("notfy: x", "line 1: `notfy` is not a setting here; did you mean `notify`"),
        ("sources:\n  - channel: A", "line 2: `source` is missing"),
        ("sources:\n  - source: x\n    rate: fast", "line 3: `rate`: should be a valid integer"),
        ("repeat: 5", "write it like 45 s or 3 min"),
        ("format: 2", "reads `format: 1` only"),
    ],
)
def test_a_mistake_is_named_with_its_line(text, message):
    default_file().write_text(text)
    with pytest.raises(ConfigError, match=message):
        load_settings()


@pytest.mark.parametrize(
    ("sources", "message"),
    [
        ([], "Nothing to listen to"),
        (["-", "-"], "named twice"),
        (["nowhere"], "nowhere: no such file or folder"),
        (["ftp://me:hunter2@host/a"], "ftp://: not a source"),
        (["rdio://127.0.0.1:3000"], "needs a key"),
        (["simplestream://127.0.0.1"], "not an address"),
        (["simplestream://127.0.0.1:99999"], "not an address"),
        (["device:no such card"], "no such sound input|need PortAudio"),
    ],
)
def test_a_wrong_source_is_refused_before_anything_starts(sources, message):
    with pytest.raises(ConfigError, match=message):
        choose_inputs(load_settings(sources=sources))


def test_doctor_s_checks_find_what_would_stop_the_listener(store):
    def states():
        return {name: state for name, state, _ in check_live(store) if name != "Sound inputs"}

    assert set(states().values()) == {"unused"}
    default_file().write_text(FILE, "utf-8")
    assert states() == {"Live sources": "ok", "Notifications": "ok", "Listener": "unused"}
    default_file().write_text("sources: [nowhere]\nnotify: nosuchservice://x")
    assert states() == {"Live sources": "failed", "Notifications": "failed", "Listener": "unused"}


def test_two_sources_of_one_name_keep_their_own_channels_and_alarms(tmp_path):
    folders = [tmp_path / site / "audio" for site in ("north", "south")]
    for folder in folders:
        folder.mkdir(parents=True)
    inputs = choose_inputs(load_settings(sources=list(map(str, folders))))
    names = ["folder audio", "folder audio (2)"]
    assert [each.name for each in inputs] == [each.channel for each in inputs] == names
