"""Listening on an address, and serving HTTP there."""

import socket
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from threading import Thread
from urllib.parse import urlsplit

import uvicorn
from starlette.types import ASGIApp

from analyzer.errors import ConfigError

_LOOPBACK = "127.0.0.1"


@dataclass(frozen=True, slots=True)
class Address:
    host: str
    port: int

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"

    @property
    def family(self) -> socket.AddressFamily:
        return socket.AF_INET6 if ":" in self.host else socket.AF_INET


def parse_address(written: str) -> Address:
    """From HOST:PORT, or from PORT alone, which means this computer only."""
    try:
        parts = urlsplit(f"//:{written}" if written.isdigit() else f"//{written}")
        if parts.port:
            return Address(parts.hostname or _LOOPBACK, parts.port)
    except ValueError:
        pass
    raise ConfigError(f'"{written}" is not an address; write it like {_LOOPBACK}:3000')


def cannot_listen(address: Address, error: OSError) -> ConfigError:
    cause = (error.strerror or str(error)).partition(" (while")[0].lower()
    return ConfigError(f"{address}: cannot listen there: {cause}")


@contextmanager
def serving(app: ASGIApp, address: Address) -> Iterator[Thread]:
    """Serve in a thread. Requests under way are answered before this returns."""
    try:
        port = socket.create_server((address.host, address.port), family=address.family)
    except OSError as error:
        raise cannot_listen(address, error) from error
    # Only h11 keeps the body of a request that also asks for HTTP/2, as SDRTrunk's do.
    config = uvicorn.Config(
        app,
        http="h11",
        ws="none",
        lifespan="off",
        log_config=None,
        log_level="error",
        limit_concurrency=256,
        timeout_graceful_shutdown=10,
    )
    server = uvicorn.Server(config)
    thread = Thread(target=server.run, args=([port],), name=f"http {address}", daemon=True)
    thread.start()
    try:
        yield thread
    finally:
        server.should_exit = True
        thread.join()
        port.close()
