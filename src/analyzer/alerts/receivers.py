"""Where pages go: a JSON webhook, or any of the services that Apprise knows.

A receiver's URL holds its password or token, so it is never shown, logged or stored.
"""

import hashlib
import logging
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import httpx

from analyzer.errors import AnalyzerError, ConfigError

_TIMEOUT_S = 10.0
# Chat services read mentions, links and markup even in plain text. These only look the same.
_DISARMED = str.maketrans("<>@[]`*&", "\u2039\u203a\uff20()'\u2217+")


class DeliveryError(AnalyzerError):
    """A page did not arrive. The message says why, without the URL."""


@dataclass(frozen=True, slots=True)
class Page:
    title: str
    body: str
    facts: dict[str, Any]  # what a webhook gets, besides those two


class Receiver:
    def __init__(self, url: str, name: str) -> None:
        self.name = name
        self.id = hashlib.sha256(url.encode()).hexdigest()[:32]

    def send(self, page: Page) -> None:
        raise NotImplementedError


class Webhook(Receiver):
    def __init__(self, url: str, number: int) -> None:
        if not _is_web_address(url):
            raise ConfigError(f"Notification URL {number} is not a web address")
        self._url = httpx.URL(url)
        super().__init__(url, f"receiver {number} (webhook at {self._url.host})")
        self._client = httpx.Client(timeout=_TIMEOUT_S, headers={"User-Agent": "radio-analyzer"})

    def send(self, page: Page) -> None:
        body = page.facts | {"title": page.title, "message": page.body}
        try:
            with self._client.stream("POST", self._url, json=body) as reply:
                if not reply.is_success:
                    raise DeliveryError(f"it answered with status {reply.status_code}")
        except httpx.TimeoutException:
            raise DeliveryError(f"no answer in {_TIMEOUT_S:.0f} s") from None
        except httpx.HTTPError:
            raise DeliveryError("it cannot be reached") from None


class Service(Receiver):
    def __init__(self, url: str, number: int) -> None:
        import apprise  # slow, since it loads every service

        logging.getLogger("apprise").disabled = True  # its messages quote the URL
        service = apprise.Apprise.instantiate(url)
        if service is None:
            raise ConfigError(
                f"Notification URL {number} is neither a webhook (https://...) nor one that "
                "Apprise knows, such as ntfys://TOPIC or mailtos://USER:PASSWORD@HOST"
            )
        super().__init__(url, f"receiver {number} ({service.service_name})")
        self._apprise = apprise.Apprise(service)

    def send(self, page: Page) -> None:
        title = " ".join(_as_text(page.title).split())  # it becomes a header of mail and of ntfy
        kind = "failure" if page.facts.get("state") == "open" else "info"
        if not self._apprise.notify(_as_text(page.body), title, kind, body_format="text"):
            raise DeliveryError("it cannot be reached, or refused the page")


def open_receivers(urls: Iterable[str]) -> list[Receiver]:
    distinct = dict.fromkeys(url.strip() for url in urls)
    return [
        (Webhook if url.lower().startswith(("http://", "https://")) else Service)(url, number)
        for number, url in enumerate(distinct, 1)
    ]


def trial_page() -> Page:
    body = "This is a test. There is no emergency. Real alerts will come the same way."
    return Page("Test of Radio Analyzer's alerts", body, {"type": "test"})


def _is_web_address(url: str) -> bool:
    try:
        parsed = httpx.URL(url)
        # As the socket will. A slip such as "a..org" would otherwise raise at the first page.
        parsed.raw_host.decode().encode("idna")
        return bool(parsed.host) and 0 < (parsed.port or 80) < 2**16
    except (httpx.InvalidURL, UnicodeError):
        return False


def _as_text(text: str) -> str:
    kept = (each for each in text if each == "\n" or unicodedata.category(each)[0] != "C")
    return "".join(kept).translate(_DISARMED)
