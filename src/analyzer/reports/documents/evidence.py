"""The parts that every report shares: transmissions, findings and alerts, with their audio."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, tzinfo
from typing import get_args

import sqlalchemy as sa

from analyzer.records import AlertKind, Emergency, Heard
from analyzer.reports.maydays import Episode
from analyzer.reports.printing.blocks import Badge, Block, Card, Heading, Paragraph, Quote
from analyzer.reports.scores import Case
from analyzer.reports.wording import (
    clock_text,
    counted,
    day_text,
    duration_text,
    plain,
    section_text,
    when_text,
)
from analyzer.store import tables
from analyzer.store.traffic import Transmission, load_clip, load_transmissions

_DOT = " \N{MIDDLE DOT} "
_MOST_QUOTES = 6
_AFTER_ALARM_S = 60.0


def words_of(heard: Heard) -> str:
    if heard.speech.text:
        return heard.speech.text
    return "[tones]" if heard.tones and not heard.speech.unintelligible else "[unintelligible]"


def footnote(zone: tzinfo) -> str:
    now = datetime.now(zone)
    return (
        f"Made by radio-analyzer on {day_text(now)} at {now:%H:%M}. Words taken from audio were "
        "transcribed by a machine and may be wrong: listen before you act on them. "
        "Radio traffic can hold patients' details; share this with care."
    )


def rule_source(case: Case) -> str:
    section = case.finding.section
    return f"{case.pack.title}, {section_text(section)}" if section else case.pack.title


@dataclass(frozen=True, slots=True)
class Evidence:
    db: sa.Connection
    zone: tzinfo

    def cited(self, ids: Iterable[int]) -> list[Transmission]:
        return load_transmissions(self.db, tables.transmissions.c.id.in_(list(ids)))

    def quotes(self, traffic: Iterable[Transmission]) -> tuple[Quote, ...]:
        return tuple(map(self._quote, traffic))

    def violation(self, case: Case) -> Card:
        finding = case.finding
        grave = finding.severity in ("critical", "major")
        details = (when_text(finding.at_s, self.zone), f"Rule: {case.title}", rule_source(case))
        return Card(
            f"{finding.unit}: {finding.message}" if finding.unit else finding.message,
            Badge(plain(finding.severity), "bad" if grave else "warn"),
            _DOT.join(details),
            (Paragraph(self.decision(case), quiet=not case.review),),
            self.quotes(self.cited(finding.transmissions)),
        )

    def decision(self, case: Case) -> str:
        if not (review := case.review):
            return "Found by the analyzer, and not yet confirmed by a supervisor."
        day = day_text(datetime.fromtimestamp(review.decided_at_s, self.zone))
        decided = f"{plain(review.decision)} by {review.reviewer} on {day}"
        return f"{decided}: {review.note}" if review.note else f"{decided}."

    def alerts(self, episodes: Sequence[Episode]) -> list[Block]:
        """The section on maydays and other alerts: the gravest first, and those in time order."""
        heading = Heading("Maydays and other alerts")
        if not episodes:
            return [heading, Paragraph("None was found in this traffic.")]
        order = get_args(AlertKind)
        ranked = sorted(
            episodes,
            key=lambda each: (not each.is_real, order.index(each.alert.kind), each.alert.at_s),
        )
        return [heading, *map(self._alert, ranked)]

    def _alert(self, episode: Episode) -> Card:
        alert, call = episode.alert, episode.call
        paragraphs = [Paragraph(alert.reason)]
        if episode.alarm and episode.is_false_alarm:
            paragraphs.append(
                Paragraph(f"Marked a false alarm by {episode.alarm.acknowledged_by}.")
            )
        elif episode.emergency:
            paragraphs.append(Paragraph(_course_of(episode.emergency, episode.answer_s)))
        traffic = [call] if call else []
        if call and alert.kind != "unanswered":
            traffic = self._from_alarm(call)
        return Card(
            (alert.unit or "Unit not identified") if alert.transmission else "",
            Badge(episode.title, "bad" if episode.is_real else "plain"),
            _DOT.join(filter(None, (when_text(alert.at_s, self.zone), alert.location))),
            tuple(paragraphs),
            self.quotes(traffic),
        )

    def _from_alarm(self, call: Transmission) -> list[Transmission]:
        """The call and what came straight after it on its channel."""
        table = tables.transmissions.c
        return load_transmissions(
            self.db,
            table.timeline == call.timeline,
            table.channel.is_not_distinct_from(call.heard.channel),
            table.at_s.between(call.heard.at_s, call.heard.end_at_s + _AFTER_ALARM_S),
            table.duplicate_of.is_(None) | (table.id == call.heard.id),
            limit=_MOST_QUOTES,
        )

    def _quote(self, transmission: Transmission) -> Quote:
        heard, reading = transmission.heard, transmission.reading
        sender = reading.sender or heard.speaker or "Unknown"
        corrected = sa.select(tables.transmissions.c.text_corrected).where(
            tables.transmissions.c.id == heard.id
        )
        remark = "Heard poorly: the words may be wrong." if heard.speech.doubtful else ""
        return Quote(
            clock_text(heard.at_s, self.zone),
            f"{sender} (a guess)" if reading.sender_basis == "guess" else sender,
            words_of(heard),
            "Words corrected by a reviewer." if self.db.scalar(corrected) else remark,
            load_clip(self.db, heard.id),
            alarm=reading.priority in ("mayday", "possible_mayday", "emergency"),
        )


def _course_of(emergency: Emergency, answer_s: float | None) -> str:
    sentences = ["No answer was heard.", "Its end was not heard."]
    if answer_s is not None:
        sentences[0] = f"Answered after {duration_text(answer_s)}."
    if emergency.ended_at_s is not None:
        sentences[1] = f"Cleared after {duration_text(emergency.ended_at_s - emergency.at_s)}."
    if emergency.fields_given:
        sentences.append(f"Given: {', '.join(map(plain, emergency.fields_given)).lower()}.")
    if emergency.fields_missing:
        sentences.append(f"Not heard: {', '.join(map(plain, emergency.fields_missing)).lower()}.")
    if emergency.talked_over:
        sentences.append(f"Talked over by {counted(len(emergency.talked_over), 'transmission')}.")
    return " ".join(sentences)
