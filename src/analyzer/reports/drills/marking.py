"""Marks each step of a drill against the words of the part that owes it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from analyzer.parsing.phrases import Span
from analyzer.protocols.durations import say_duration
from analyzer.records import Finding
from analyzer.reports.drills.casting import Cast
from analyzer.reports.drills.definition import DrillFile, Step
from analyzer.reports.drills.doubt import hidden_steps, sounds_said
from analyzer.reports.drills.scorecard import GradedStep, Status
from analyzer.reports.drills.utterances import Utterance

_BY_VERDICT: dict[str, Status] = {"violation": "missed", "review": "unclear", "pass": "met"}


@dataclass(frozen=True, slots=True)
class _Evidence:
    utterance: Utterance
    span: Span

    @property
    def place(self) -> tuple[int, int]:
        return self.utterance.heard.id, self.span[0]


@dataclass
class Marker:
    file: DrillFile
    said: Sequence[Utterance]
    cast: Cast
    findings: Sequence[Finding]
    timed: bool  # False for a transcript without times, in which nothing can be late
    _heard: dict[str, _Evidence] = field(default_factory=dict)
    _explained: dict[int, list[Span]] = field(default_factory=dict)

    def mark(self) -> tuple[tuple[GradedStep, ...], dict[str, int]]:
        """The graded steps, and for each part how many its poorly heard words could hide."""
        # Parts that are not graded are marked too, because others' steps come after theirs.
        marked = [self._mark(name, step) for name, step in self.file.steps.items()]
        graded = [step for step in marked if step and step.part in self.cast.graded]
        doubts = {part: self._doubts(part) for part in self.cast.graded}
        hidden = {part: sum(doubt.values()) for part, doubt in doubts.items()}
        graded = [self._if_misheard(step) for step in graded]
        for step in graded:
            hidden[step.part] += step.found == "unclear"
        return tuple(self._if_heard_poorly(step, doubts[step.part]) for step in graded), hidden

    def _own(self, part: str) -> list[Utterance]:
        return [u for u, own in zip(self.said, self.cast.parts, strict=True) if own == part]

    def _mark(self, name: str, step: Step) -> GradedStep | None:
        part = step.part or self.file.lead
        missed = GradedStep(name, step.title, part, step.weight, step.critical, step.tip, "missed")
        if step.rule:
            return self._by_rule(missed, step.rule)
        before = self._heard.get(step.after or "")
        whole = self._find(step.says, part, before)
        if not (evidence := whole or self._find(step.partly, part, before)):
            return replace(missed, turns=tuple(each.heard.id for each in self._own(part)))
        self._heard[name] = evidence
        fault = self._mistiming(step, evidence, before) if whole else "Only part of it was heard."
        return replace(
            missed,
            found="partly_met" if fault else "met",
            reason=fault,
            words=evidence.utterance.quote(evidence.span),
            turns=(evidence.utterance.heard.id,),
        )

    def _find(
        self, conditions: Sequence[str], part: str, before: _Evidence | None
    ) -> _Evidence | None:
        """The first words that meet a condition; where there is a choice, after `before`."""
        found = [
            _Evidence(utterance, span)
            for utterance in self._own(part)
            for span in utterance.meets(conditions, self._answered(utterance, before))
        ]
        in_order = [each for each in found if not before or each.place >= before.place]
        evidence = next(iter(in_order or found), None)
        if evidence and evidence.span != evidence.utterance.whole:
            self._explained.setdefault(evidence.utterance.heard.id, []).append(evidence.span)
        return evidence

    def _answered(self, utterance: Utterance, before: _Evidence | None) -> Utterance:
        """What it may repeat: the earlier step's message, or failing that the last one."""
        return before.utterance if before else self.said[max(0, utterance.heard.id - 1)]

    def _mistiming(self, step: Step, evidence: _Evidence, before: _Evidence | None) -> str:
        if not (before and step.after):
            return ""
        if evidence.place < before.place:
            return f"Out of order. It belongs after: {self.file.steps[step.after].title}."
        wait_s = round(evidence.utterance.heard.at_s - before.utterance.heard.end_at_s)
        if self.timed and step.within_s and wait_s > step.within_s:
            return f"Said after {say_duration(wait_s)}; the limit is {say_duration(step.within_s)}."
        return ""

    def _by_rule(self, step: GradedStep, rule: str) -> GradedStep | None:
        """The worst of the rule's findings; None where the attempt gave it nothing to judge."""
        own = [finding for finding in self.findings if finding.rule == rule]
        if not own:
            return None
        worst = min(own, key=lambda finding: list(_BY_VERDICT).index(finding.verdict))
        last = worst.transmissions[-1:]
        return replace(
            step,
            found=_BY_VERDICT[worst.verdict],
            reason=worst.message,
            words="".join(self.said[n].heard.speech.text for n in last if worst.verdict != "pass"),
            turns=last,
        )

    def _doubts(self, part: str) -> dict[int, int]:
        """By utterance. One that was heard badly may be anybody's, whoever it was cast as."""
        counts = {
            each.heard.id: hidden_steps(each, self._explained.get(each.heard.id, ()))
            for each, own in zip(self.said, self.cast.parts, strict=True)
            if own == part
            or (
                not each.heard.speaker
                and (each.heard.speech.doubtful or each.heard.speech.unintelligible)
            )
        }
        return {number: count for number, count in counts.items() if count}

    def _if_misheard(self, step: GradedStep) -> GradedStep:
        if step.found != "missed":
            return step
        says = self.file.steps[step.id].says
        near = tuple(
            each.heard.id
            for each in self._own(step.part)
            if sounds_said(each, says, self._explained.get(each.heard.id, ()))
        )
        reason = "Not made out, but something that sounds like it was said."
        return replace(step, found="unclear", reason=reason, turns=near) if near else step

    def _if_heard_poorly(self, step: GradedStep, doubts: dict[int, int]) -> GradedStep:
        if step.found != "missed" or self.file.steps[step.id].rule or not doubts:
            return step
        reason = "Not made out, but some words were heard poorly. It may be among them."
        return replace(step, found="unclear", reason=reason, turns=tuple(doubts))
