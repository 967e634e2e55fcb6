"""Who can speak or be spoken to, and whether two names mean the same one."""

from dataclasses import dataclass
from typing import Literal

from rapidfuzz import fuzz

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
    loose: bool = False  # its community may be a mishearing, so it sets no two units apart

    @property
    def is_crew(self) -> bool:
        """A unit or a department: what gets paged and has a status."""
        return self.kind in ("unit", "department")

    @property
    def is_town(self) -> bool:
        """A community named alone, which may stand for its department."""
        return self.name == self.community

    @property
    def is_control(self) -> bool:
        return self.kind in ("dispatch", "command")

    def same_as(self, other: "Party | None") -> bool:
        """Whether nothing in either name sets them apart: "Engine 1" is "Verona Engine 1"."""
        if other is None:
            return False
        if self.is_crew and other.is_crew:
            return self._same_crew(other)
        if self.kind != other.kind:
            return False
        if self.kind == "command":
            return _same_command(self.name, other.name)
        return self.kind in ("dispatch", "everyone") or self.name == other.name

    def _same_crew(self, other: "Party") -> bool:
        if self.number != other.number or (self.type and other.type and self.type != other.type):
            return False
        placed = self.community and other.community and not (self.loose or other.loose)
        if placed and not same_community(self.community, other.community):
            return False
        if self.number:
            return self.kind == other.kind
        same_place = self.type is not None or same_community(self.community, other.community)
        return same_place and self.serves_like(other)

    def serves_like(self, other: "Party") -> bool:
        return self.service == other.service or "other" in (self.service, other.service)


def _same_command(one: str, other: str) -> bool:
    """ "Oak Command" is "Oak Street Command", and plain "Command" is any."""
    places = [name.split()[:-1] for name in (one, other)]
    words = [place[:-1] or place for place in places]  # without "Street" or "Road"
    return not all(words) or any(fuzz.ratio(a, b) >= 70 for a in words[0] for b in words[1])


def same_community(one: str | None, other: str | None) -> bool:
    """ "Beloit" may be the "City of Beloit" or the "Town of Beloit"."""
    if one is None or other is None:
        return False
    return one == other or one.endswith(f" of {other}") or other.endswith(f" of {one}")


COMMAND = Party("command", "Command")
EVERYONE = Party("everyone", "All units")
