"""Keeps other web sites away from the dashboard, and the dashboard away from them."""

import ipaddress
from dataclasses import dataclass
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send
from starlette.websockets import WebSocketClose

# Tells the pages who signed in. Only the password gate may set it.
USER_HEADER = "x-radio-analyzer-user"

_HEADERS = {
    # The browser fetches nothing from elsewhere, even if a link slipped into a page.
    "content-security-policy": (
        "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; frame-ancestors 'self'"
    ),
    "referrer-policy": "same-origin",
}


@dataclass
class Gate:
    app: ASGIApp
    local_only: bool  # nobody signs in, so only this computer's own names may be used

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            await self.app(scope, receive, send)
            return

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        del MutableHeaders(scope=scope)[USER_HEADER]
        reason = self._refusal(Headers(scope=scope))
        app = refuse(scope, PlainTextResponse(reason, 403)) if reason else self.app
        await app(scope, receive, send_with_headers)

    def _refusal(self, headers: Headers) -> str | None:
        host, origin = headers.get("host", ""), headers.get("origin")
        # A site can point its own name at 127.0.0.1, and a proxy can pass the network through.
        if self.local_only and (not _is_local(host) or "x-forwarded-for" in headers):
            return "This dashboard has no login, so it opens only on its own computer."
        # Streamlit would answer a foreign origin by asking the internet for our public address.
        if origin is not None and origin.partition("://")[2] != host:
            return "Other sites may not use this dashboard."
        return None


def refuse(scope: Scope, response: Response) -> ASGIApp:
    return WebSocketClose(1008) if scope["type"] == "websocket" else response


def _is_local(host: str) -> bool:
    try:
        name = urlsplit(f"//{host}").hostname or ""
        return name == "localhost" or ipaddress.ip_address(name).is_loopback
    except ValueError:
        return False
