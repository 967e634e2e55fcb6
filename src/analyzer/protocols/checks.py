"""The kinds of check that a rule is made of, as a pack writes them.

A trigger such as `on_scene and first and not single_patient` names an event, then facts that must
or must not hold. A condition is the same without the event. A list of either means any one of them.
"""

from datetime import time
from typing import Annotated, Literal, TypeVar

from pydantic import AliasChoices, AliasGenerator, BaseModel, BeforeValidator, ConfigDict, Field

from analyzer.protocols.durations import Limit, Seconds
from analyzer.records import Severity

T = TypeVar("T")

Many = Annotated[tuple[T, ...], BeforeValidator(lambda v: [v] if isinstance(v, str) else v)]
"""A list, where a single item may be written without the brackets."""

Scope = Literal["exchange", "unit", "assignment", "incident", "emergency"]
Weekday = Literal["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]


def _written_and_stored_names(name: str) -> AliasChoices | str:
    """A pack writes `limit: 3 min`; code and stored JSON say `limit_s`."""
    return AliasChoices(name.removesuffix("_s"), name) if name.endswith("_s") else name


class Strict(BaseModel):
    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        defer_build=True,
        alias_generator=AliasGenerator(validation_alias=_written_and_stored_names),
    )


class _Check(Strict):
    severity: Severity | None = None  # where it differs from the rule's
    duty_of: Literal["unit", "dispatch", "command", "recipient"] = "unit"


class Deadline(_Check):
    """After one event, another must follow in time."""

    check: Literal["deadline"]
    after: Many[str]
    expect: Many[str]
    same: Scope
    what: str  # "acknowledgement of the page"
    done: str  # "Acknowledged"
    limit_s: Limit | None = None  # the rule's, if not given
    limit_when: dict[str, Limit] = Field(default_factory=dict)
    grace_s: Seconds = 0
    from_end: bool = False  # of the opening transmission, instead of its start
    unless: Many[str] = ()  # the duty falls away
    ends_on: Many[str] = ()  # the chance has gone
    excused_within_s: Seconds = 0  # ... but this soon, there was no fair chance


class Recurring(_Check):
    """Something is owed again and again: at set marks, or at most `limit` after the last time."""

    check: Literal["recurring"]
    after: Many[str]
    expect: Many[str]
    until: Many[str]
    same: Scope
    what: str
    marks_s: Many[Limit] = ()
    limit_s: Limit | None = None
    grace_s: Seconds = 0
    only_once: Many[str] = ()  # nothing is owed before one of these


class Contents(_Check):
    """A message must give every field of a report."""

    check: Literal["contents"]
    on: Many[str]
    report: str
    what: str
    also: Many[str] = ()  # later events that may complete it
    same: Scope = "exchange"
    free_wording: bool = False  # its fields can be put in endless ways, so odd words mean review
    limit_s: Limit | None = None


class Wording(_Check):
    """A transmission must, or must not, be put a certain way."""

    check: Literal["wording"]
    on: Many[str]
    fault: str
    fine: str
    require: Many[str] = ()
    forbid: Many[str] = ()
    too_long: bool = False  # it may last the rule's limit at most
    credit: Many[str] = ()  # record a pass only for these, so that trivia do not pad a score
    once_per: Scope | None = None


class Sequence(_Check):
    """One event may come only after another."""

    check: Literal["sequence"]
    on: Many[str]
    needs: Many[str]
    since: Many[str]  # proof that we were listening early enough
    same: Scope
    step: str  # "On scene"
    what: str  # "en route report"


class Speaker(_Check):
    """Only some may say this, or may speak at all while something lasts."""

    check: Literal["speaker"]
    on: Many[str]
    allow: Many[str]
    fault: str
    fine: str
    after: Many[str] = ()
    until: Many[str] = ()
    same: Scope = "emergency"


class Schedule(_Check):
    """Something is owed at a time of day."""

    check: Literal["schedule"]
    expect: Many[str]
    at: time
    what: str
    weekday: Weekday | None = None
    week: Annotated[int, Field(ge=1, le=5)] | None = None  # of the month
    limit_s: Limit | None = None
    channel_use: str | None = None  # owed only on a channel known to have this use
    unless: Many[str] = ()
    doubt_on: Many[str] = ()  # the procedure may excuse it, and a person must decide


Check = Annotated[
    Deadline | Recurring | Contents | Wording | Sequence | Speaker | Schedule,
    Field(discriminator="check"),
]
