import json
import shutil
from concurrent.futures import ThreadPoolExecutor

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
    assert not list(cache.glob("*.draft"))

    intact = (folder / "config.json").read_bytes()
    for name, damage in [("config.json", "{}"), ("checksums.json", "{}"), ("checksums.json", "[")]:
        (folder / name).write_text(damage)
        assert (model.model_folder() / "config.json").read_bytes() == intact
        assert "model.bin" in json.loads((folder / "checksums.json").read_bytes())


def test_the_copy_that_an_earlier_version_cached_serves_until_there_is_a_download(
    cache, monkeypatch
):
    earlier = model.default_model_folder()
    checksums = earlier / "checksums.json"
    monkeypatch.setattr(model, "_SYSTRAN_SHA256", json.loads(checksums.read_bytes()))
    checksums.unlink()
    with monkeypatch.context() as offline:
        offline.setattr(model, "find_published", lambda: None)
        offline.delattr(model, "download_published")
        assert model.model_folder() == model.default_model_folder() == earlier
    assert model.model_folder() == cache / "whisper-base-latin"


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


def test_a_tokenizer_without_its_first_merge_is_mended(tmp_path):
    folder = shutil.copytree(model.model_folder(), tmp_path / "model")
    tokenizer = json.loads((folder / "tokenizer.json").read_bytes())
    tokenizer["model"]["merges"].remove("Ġ t")
    (folder / "tokenizer.json").write_text(json.dumps(tokenizer))
    assert Whisper(folder).tokens(" the traffic") == Whisper(model.model_folder()).tokens(
        " the traffic"
    )
