"""Whisper base as OpenAI publishes it: the one thing that an installation has to download."""

import hashlib
import logging
import os
import sys
from collections.abc import Mapping
from pathlib import Path

from analyzer.errors import ConfigError
from analyzer.folders import cache_folder

REPOSITORY = "openai/whisper-base"

_REVISION = "e37978b90ca9030d5170a5c07aadb050351a65bb"
_SHA256 = {
    "config.json": "a153c53883a6799b6f056b4a8d1a515c9926d03994682ba88a7616618d7da0c1",
    "generation_config.json": "444b3f636d2fff89dd9ecf549e2a085b61f7ff0fa0246d4628bac6a3b8cc9ba4",
    "tokenizer.json": "27fc476bfe7f17299480be2273fc0608e4d5a99aba2ab5dec5374b4482d1a566",
    "model.safetensors": "07cadb9f25677c8d50df603e66a98fbd842cce45047139baeb16e6219a1e807b",
}

_log = logging.getLogger(__name__)


def find_published() -> Path | None:
    return next((folder for folder in _places() if is_intact(folder, _SHA256)), None)


def download_published() -> Path:
    """Uses the network only for files that are missing or damaged."""
    if found := find_published():
        return found
    from huggingface_hub import hf_hub_download

    in_writable_venv = sys.prefix != sys.base_prefix and os.access(sys.prefix, os.W_OK)
    folder = _places()[0 if in_writable_venv else 1]
    _log.warning("Downloading the speech model (290 MB) from huggingface.co/%s.", REPOSITORY)
    for name, expected in _SHA256.items():
        if sha256(folder / name) == expected:
            continue
        # The hub client raises a different family of errors for each of its transports.
        try:
            hf_hub_download(
                REPOSITORY, name, revision=_REVISION, local_dir=folder, force_download=True
            )
        except Exception as error:
            raise _not_downloaded(folder, first_line(error.__cause__ or error)) from error
        if sha256(folder / name) != expected:
            raise _not_downloaded(folder, f"{name} fails its checksum")
    return folder


def is_intact(folder: Path, hashes: Mapping[str, str]) -> bool:
    return all(sha256(folder / name) == expected for name, expected in hashes.items())


def sha256(path: Path) -> str | None:
    try:
        with path.open("rb") as content:
            return hashlib.file_digest(content, "sha256").hexdigest()
    except OSError:
        return None


def first_line(error: BaseException) -> str:
    return (str(error).splitlines() or [type(error).__name__])[0].rstrip(".")


def _places() -> tuple[Path, Path]:
    """The installation comes first: a service's account shares that, but not the cache."""
    name = "openai-whisper-base"
    return Path(sys.prefix, "share", "radio-analyzer", name), cache_folder() / name


def _not_downloaded(folder: Path, cause: str) -> ConfigError:
    return ConfigError(
        f"{folder}: the speech model could not be downloaded: {cause}. Connect to the internet "
        f"and run `radio-analyzer models download`, or copy {', '.join(_SHA256)} from "
        f"huggingface.co/{REPOSITORY} into that folder."
    )
