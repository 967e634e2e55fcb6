import os
import sys
import uuid
from contextlib import closing

import pytest
import sqlalchemy as sa
from hypothesis import settings

from analyzer.store.database import Store

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Each test gets its own data folder, and none of the developer's servers."""
    folder = tmp_path / "home"
    monkeypatch.setenv("RADIO_ANALYZER_HOME", str(folder))
    for setting in ("DATABASE", "BROKER", "NOTIFY", "API_KEY"):
        monkeypatch.delenv(f"RADIO_ANALYZER_{setting}", raising=False)
    return folder


@pytest.fixture(autouse=True)
def main_module(monkeypatch):
    """Streamlit's AppTest leaves the page as `__main__`, which a spawned process would then run."""
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])


@pytest.fixture
def postgres_url():
    """An empty database of its own, on the server that RADIO_ANALYZER_TEST_POSTGRES names."""
    server_url = os.environ.get("RADIO_ANALYZER_TEST_POSTGRES")
    if not server_url:
        pytest.skip("RADIO_ANALYZER_TEST_POSTGRES is not set; see CONTRIBUTING.md")
    url = sa.make_url(server_url).set(drivername="postgresql+psycopg")
    name = f"test_{uuid.uuid4().hex}"
    server = sa.create_engine(url, isolation_level="AUTOCOMMIT", poolclass=sa.NullPool)
    with server.connect() as db:
        db.exec_driver_sql(f"CREATE DATABASE {name}")
    yield url.set(database=name).render_as_string(hide_password=False)
    with server.connect() as db:
        db.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(params=["sqlite", "postgres"])
def store(request, monkeypatch):
    """The store on each database in turn. Commands that the test runs open the same one."""
    if request.param == "postgres":
        monkeypatch.setenv("RADIO_ANALYZER_DATABASE", request.getfixturevalue("postgres_url"))
    with closing(Store()) as opened:
        yield opened
