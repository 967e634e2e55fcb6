"""A short stored shift for the tests of reports and exports."""

from analyzer.alerts.raising import raise_alarm
from analyzer.reports.shifts import save_plan
from analyzer.store.live_alarms import acknowledge
from tests.support import analyze

HOSTILE = '=SUM(1+1) <script>alert("x")</script> **bold** {\\an8} --> Иванов 火事 مرحبا 🚒'
LINES = f"""\
14:00:00 Comm Center: Attention Verona Engine 1, 12 Oak Street, car fire, channel Baker, time 14:00
14:03:40 Verona Engine 1: Verona Engine 1 acknowledges the page, 12 Oak Street for a car fire
14:04:00 Verona Engine 1: Verona Engine 1 is responding to 12 Oak Street
14:08:00 Verona Engine 1: Verona Engine 1 is on location, a sedan fully involved, pulling a line
14:09:00 Verona Engine 1: Mayday mayday mayday, Verona Engine 1, I am trapped
14:09:06 Command: All units clear the air, Verona Engine 1 go ahead
14:09:20 Verona Engine 1: {HOSTILE}
14:30:00 Verona Engine 1: Verona Engine 1 is back in service
"""


def add_shift(store, folder, day="2026-03-02", name="shift.txt"):
    """With no day, the transcript has only times of day."""
    with store.write() as db:
        save_plan(db, [], "UTC")
    path = folder / name
    dated = "".join(f"{day} {line}\n" for line in LINES.splitlines())
    path.write_text(dated if day else LINES, "utf-8")
    return analyze(store, path, channel="Baker")


def mark_false_alarm(store, outcome):
    """As if the shift's mayday had been raised live, and a dispatcher had found it false."""
    mayday = next(alert for alert in outcome.alerts if alert.kind == "mayday")
    with store.write() as db:
        raise_alarm(db, mayday, "Baker", receivers=())
        acknowledge(db, mayday.key, "Dispatcher", false_alarm=True)
