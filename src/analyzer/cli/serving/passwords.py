"""Signing in with a local account. Until then the server gives out nothing but the form."""

import math
import time
from dataclasses import dataclass, field
from urllib.parse import parse_qs, quote

import anyio
from jinja2 import Template
from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection, Request
from starlette.responses import HTMLResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Receive, Scope, Send

from analyzer.cli.serving.gate import USER_HEADER, refuse
from analyzer.folders import bundle_folder
from analyzer.reports.wording import duration_text
from analyzer.store import accounts
from analyzer.store.database import Store

COOKIE = "radio_analyzer_sign_in"
_LARGEST_FORM_BYTES = 4096
_HEALTH_PATH = "/_stcore/health"


@dataclass
class Throttle:
    """After a few wrong guesses, each further one doubles the wait before the next."""

    free_guesses: int
    longest_wait_s: float = 900.0
    memory_s: float = 86_400.0
    _guesses: dict[str, tuple[int, float]] = field(default_factory=dict)  # how many, and the last

    def wait_s(self, key: str, now_s: float) -> float:
        count, last_s = self._guesses.get(key, (0, now_s))
        if count < self.free_guesses:
            return 0.0
        pause_s = min(5.0 * 2 ** min(count - self.free_guesses, 16), self.longest_wait_s)
        return max(0.0, last_s + pause_s - now_s)

    def count(self, key: str, now_s: float) -> None:
        self._guesses = {
            known: guesses
            for known, guesses in self._guesses.items()
            if now_s - guesses[1] < self.memory_s
        }
        self._guesses[key] = (self._guesses.get(key, (0, now_s))[0] + 1, now_s)

    def forgive(self, key: str) -> None:
        self._guesses.pop(key, None)


class PasswordGate:
    def __init__(self, app: ASGIApp, store: Store) -> None:
        self._app = app
        self._store = store
        self._by_name = Throttle(free_guesses=5)
        self._by_address = Throttle(free_guesses=20)  # a whole station may share one
        form = bundle_folder() / "dashboards" / "templates" / "sign_in.html"
        self._form = Template(form.read_text(encoding="utf-8"), autoescape=True)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        app = self._app
        if scope["type"] != "lifespan" and scope["path"] != _HEALTH_PATH:
            app = await self._route(scope, receive)
        await app(scope, receive, send)

    async def _route(self, scope: Scope, receive: Receive) -> ASGIApp:
        token = HTTPConnection(scope).cookies.get(COOKIE, "")
        name = await anyio.to_thread.run_sync(
            accounts.signed_in_name, self._store, token, time.time()
        )
        posted = scope.get("method") == "POST"
        if not name:
            if posted:
                return await self._sign_in(Request(scope, receive))
            return refuse(scope, self._ask())
        if posted and scope["path"] == "/sign-out":
            await anyio.to_thread.run_sync(accounts.sign_out, self._store, token)
            return RedirectResponse("/", 303)
        MutableHeaders(scope=scope)[USER_HEADER] = quote(name)
        return self._app

    async def _sign_in(self, request: Request) -> Response:
        name, password = await _credentials(request)
        address = request.client.host if request.client else ""
        throttles = ((self._by_name, accounts.login_of(name)), (self._by_address, address))
        now_s = time.monotonic()
        if wait_s := max(throttle.wait_s(key, now_s) for throttle, key in throttles):
            wait = duration_text(math.ceil(wait_s))
            return self._ask(f"Too many wrong tries. Try again in {wait}.", name, 429)
        for throttle, key in throttles:
            throttle.count(key, now_s)  # before the check, or guesses sent at once would all run
        token = await anyio.to_thread.run_sync(
            accounts.sign_in, self._store, name, password, time.time()
        )
        if not token:
            return self._ask("That name and password do not match.", name)
        for throttle, key in throttles:
            throttle.forgive(key)
        # Back to the page that was asked for; "//elsewhere" must not lead off the site.
        page = "/" + quote(request.url.path.strip("/").replace("sign-out", ""))
        response = RedirectResponse(f"{page}?{request.url.query}".rstrip("?"), 303)
        secure = request.url.scheme == "https"
        response.set_cookie(COOKIE, token, accounts.SIGN_IN_LASTS_S, httponly=True, secure=secure)
        return response

    def _ask(self, problem: str = "", name: str = "", status: int = 401) -> Response:
        page = self._form.render(problem=problem, name=name)
        return HTMLResponse(page, status, {"cache-control": "no-store"})


async def _credentials(request: Request) -> tuple[str, str]:
    body = b""
    async for chunk in request.stream():
        body += chunk
        if len(body) > _LARGEST_FORM_BYTES:
            return "", ""
    form = parse_qs(body.decode("ascii", "replace"))
    return form.get("name", [""])[0], form.get("password", [""])[0]
