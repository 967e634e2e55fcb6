"""A drill file: who takes part, what each should say, and what that is worth."""

from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field

from analyzer.protocols.checks import Many, Strict
from analyzer.protocols.durations import Limit
from analyzer.protocols.schema import Name, Pack

Role = Literal["unit", "command", "dispatch"]

WHOLE_CREW = "crew"
WORDING_FACTS = ("triple_call", "mayday_call", "emergency_call", "statement", "question", "repeats")
"""What a condition may name besides phrases, the parser's things and the fields of reports."""


class Part(Strict):
    title: Name
    played_by: Many[Role] = ("unit",)
    known_by: Many[str] = ()  # words that give this part away where the speaker is not named
    unless_alone: bool = False  # graded whenever others are on the air, even if it never speaks


class Step(Strict):
    title: Name
    tip: Name
    part: str | None = None  # the first, if not given
    says: Many[str] = ()
    partly: Many[str] = ()
    rule: str | None = None  # instead of `says`: the pack's rule decides
    after: str | None = None
    within_s: Limit | None = None  # of the end of the step that it comes after
    weight: Annotated[float, Field(gt=0, le=100)] = 1
    critical: bool = False


class DrillFile(Strict):
    format: Annotated[int, Field(ge=1, le=1)] = 1
    title: Name
    brief: str = ""
    pack: Name = "general"
    pass_mark: Annotated[int, Field(ge=1, le=100)] = 80
    parts: Annotated[dict[Name, Part], Field(min_length=1)] = Field(
        default_factory=lambda: {"trainee": Part(title="The trainee")}
    )
    phrases: dict[str, Many[str]] = Field(default_factory=dict)
    steps: Annotated[dict[Name, Step], Field(min_length=1, max_length=100)]

    @property
    def lead(self) -> str:
        """The part that a lone trainee is taken to play."""
        return next(iter(self.parts))

    def steps_of(self, part: str) -> dict[str, Step]:
        return {name: s for name, s in self.steps.items() if (s.part or self.lead) == part}


@dataclass(frozen=True, slots=True)
class Drill:
    name: str
    file: DrillFile
    pack: Pack  # with the drill's own phrases added
