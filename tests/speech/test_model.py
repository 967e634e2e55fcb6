import hashlib
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from typer.testing import CliRunner

from analyzer.cli.main import app
from analyzer.errors import ConfigError
from analyzer.folders import data_folder
from analyzer.speech import model
from analyzer.speech.whisper import Whisper


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("RADIO_ANALYZER_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_first_use_by_several_at_once_and_mending_after_damage(cache):
    with ThreadPoolExecutor(3) as pool:
        (folder,) = set(pool.map(model.model_folder, [None, "base", None]))
    digest = hashlib.sha256((folder / "model.bin").read_bytes()).hexdigest()
    assert digest.startswith("d01c3014881c9c6f")
    assert not list(folder.glob("*.draft"))

    intact = (folder / "config.json").read_bytes()
    (folder / "config.json").write_text("{}")
    assert (model.default_model_folder() / "config.json").read_bytes() == intact


def test_a_package_that_fails_its_hash_is_refused(cache, monkeypatch):
    monkeypatch.setattr(model, "_FILES", (replace(model._FILES[1], sha256="0" * 64),))
    with pytest.raises(ConfigError, match=r"config\.json.*checksum.*reinstall"):
        model.default_model_folder()
    assert not list((cache / "whisper-base").iterdir())


def test_a_cache_that_cannot_be_written_says_what_to_set(cache):
    cache.write_text("a file is in the way")
    with pytest.raises(ConfigError, match="RADIO_ANALYZER_CACHE"):
        model.default_model_folder()


@pytest.mark.parametrize("name", ["bass", "./missing/folder", "/missing", r"C:\models\missing"])
def test_a_mistyped_model_is_refused_without_the_network(name):
    with pytest.raises(ConfigError, match="no such model or folder"):
        model.model_folder(name)


def test_a_users_folder_is_found_by_name_and_must_be_whole():
    folder = data_folder("models", "county")
    for name in ("model.bin", "config.json"):
        (folder / name).write_text("junk")
    with pytest.raises(ConfigError, match=r"no tokenizer\.json"):
        model.model_folder("county")
    (folder / "tokenizer.json").write_text("junk")
    assert model.model_folder("county") == folder
    with pytest.raises(ConfigError, match="cannot load the model"):
        Whisper(folder)


def test_models_path_prints_only_the_folder():
    result = CliRunner().invoke(app, ["models", "path"])
    assert result.stdout == f"{model.default_model_folder()}\n"


def test_words_that_begin_with_t_get_the_tokens_that_whisper_writes():
    assert Whisper(model.default_model_folder()).tokens(" the traffic") == [264, 6419]
