import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Each test gets its own data folder, and never the developer's database or broker."""
    folder = tmp_path / "home"
    monkeypatch.setenv("RADIO_ANALYZER_HOME", str(folder))
    monkeypatch.delenv("RADIO_ANALYZER_DATABASE", raising=False)
    monkeypatch.delenv("RADIO_ANALYZER_BROKER", raising=False)
    return folder
