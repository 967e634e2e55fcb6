"""From what a user wrote to the source that it names."""

from pathlib import Path
from urllib.parse import parse_qs, urlsplit

from analyzer.errors import ConfigError
from analyzer.sources.inputs import InputOptions
from analyzer.sources.live.device import DeviceSource, find_device
from analyzer.sources.live.folder import FolderSource
from analyzer.sources.live.network import parse_address
from analyzer.sources.live.pipe import PipeSource
from analyzer.sources.live.rdio import RdioSource
from analyzer.sources.live.simplestream import SimplestreamSource
from analyzer.sources.live.sink import KEY_VARIABLE, Source
from analyzer.sources.live.stream import SCHEMES, ReplaySource, StreamSource
from analyzer.sources.times import find_zone

_KINDS = "-, device:NAME, http://, rtsp://, rdio://, simplestream://, a folder or a file"


def choose_source(written: str, rate_hz: int, api_key: str | None, options: InputOptions) -> Source:
    if written == "-":
        return PipeSource(rate_hz)
    if written == "device" or written.startswith("device:"):
        return DeviceSource(find_device(written.partition(":")[2].strip()))
    if "://" in written:
        return _from_url(written, rate_hz, api_key, options)
    try:
        path = Path(written).expanduser().absolute()
        if written and path.is_dir():
            return FolderSource(path, options)
        if path.is_file():
            return ReplaySource(path)
    except (OSError, RuntimeError):
        pass
    raise ConfigError(f"{written}: no such file or folder. A source is {_KINDS}")


def _from_url(url: str, rate_hz: int, api_key: str | None, options: InputOptions) -> Source:
    scheme, _, rest = url.partition("://")
    scheme = scheme.lower()
    try:
        parts = urlsplit(url)
    except ValueError:
        raise ConfigError(f"{scheme}://: the address cannot be read") from None
    if scheme in SCHEMES and parts.hostname:
        return StreamSource(f"{scheme}://{rest}")
    if scheme == "rdio":
        if not (api_key and api_key.strip()):
            raise ConfigError(f"The upload API needs a key: give --api-key, or set {KEY_VARIABLE}")
        return RdioSource(parse_address(parts.netloc), api_key.strip(), find_zone(options.timezone))
    if scheme == "simplestream":
        with_talkgroup = parse_qs(parts.query.lower()).get("sendtgid") == ["true"]
        return SimplestreamSource(parse_address(parts.netloc), rate_hz, with_talkgroup)
    raise ConfigError(f"{scheme}://: not a source that can be listened to. A source is {_KINDS}")
