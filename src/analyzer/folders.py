"""Where the user's data and the product's own files are."""

import os
from pathlib import Path

import platformdirs

from analyzer.errors import ConfigError

_APP = "radio-analyzer"


def data_folder(*parts: str) -> Path:
    """A folder of the user's data, made private because traffic carries patients' details."""
    home = os.environ.get("RADIO_ANALYZER_HOME") or platformdirs.user_data_dir(_APP, False)
    folder = Path(home).expanduser().absolute()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        for part in parts:
            folder /= part
            folder.mkdir(mode=0o700, exist_ok=True)
    except OSError as error:
        raise ConfigError(f"{folder}: cannot be the data folder: {error.strerror}") from error
    return folder


def cache_folder() -> Path:
    """For what can be rebuilt, such as the converted model; shared by every data folder."""
    cache = os.environ.get("RADIO_ANALYZER_CACHE") or platformdirs.user_cache_dir(_APP, False)
    return Path(cache).expanduser().absolute()


def bundle_folder() -> Path:
    """The folder that holds `dashboards` and `sample_audio`: inside the wheel, or the checkout."""
    package = Path(__file__).parent
    bundled = package / "bundled"
    return bundled if bundled.is_dir() else package.parents[1]
