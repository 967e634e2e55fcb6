"""A batch in the terminal: a progress bar, then a short summary with the maydays first."""

from collections import Counter
from collections.abc import Mapping, Sequence
from datetime import UTC
from typing import Self, get_args

from rich.console import Console
from rich.padding import Padding
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeRemainingColumn
from rich.table import Table
from rich.text import Text

from analyzer.cli.terminal import complain, printable
from analyzer.errors import InputError
from analyzer.pipeline.batch import Watcher
from analyzer.pipeline.outcome import Outcome
from analyzer.records import Alert, AlertKind, Finding, Heard, Severity
from analyzer.reports.scores import Score
from analyzer.reports.wording import ALERT_TITLES, clock_text, counted, section_text
from analyzer.store.traffic import Transmission

_MOST_VIOLATIONS = 12
_MOST_LINES = 12  # a transcript this short is worth showing whole


class TerminalWatcher(Watcher):
    def __init__(self) -> None:
        console = Console(stderr=True)
        self._bar = Progress(
            TextColumn("{task.description}", markup=False),
            BarColumn(),
            TaskProgressColumn(),
            TimeRemainingColumn(),
            console=console,
            transient=True,
            redirect_stdout=False,
            disable=not console.is_terminal,
        )
        self._task = self._bar.add_task("Opening", total=None)

    def __enter__(self) -> Self:
        self._bar.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._bar.stop()

    def progress(self, source: str, done_s: float, total_s: float) -> None:
        name = printable(source)[-40:]
        self._bar.update(self._task, description=name, completed=done_s, total=total_s or None)

    def warn(self, message: str) -> None:
        complain(message)

    def fail(self, error: InputError) -> None:
        complain(error)


def print_summary(outcome: Outcome, protocol: str) -> None:
    console = Console(highlight=False)
    heard = {each.heard.id: each.heard for each in outcome.transmissions}
    alerts = sorted(outcome.alerts, key=lambda alert: get_args(AlertKind).index(alert.kind))
    for alert in alerts:
        _print_alert(console, alert, heard)
    if not alerts:
        console.print("No mayday or other alert was found.")
    judged = [finding for finding in outcome.findings if not finding.drill]
    _print_violations(console, [each for each in judged if each.verdict == "violation"], heard)
    if 0 < len(heard) <= _MOST_LINES:
        _print_transcript(console, outcome.transmissions)
    sizes = f"{counted(len(heard), 'transmission')}, {counted(len(outcome.incidents), 'incident')}"
    console.print(Text(printable(f"\n{sizes}, checked against {protocol}.")))
    console.print(_score_line(judged))


def _print_alert(console: Console, alert: Alert, heard: Mapping[int, Heard]) -> None:
    call = heard.get(alert.transmission or 0)
    title = ALERT_TITLES[alert.kind].upper() + (" (drill)" if alert.drill else "")
    facts = [_when(alert.at_s, call), alert.unit, call.source] if call else []
    details = "  ".join(filter(None, facts))
    console.print(Text.assemble((f" {title} ", "bold white on red"), " ", printable(details)))
    if call and call.speech.text and alert.kind != "unanswered":
        _indented(console, f'"{call.speech.text}"')
    _indented(console, alert.reason, "dim")


def _print_violations(
    console: Console, violations: Sequence[Finding], heard: Mapping[int, Heard]
) -> None:
    if not violations:
        return
    console.print("\nViolations", style="bold")
    worst = sorted(violations, key=lambda finding: get_args(Severity).index(finding.severity))
    for finding in worst[:_MOST_VIOLATIONS]:
        cited = finding.transmissions
        section = finding.section and f"({section_text(finding.section)})"
        heading = [
            finding.severity,
            _when(finding.at_s, heard[cited[0]]) if cited else None,
            finding.unit,
            finding.rule,
            section,
        ]
        _indented(console, "  ".join(filter(None, heading)), "yellow")
        _indented(console, finding.message, depth=4)
    if len(worst) > _MOST_VIOLATIONS:
        _indented(console, f"and {len(worst) - _MOST_VIOLATIONS:,} more")


def _print_transcript(console: Console, traffic: Sequence[Transmission]) -> None:
    lines = Table.grid(padding=(0, 2))
    lines.add_column(no_wrap=True)
    lines.add_column(overflow="fold")
    for each in traffic:
        heard, reading = each.heard, each.reading
        doubt = "?" if reading.sender_basis == "guess" else ""
        sender = printable(f"{reading.sender}{doubt}: ") if reading.sender else ""
        words = printable(heard.speech.text or "(no words)")
        lines.add_row(_when(heard.at_s, heard), Text.assemble((sender, "bold"), words))
    console.print("\nTranscript", style="bold")
    console.print(Padding(lines, (0, 0, 0, 2), expand=False))


def _score_line(findings: Sequence[Finding]) -> str:
    score = Score.of(Counter(finding.verdict for finding in findings))
    waiting = f"{score.in_review:,} to review"
    if score.percent is None:
        return f"No score, as no check could be decided; {waiting}."
    passed = f"{score.passed:,} of {counted(score.checks, 'check')} passed"
    return f"Score {score.percent}%: {passed}; {waiting}."


def _indented(console: Console, text: str, style: str = "", depth: int = 2) -> None:
    console.print(Padding(Text(printable(text), style), (0, 0, 0, depth), expand=False))


def _when(at_s: float, near: Heard) -> str:
    """As the dashboard gives it, on the clock of that transmission."""
    return clock_text(at_s, (near.time and near.time.tzinfo) or UTC)
