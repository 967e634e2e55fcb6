"""When each unit of an incident was dispatched, arrived and came back, as the radio told it."""

from dataclasses import dataclass

from analyzer.records import Event, Incident

# Each column of the record, and the events that fill it. The first one heard counts.
STAGES = {
    "Dispatched": ("paged",),
    "Acknowledged": ("acknowledged",),
    "En route": ("en_route",),
    "Arrived": ("on_scene",),
    "Back in service": ("available", "in_quarters"),
}


@dataclass(frozen=True, slots=True)
class UnitTimes:
    unit: str
    stages_at_s: dict[str, float | None]
    other: tuple[Event, ...]  # status changes that fill no column

    @property
    def back_at_s(self) -> float | None:
        return self.stages_at_s["Back in service"]


def unit_times(incident: Incident) -> list[UnitTimes]:
    changes = sorted(
        (event for event in incident.events if event.kind in ("paged", "status")),
        key=lambda event: event.at_s,
    )
    units = dict.fromkeys([*incident.units, *(event.unit for event in changes if event.unit)])
    return [_times(unit, [each for each in changes if each.unit == unit]) for unit in units]


def _times(unit: str, changes: list[Event]) -> UnitTimes:
    firsts: dict[str, Event] = {}
    for event in changes:
        firsts.setdefault("paged" if event.kind == "paged" else event.name, event)
    stages_at_s = {}
    for stage, names in STAGES.items():
        name = next((name for name in firsts if name in names), None)
        stages_at_s[stage] = firsts.pop(name).at_s if name else None
    return UnitTimes(unit, stages_at_s, tuple(firsts.values()))
