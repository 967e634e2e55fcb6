"""Who can speak or be spoken to, and whether two names mean the same one."""

from dataclasses import dataclass
from typing import Literal

from analyzer.parsing.phrases import Span
from analyzer.protocols.schema import Service

PartyKind = Literal[
    "dispatch",
    "command",
    "unit",
    "department",  # "Mason Fire", "Station 5", or a community that is called as one
    "sector",  # "Interior", "RIT"
    "everyone",
    "person",
    "other",  # words that stand where a name should
]


@dataclass(frozen=True, slots=True)
class Party:
    kind: PartyKind
    name: str
    span: Span = (0, 0)
    community: str | None = None
    type: str | None = None
    number: str | None = None
    service: Service = "other"
    guessed: bool = False  # its name was repaired from a near miss

    @property
    def is_crew(self) -> bool:
        """A unit or a department: what gets paged and has a status."""
        return self.kind in ("unit", "department")

    @property
    def is_control(self) -> bool:
        return self.kind in ("dispatch", "command")

    def same_as(self, other: "Party | None") -> bool:
        """Whether nothing that either name says sets them apart: "Engine 1" is "Verona Engine 1"."""
        if other is None:
            return False
        if self.is_crew and other.is_crew:
            return self._same_crew(other)
        if self.kind != other.kind:
            return False
        if self.kind == "command":
            return "Command" in (self.name, other.name) or self.name[:3] == other.name[:3]
        return self.kind in ("dispatch", "everyone") or self.name == other.name

    def _same_crew(self, other: "Party") -> bool:
        if self.number != other.number or _differ(self.type, other.type):
            return False
        if _differ(self.community, other.community):
            return False
        if self.number:
            return (self.kind == "unit") == (other.kind == "unit")
        return self.serves_like(other) and (
            self.community == other.community or self.type is not None
        )

    def serves_like(self, other: "Party") -> bool:
        return self.service == other.service or "other" in (self.service, other.service)


def _differ(one: str | None, other: str | None) -> bool:
    return one is not None and other is not None and one != other


COMMAND = Party("command", "Command")
