"""A pack: one agency's names, wording and rules, with everything it inherits filled in."""

import hashlib
from typing import Annotated, Literal

from pydantic import Field, StringConstraints

from analyzer.protocols.checks import Check, Many, Strict
from analyzer.protocols.durations import Limit
from analyzer.records import AlertKind, Hints, Measure, Severity

Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
Service = Literal["fire", "ems", "other"]
ChannelUse = Literal["dispatch", "admin", "operations", "fireground", "mutual_aid", "home"]
Hertz = Annotated[float, Field(ge=100, le=4000)]


class Rule(Strict):
    title: Name
    description: str
    severity: Severity
    checks: Annotated[tuple[Check, ...], Field(min_length=1)]
    section: str | None = None
    limit_s: Limit | None = None
    our_default: str | None = None  # what the procedure leaves open and the pack had to choose
    measure: Measure | None = None  # the timing figure for which the limit is the target


class UnitType(Strict):
    service: Service = "other"
    also: Many[Name] = ()  # plurals and other ways to say it
    misheard: Many[Name] = ()  # what recognisers write; taken only before a number


class Channel(Strict):
    use: ChannelUse | None = None
    also: Many[Name] = ()  # other names, and talkgroup numbers


class PagingTone(Strict):
    department: Name
    a_hz: Hertz
    b_hz: Hertz | None = None  # none for one long tone


class Condition(Strict):
    """A state of the whole system that an announcement starts, such as severe weather."""

    starts: str
    ends: str
    lasts_s: Limit


class Unanswered(Strict):
    """When silence raises an alert, in a pack that has no rule to say."""

    page_s: Limit
    mayday_s: Limit


class Example(Strict):
    name: Name
    traffic: str
    expect: dict[str, Literal["pass", "violation", "review", "none"]] = Field(default_factory=dict)
    otherwise_clean: bool = False  # no rule but those expected may give a violation
    alerts: Many[Literal[AlertKind, "none"]] | None = None
    channel: str | None = None


class Pack(Strict):
    format: Annotated[int, Field(ge=1, le=1)] = 1
    name: Name
    title: Name
    extends: str | None = None
    description: str = ""
    not_checked: Many[str] = ()  # what the procedure asks that radio audio cannot show

    dispatch: Name
    call_order: Literal["called_first", "caller_first"] = "called_first"  # of "Engine 1, Dispatch"
    communities: Many[Name] = ()
    home_community: Name | None = None  # its units may leave the community out
    unit_types: dict[Name, UnitType]
    call_sign_digits: Many[Annotated[int, Field(ge=2, le=6)]] = ()  # such a number is a unit
    call_signs: dict[Name, Name] = Field(default_factory=dict)  # "31xx": its community
    roster: Many[Name] = ()
    radio_ids: dict[Name, Name] = Field(default_factory=dict)
    channels: dict[Name, Channel] = Field(default_factory=dict)
    tones: tuple[PagingTone, ...] = ()
    codes: dict[Annotated[str, StringConstraints(pattern=r"^10-\d{1,3}$")], Name] = Field(
        default_factory=dict
    )
    corrections: dict[Name, Name] = Field(default_factory=dict)

    phrases: dict[str, Many[str]]
    reports: dict[str, dict[str, Many[str]]]  # report, field, the phrases or facts that give it
    mayday_report: str
    natures: Many[str]
    benchmarks: Many[str]
    distress_signs: Many[str] = ()  # phrases; any two in a transmission mean a crew in trouble
    conditions: dict[str, Condition] = Field(default_factory=dict)
    unanswered: Unanswered
    rules: dict[str, Rule] = Field(default_factory=dict)

    @property
    def version(self) -> str:
        """Changes with any setting, its own or inherited, and not with comments or layout."""
        return hashlib.sha256(self.model_dump_json(exclude_defaults=True).encode()).hexdigest()[:12]

    def rule_for(self, measure: Measure) -> Rule | None:
        return next((rule for rule in self.rules.values() if rule.measure == measure), None)

    def hints(self) -> Hints:
        return Hints(
            names=(self.dispatch, *self.communities),
            unit_types=tuple(self.unit_types),
            roster=self.roster,
            codes=tuple(self.codes),
        )
