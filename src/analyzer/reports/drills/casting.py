"""Who played which part, so that Command's questions earn the caller nothing."""

from collections.abc import Sequence
from dataclasses import dataclass

from analyzer.errors import ConfigError
from analyzer.reports.drills.definition import WHOLE_CREW, Drill, DrillFile, Role
from analyzer.reports.drills.utterances import Utterance

_ROLES: dict[str, Role] = {
    "unit": "unit",
    "department": "unit",
    "sector": "unit",
    "command": "command",
    "dispatch": "dispatch",
}


@dataclass(frozen=True, slots=True)
class Cast:
    parts: list[str | None]  # one for each utterance; None for an onlooker's
    graded: list[str]


def check_part(drill: Drill, part: str | None) -> None:
    choices = [*drill.file.parts, WHOLE_CREW]
    if part is not None and part not in choices:
        raise ConfigError(f"{drill.name} has no part {part!r}; choose from {', '.join(choices)}")


def cast_parts(said: Sequence[Utterance], file: DrillFile, only: str | None) -> Cast:
    director = _Director(said, file)
    parts = director.cast()
    if only:
        return Cast(parts, list(file.parts) if only == WHOLE_CREW else [only])
    played = list(zip(said, parts, strict=True))
    company = any(part != director.lead and _role(each) for each, part in played)
    graded = [
        name
        for name, part in file.parts.items()
        if name == director.lead
        or (part.unless_alone and company)
        or any(own == name and (not part.known_by or director.cued(name, u)) for u, own in played)
    ]
    return Cast(parts, graded)


def _role(utterance: Utterance) -> Role | None:
    return _ROLES.get(utterance.sender.kind) if utterance.sender else None


class _Director:
    def __init__(self, said: Sequence[Utterance], file: DrillFile) -> None:
        self._said = said
        self._file = file
        openers = {name: self._opener(name) for name in file.parts if self._stands_alone(name)}
        self.lead = next((name for name, opener in openers.items() if opener), file.lead)
        self._opening = openers.get(self.lead) or self._likely_opener()

    def cued(self, part: str, utterance: Utterance) -> bool:
        before = self._said[max(0, utterance.heard.id - 1)]
        return bool(utterance.meets(self._file.parts[part].known_by, before))

    def cast(self) -> list[str | None]:
        labels = {each.heard.speaker for each in self._said}
        by_label = {label: self._by_label(label) for label in labels if label}
        parts: list[str | None] = []
        floor = self.lead
        for each in self._said:
            label = each.heard.speaker
            parts.append(part := by_label[label] if label else self._by_words(each, floor))
            if part and self._stands_alone(part):
                floor = part  # it may go on for several key-ups; a reply gives the air back
        return parts

    def _stands_alone(self, part: str) -> bool:
        """Whether it can be practised by itself: it has cues, and waits on no other part."""
        own = self._file.steps_of(part)
        follows = any(step.after and step.after not in own for step in own.values())
        return bool(self._file.parts[part].known_by) and not follows

    def _may_play(self, part: str, utterance: Utterance) -> bool:
        """Only a label rules a part out: a call-up can be misheard, or worded back to front."""
        role = _role(utterance) if utterance.heard.speaker else None
        return role is None or role in self._file.parts[part].played_by

    def _opener(self, part: str) -> Utterance | None:
        able = (each for each in self._said if self._may_play(part, each))
        return next((each for each in able if self.cued(part, each)), None)

    def _likely_opener(self) -> Utterance:
        """For an attempt too poor to have any cue: a named unit before an instructor."""
        able = [each for each in self._said if self._may_play(self.lead, each)]
        plain = [each for each in able if not any(self.cued(p, each) for p in self._file.parts)]
        named = [each for each in plain if each.heard.speaker and _role(each)]
        return (named or plain or able or self._said)[0]

    def _is_lead(self, utterance: Utterance) -> bool:
        mine = self._opening.sender
        fits = _role(self._opening) in self._file.parts[self.lead].played_by
        return bool(mine and fits and mine.same_as(utterance.sender))

    def _may_be_misheard_lead(self, utterance: Utterance) -> bool:
        mine, theirs = self._opening.sender, utterance.sender
        alike = mine and theirs and (mine.type == theirs.type or mine.number == theirs.number)
        return bool(alike and utterance.heard.speech.words)

    def _by_label(self, label: str) -> str | None:
        own = [each for each in self._said if each.heard.speaker == label]
        if label == self._opening.heard.speaker or self._is_lead(own[0]):
            return self.lead
        role = _role(own[0])
        taken = {_role(each) for each in self._said if each.heard.speaker}
        others = {name: part for name, part in self._file.parts.items() if name != self.lead}
        for name, part in others.items():
            stands_in = taken.isdisjoint(part.played_by)  # a chief or an instructor as Command
            if stands_in and any(self.cued(name, each) for each in own):
                return name
        if fitting := next((name for name, part in others.items() if role in part.played_by), None):
            return fitting
        renamed = role and role != _role(self._opening)  # as the first engine becomes Command
        return self.lead if renamed and self._may_play(self.lead, own[0]) else None

    def _by_words(self, utterance: Utterance, floor: str) -> str | None:
        """In doubt it goes to whoever has the floor: too much credit beats a false miss."""
        parts = sorted(self._file.parts, key=lambda name: name != self.lead)
        if cued := next((name for name in parts if self.cued(name, utterance)), None):
            return cued
        if utterance is self._opening or self._is_lead(utterance):
            return self.lead
        role, call = _role(utterance), utterance.message.call
        if not (role and call and call.link != "none"):
            return floor
        if role == _role(self._opening):
            if self._may_be_misheard_lead(utterance):
                return floor
            parts.remove(self.lead)
        return next((name for name in parts if role in self._file.parts[name].played_by), None)
