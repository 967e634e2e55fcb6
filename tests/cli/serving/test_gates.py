from contextlib import closing
from urllib.parse import unquote

import pytest
from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.responses import PlainTextResponse
from starlette.routing import Route, WebSocketRoute
from starlette.testclient import TestClient
from starlette.websockets import WebSocketDisconnect

from analyzer.cli.serving.gate import USER_HEADER, Gate
from analyzer.cli.serving.passwords import PasswordGate, Throttle
from analyzer.store.accounts import save_account
from analyzer.store.database import Store

LOGIN = {"name": "Chief Núñez", "password": "ladders and hoses"}
STREAM = "ws://localhost:8501/stream"


def client_behind(*middleware):
    """In place of the pages, something that says who it takes the visitor to be."""

    def page(request):
        return PlainTextResponse(f"user: {unquote(request.headers.get(USER_HEADER, 'nobody'))}")

    async def stream(socket):
        await socket.accept()
        await socket.send_text("open")
        await socket.close()

    routes = [WebSocketRoute("/stream", stream), Route("/{path:path}", page)]
    return TestClient(Starlette(routes=routes, middleware=middleware), "http://localhost:8501")


@pytest.fixture
def local():
    return client_behind(Middleware(Gate, local_only=True))


@pytest.fixture
def guarded():
    with closing(Store()) as store:
        save_account(store, **LOGIN)
        yield client_behind(Middleware(Gate, local_only=False), Middleware(PasswordGate, store))


@pytest.mark.parametrize("host", ["localhost:8501", "127.0.0.1:8501", "[::1]:8501"])
def test_this_computer_needs_no_login(local, host):
    response = local.get("/", headers={"host": host, "origin": f"http://{host}"})
    assert response.text == "user: nobody"
    assert "default-src 'self'" in response.headers["content-security-policy"]


@pytest.mark.parametrize(
    "headers",
    [
        {"host": "elsewhere.example"},
        {"host": "["},
        {"origin": "http://elsewhere.example"},
        {"origin": "null"},
        {"x-forwarded-for": "192.0.2.7"},
    ],
)
def test_other_sites_and_proxies_are_turned_away(local, headers):
    assert local.get("/", headers=headers).status_code == 403
    with pytest.raises(WebSocketDisconnect), local.websocket_connect(STREAM, headers=headers):
        pass


def test_a_visitor_cannot_name_themselves_as_signed_in(local):
    assert local.get("/", headers={USER_HEADER: "Chief"}).text == "user: nobody"


def test_nothing_but_the_form_is_served_until_sign_in(guarded):
    assert guarded.get("/media/clip.mp3").status_code == 401
    with pytest.raises(WebSocketDisconnect), guarded.websocket_connect(STREAM):
        pass

    page = guarded.post("/review?queue=pass", data=LOGIN)
    assert page.text == "user: Chief Núñez"
    assert page.url == "http://localhost:8501/review?queue=pass"
    with guarded.websocket_connect(STREAM) as stream:
        assert stream.receive_text() == "open"

    assert guarded.post("/sign-out").status_code == 401


def test_signing_in_never_leads_off_the_site(guarded):
    page = guarded.post("http://localhost:8501//elsewhere.example", data=LOGIN)
    assert page.url.host == "localhost"


def test_the_form_shows_a_wrong_name_as_text(guarded):
    form = guarded.post("/", data={"name": '"><b>', "password": "x"}).text
    assert "do not match" in form
    assert '"><b>' not in form


def test_after_five_wrong_guesses_even_the_right_password_waits(guarded):
    tries = [guarded.post("/", data=LOGIN | {"password": "wrong"}).status_code for _ in range(5)]
    assert tries == [401] * 5
    assert guarded.post("/", data=LOGIN).status_code == 429


def test_the_wait_doubles_up_to_its_limit_and_is_forgiven():
    throttle = Throttle(free_guesses=2, longest_wait_s=15)
    waits_s = []
    for _ in range(5):
        throttle.count("chief", now_s=0)
        waits_s.append(throttle.wait_s("chief", now_s=0))
    assert waits_s == [0, 5, 10, 15, 15]
    assert throttle.wait_s("chief", now_s=15) == throttle.wait_s("captain", now_s=0) == 0
    throttle.forgive("chief")
    assert throttle.wait_s("chief", now_s=0) == 0
