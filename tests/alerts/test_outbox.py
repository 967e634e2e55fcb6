import logging
from dataclasses import replace

import pytest

from analyzer.alerts.outbox import Courier
from analyzer.alerts.raising import raise_alarm, release_pages
from analyzer.alerts.receivers import DeliveryError, Page, open_receivers, trial_page
from analyzer.errors import ConfigError
from analyzer.records import Alert
from analyzer.store.live_alarms import acknowledge, deliveries, load_alarms
from benchmarks.live.harness import Hook, free_port

POSSIBLE = Alert("mayday:7", "possible_mayday", "By the sound.", 1.8e9, 7)
CONFIRMED = Alert("mayday:7", "mayday", "By the words.", 1.8e9, 7, "Ladder 3", "12 Elm Street")


class Pager:
    """A store, a courier and a real webhook, with the waiting skipped."""

    def __init__(self, store, hook):
        self.store, self.hook = store, hook
        self.courier = Courier(store, *open_receivers([hook.url]), repeat_s=60)

    def raise_(self, alert, hold_s=0.0):
        with self.store.write() as db:
            return raise_alarm(db, alert, "Fireground", [self.courier.receiver.id], hold_s)

    def acknowledge(self, **how):
        with self.store.write() as db:
            return acknowledge(db, CONFIRMED.key, "Dispatcher", **how)

    def deliver(self, after_s=0.0):
        with self.store.write() as db:
            db.execute(deliveries.update().values(due_at_s=deliveries.c.due_at_s - after_s))
        before = len(self.hook.pages)
        while self.courier.deliver_next() <= 0:
            pass
        return self.hook.pages[before:]

    @property
    def alarm(self):
        with self.store.read() as db:
            (alarm,) = load_alarms(db)
        return alarm


@pytest.fixture
def hook():
    with Hook() as running:
        yield running


@pytest.fixture
def pager(store, hook):
    return Pager(store, hook)


def test_one_alarm_moves_from_possible_to_confirmed_and_never_back(pager):
    pager.raise_(POSSIBLE)
    assert [page["kind"] for page in pager.deliver()] == ["possible_mayday"]
    pager.raise_(CONFIRMED)
    (page,) = pager.deliver()
    assert (page["key"], page["title"]) == ("mayday:7", "MAYDAY: Ladder 3")
    assert pager.raise_(POSSIBLE) is None
    assert pager.raise_(replace(CONFIRMED, unit=None, location=None)) is None
    assert pager.alarm.alert == CONFIRMED
    assert not pager.deliver()


def test_pages_repeat_until_someone_acknowledges(pager):
    pager.raise_(CONFIRMED)
    assert [page["repeat"] for page in pager.deliver()] == [False]
    assert not pager.deliver(after_s=30)
    assert [page["repeat"] for page in pager.deliver(after_s=31)] == [True]
    assert pager.acknowledge()
    assert not pager.acknowledge(false_alarm=True)
    (page,) = pager.deliver()
    assert (page["state"], page["acknowledged_by"]) == ("acknowledged", "Dispatcher")
    assert not pager.deliver(after_s=86_400)


def test_a_possible_mayday_that_was_dismissed_sounds_again_when_confirmed(pager):
    pager.raise_(POSSIBLE)
    pager.acknowledge(false_alarm=True)
    assert pager.raise_(CONFIRMED).needs_attention
    pager.acknowledge()
    assert not pager.raise_(replace(CONFIRMED, location="14 Elm Street")).needs_attention


def test_a_receiver_that_was_dead_gets_the_alarm_once_as_it_now_stands(pager, hook):
    hook.status = 503
    pager.raise_(POSSIBLE)
    for _ in range(3):
        assert not pager.deliver(after_s=60)
    pager.raise_(CONFIRMED)
    assert (hook.refused, pager.courier.undelivered()) == (3, 1)
    assert pager.courier.problem == "it answered with status 503"
    hook.status = 200
    assert [page["kind"] for page in pager.deliver()] == ["mayday"]
    assert (pager.courier.problem, pager.courier.undelivered()) == (None, 0)


def test_a_drill_pages_nobody_unless_it_turns_out_real(pager):
    pager.raise_(POSSIBLE, hold_s=5)
    assert not pager.deliver()
    pager.raise_(replace(CONFIRMED, drill=True))
    assert not pager.deliver(after_s=3600)
    pager.raise_(CONFIRMED)
    assert [page["drill"] for page in pager.deliver()] == [False]


def test_whoever_was_paged_before_a_drill_was_known_is_told_once(pager):
    pager.raise_(POSSIBLE)
    pager.deliver()
    pager.raise_(replace(CONFIRMED, drill=True))
    assert [page["title"] for page in pager.deliver()] == ["Drill: Mayday: Ladder 3"]
    assert not pager.deliver(after_s=3600)


def test_a_held_page_goes_when_released(pager):
    pager.raise_(POSSIBLE, hold_s=500)
    with pager.store.write() as db:
        release_pages(db, POSSIBLE.key)
    assert len(pager.deliver()) == 1


def test_a_change_made_while_a_page_is_on_its_way_is_sent_too(pager, monkeypatch):
    pager.raise_(POSSIBLE)
    send = pager.courier.receiver.send
    monkeypatch.setattr(
        pager.courier.receiver, "send", lambda page: (send(page), pager.raise_(CONFIRMED))
    )
    assert [page["kind"] for page in pager.deliver()] == ["possible_mayday", "mayday"]


def test_apprise_gets_radio_text_that_no_chat_service_would_act_on(hook):
    (receiver,) = open_receivers([hook.url.replace("http:", "json:")])
    receiver.send(Page("MAYDAY\r\nBcc: x", "<!channel> @everyone [a](b) \x1b[2J", {}))
    (page,) = hook.pages
    assert page["title"] == "MAYDAY Bcc: x"
    assert not set(page["message"]) & set("<>@[]\x1b")
    assert "everyone" in page["message"]


@pytest.mark.parametrize("scheme", ["http", "json"])
def test_secrets_stay_out_of_errors_and_logs(scheme, caplog):
    caplog.set_level(logging.INFO)
    (receiver,) = open_receivers([f"{scheme}://me:hunter2@127.0.0.1:{free_port()}/hunter2"])
    with pytest.raises(DeliveryError) as failure:
        receiver.send(trial_page())
    assert "hunter2" not in f"{receiver.name} {receiver.id} {failure.value} {caplog.text}"


@pytest.mark.parametrize(
    "url",
    [
        "nosuchservice://hunter2",
        "hunter2",
        "https://",
        "",
        "https://cad..invalid/hunter2",
        "http://127.0.0.1:99999",
    ],
)
def test_a_url_that_could_never_page_is_refused(url):
    with pytest.raises(ConfigError, match="Notification URL 1") as failure:
        open_receivers([url])
    assert "hunter2" not in str(failure.value)
