"""Serving the dashboard, in this process, so that it ends when the command does."""

import errno
import ipaddress
import os
import socket
import ssl
import threading
import webbrowser
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, closing, suppress
from pathlib import Path
from typing import Any

import streamlit as st
import uvicorn
from starlette.middleware import Middleware
from streamlit.web.bootstrap import load_config_options

from analyzer.cli.serving.gate import Gate
from analyzer.cli.serving.oidc import load_oidc
from analyzer.cli.serving.passwords import PasswordGate
from analyzer.cli.terminal import complain
from analyzer.errors import ConfigError
from analyzer.folders import bundle_folder
from analyzer.store.accounts import account_names
from analyzer.store.database import Store

_USUAL_PORTS = range(8501, 8551)


def serve(
    port: int | None = None,
    *,
    open_browser: bool = True,
    page: str = "",
    host: str = "127.0.0.1",
    login: bool = False,
    certificate: Path | None = None,
) -> None:
    """Serve until interrupted. With no port given, take the first usual one that is free."""
    family, address = _resolve(host)
    bound_to = ipaddress.ip_address(address)
    login = login or not bound_to.is_loopback
    if certificate:
        _check_certificate(certificate)
    with closing(Store()) as store:
        middleware, secrets = _guards(store, login)
        with _listen(family, address, port) as listener:
            port = listener.getsockname()[1]
            name = "localhost" if bound_to.is_unspecified else f"[{host}]" if ":" in host else host
            url = f"{'https' if certificate else 'http'}://{name}:{port}/{page}".rstrip("/")
            if not bound_to.is_loopback and not certificate:
                complain("Passwords and traffic cross the network unencrypted; see --certificate.")
            app = _pages(middleware, secrets, url, open_browser)
            load_config_options({"server.address": address, "server.port": port})
            config = uvicorn.Config(
                app, log_level="error", ssl_certfile=certificate, timeout_graceful_shutdown=2
            )
            with suppress(KeyboardInterrupt):
                uvicorn.Server(config).run([listener])


def _guards(store: Store, login: bool) -> tuple[list[Middleware], dict[str, Any]]:
    """What stands before the pages, and the secrets that the pages need to do their part."""
    gate = Middleware(Gate, local_only=not login)
    if not login:
        return [gate], {}
    if oidc := load_oidc():
        return [gate], {"auth": oidc}
    if account_names(store):
        return [gate, Middleware(PasswordGate, store=store)], {}
    raise ConfigError(
        "Other computers could reach this dashboard, so it needs a login. "
        'Add one with: radio-analyzer accounts add "NAME"'
    )


def _pages(
    middleware: list[Middleware], secrets: dict[str, Any], url: str, open_browser: bool
) -> st.App:
    @asynccontextmanager
    async def announce(_: st.App) -> AsyncIterator[None]:
        print(f"The dashboard is at {url}  (Ctrl-C stops it)", flush=True)
        if open_browser:
            threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
        yield

    script = bundle_folder() / "dashboards" / "app.py"
    return st.App(script, middleware=middleware, secrets=secrets, lifespan=announce)


def _resolve(host: str) -> tuple[socket.AddressFamily, str]:
    try:
        found = socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)
    except (OSError, UnicodeError) as error:
        raise ConfigError(f"--host {host}: not an address of this computer") from error
    family, *_, place = min(found, key=lambda each: each[0] != socket.AF_INET)
    return family, str(place[0])


def _listen(family: socket.AddressFamily, address: str, port: int | None) -> socket.socket:
    for candidate in [port] if port else _USUAL_PORTS:
        try:
            return socket.create_server((address, candidate), family=family)
        except OSError as error:
            if error.errno != errno.EADDRINUSE:
                cause = os.strerror(error.errno or 0)
                raise ConfigError(f"Cannot serve at {address} port {candidate}: {cause}") from error
    raise ConfigError(
        f"Port {port or _USUAL_PORTS[0]} is in use, perhaps by a dashboard that is open already. "
        "Choose another with --port."
    )


def _check_certificate(path: Path) -> None:
    try:
        ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(path, password="")
    except ssl.SSLError as error:
        cause = "must hold a certificate and its unencrypted key, as PEM"
        raise ConfigError(f"{path}: {cause}") from error
    except OSError as error:
        raise ConfigError(f"{path}: {error.strerror}") from error
