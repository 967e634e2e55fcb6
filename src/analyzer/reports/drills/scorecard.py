"""The grade of one attempt. It is stored as JSON, so a new field needs a default."""

import math
from dataclasses import dataclass, field, replace
from typing import Any, Literal

Status = Literal["met", "partly_met", "missed", "unclear"]
Result = Literal["pass", "fail", "review"]

STATUS_TITLES: dict[Status, str] = {
    "met": "Met",
    "partly_met": "Partly met",
    "missed": "Missed",
    "unclear": "Unclear",
}
RESULT_TITLES: dict[Result, str] = {"pass": "Pass", "fail": "Fail", "review": "Needs review"}

_CREDIT: dict[Status, float] = {"met": 1, "partly_met": 0.5, "missed": 0, "unclear": 0}


@dataclass(frozen=True, slots=True)
class Turn:
    """One transmission of the attempt."""

    start_s: float
    end_s: float
    speaker: str
    text: str
    part: str | None = None
    confidence: float = 1.0


@dataclass(frozen=True, slots=True)
class Ruling:
    status: Status
    trainer: str
    note: str
    at_s: float


@dataclass(frozen=True, slots=True)
class GradedStep:
    id: str
    title: str
    part: str
    weight: float
    critical: bool
    tip: str
    found: Status  # by the analyzer, whatever a trainer rules later
    reason: str = ""
    words: str = ""
    turns: tuple[int, ...] = ()  # where it was said, or else where to listen for it
    rulings: tuple[Ruling, ...] = ()

    @property
    def status(self) -> Status:
        return self.rulings[-1].status if self.rulings else self.found


@dataclass(frozen=True, slots=True)
class Scorecard:
    drill: str
    title: str
    pack: str
    pass_mark: int
    source: str
    parts: dict[str, str]  # the titles of those that were graded
    steps: tuple[GradedStep, ...]
    turns: tuple[Turn, ...]
    left_out: tuple[str, ...] = ()  # the titles of parts that nobody played
    # For each part, how many steps its poorly heard words could be hiding at most.
    hidden_steps: dict[str, int] = field(default_factory=dict)

    @property
    def score(self) -> int:
        """Out of the steps that were decided. Until a review, only what is certain so far."""
        if self.result == "review":
            return _percent(self._earned, self._total)
        decided = sum(step.weight for step in self.steps if step.status != "unclear")
        return min(_percent(self._earned, decided), self._at_best)

    @property
    def result(self) -> Result:
        """Pass or fail only where no unclear step could change it."""
        critical = {step.status for step in self.steps if step.critical}
        if "missed" in critical or self._at_best < self.pass_mark:
            return "fail"
        at_worst = _percent(self._earned, self._total)
        return "pass" if at_worst >= self.pass_mark and "unclear" not in critical else "review"

    @property
    def summary(self) -> str:
        """Why the result is what it is."""
        unclear = sum(step.status == "unclear" for step in self.steps)
        if missed := [s.title for s in self.steps if s.critical and s.status == "missed"]:
            steps = "A critical step was" if len(missed) == 1 else "Critical steps were"
            return f"{steps} missed: {'; '.join(missed)}."
        if self.result == "review":
            steps = "step was" if unclear == 1 else "steps were"
            return (
                f"{unclear} {steps} not heard clearly. Listen and mark what was said; "
                f"the score may rise to {self._at_best}."
            )
        if self.result == "pass":
            return f"The pass mark is {self.pass_mark}."
        if unclear:
            return f"Below the pass mark of {self.pass_mark}, whatever the unclear words were."
        return f"Below the pass mark of {self.pass_mark}."

    def overruled(self, step_id: str, ruling: Ruling) -> "Scorecard":
        steps = tuple(
            replace(step, rulings=(*step.rulings, ruling)) if step.id == step_id else step
            for step in self.steps
        )
        return replace(self, steps=steps)

    def as_json(self) -> dict[str, Any]:
        return {
            "drill": self.drill,
            "source": self.source,
            "score": self.score,
            "result": self.result,
            "pass_mark": self.pass_mark,
            "summary": self.summary,
            "parts": list(self.parts),
            "steps": [
                {
                    "id": step.id,
                    "title": step.title,
                    "part": step.part,
                    "status": step.status,
                    "weight": step.weight,
                    "critical": step.critical,
                    "words": step.words or None,
                    "reason": step.reason or None,
                    "tip": step.tip,
                    "transmissions": list(step.turns),
                }
                for step in self.steps
            ],
            "transmissions": [
                {
                    "id": number,
                    "start_s": round(turn.start_s, 2),
                    "end_s": round(turn.end_s, 2),
                    "part": turn.part,
                    "text": turn.text,
                    "confidence": round(turn.confidence, 2),
                }
                for number, turn in enumerate(self.turns)
            ],
        }

    @property
    def _total(self) -> float:
        return sum(step.weight for step in self.steps)

    @property
    def _earned(self) -> float:
        return sum(step.weight * _CREDIT[step.status] for step in self.steps)

    @property
    def _at_best(self) -> int:
        """The score if the poorly heard words held the heaviest steps that they have room for."""
        regained = 0.0
        for part in self.parts:
            unclear = [s.weight for s in self.steps if s.part == part and s.status == "unclear"]
            regained += sum(sorted(unclear, reverse=True)[: self.hidden_steps.get(part)])
        return _percent(self._earned + regained, self._total)


def _percent(earned: float, possible: float) -> int:
    """Rounded down, so that a score shown as the pass mark has reached it."""
    return math.floor(round(100 * earned / possible, 6)) if possible else 0
