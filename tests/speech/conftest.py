from pathlib import Path

import pytest

from analyzer.audio.decode import decode_bytes


@pytest.fixture(scope="session")
def clips():
    paths = (Path(__file__).parent / "clips").glob("*.mp3")
    return {path.stem: decode_bytes(path.read_bytes(), path.name) for path in paths}
