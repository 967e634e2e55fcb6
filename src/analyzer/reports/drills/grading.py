"""From a recording or transcript of an attempt to its scorecard."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

from analyzer.errors import InputError
from analyzer.parsing.parser import parser_for
from analyzer.pipeline.hearing import Ending, Transcriber, hear_files, take_of_line
from analyzer.records import Coverage, Finding, Heard
from analyzer.reports.documents.evidence import words_of
from analyzer.reports.drills.casting import Cast, cast_parts, check_part
from analyzer.reports.drills.definition import Drill
from analyzer.reports.drills.marking import Marker
from analyzer.reports.drills.scorecard import Scorecard, Turn
from analyzer.reports.drills.utterances import Utterance
from analyzer.rules.engine import judge
from analyzer.sources.inputs import InputOptions, MediaInput, TranscriptInput, find_inputs
from analyzer.store.traffic import Take

MOST_TRANSMISSIONS = 300

_AFTERWARDS_S = 3600.0  # an attempt is whole: what it still owes at its end never came
_KNOWN_SENDER = ("label", "radio_id", "words")


def grade_file(
    path: Path,
    drill: Drill,
    part: str | None,
    open_transcriber: Callable[[], Transcriber],
    warn: Callable[[str], None],
) -> tuple[Scorecard, dict[int, bytes]]:
    """The scorecard, and the audio of each of its turns."""
    check_part(drill, part)
    inputs = _inputs(path)
    source = inputs[0].recording.source
    takes = [
        take_of_line(line) for i in inputs if isinstance(i, TranscriptInput) for line in i.lines
    ]
    if media := [(each, 0.0) for each in inputs if isinstance(each, MediaInput)]:
        pieces = hear_files(media, open_transcriber(), drill.pack.hints(), warn)
        for _, piece in islice(pieces, MOST_TRANSMISSIONS + len(media) + 1):
            if not isinstance(piece, Ending):
                takes.append(piece)
            elif piece.error:
                raise piece.error
    if not any(take.speech.text or take.speech.unintelligible for take in takes):
        raise InputError(source, "no speech was heard in it, so there is nothing to grade")
    if len(takes) > MOST_TRANSMISSIONS:
        raise InputError(source, f"has over {MOST_TRANSMISSIONS} transmissions; cut out the drill")
    takes.sort(key=lambda take: take.start_s)
    timed = bool(media) or all(each.recording.continuous for each in inputs)
    clips = {number: take.clip for number, take in enumerate(takes) if take.clip}
    return grade_takes(takes, drill, part, source, timed=timed), clips


def grade_takes(
    takes: Sequence[Take], drill: Drill, part: str | None, source: str, *, timed: bool
) -> Scorecard:
    said = _read(takes, drill)
    cast = cast_parts(said, drill.file, part)
    steps, hidden = Marker(drill.file, said, cast, _findings(said, cast, drill), timed).mark()
    if not steps:
        raise InputError(source, "holds nothing by which that part can be graded")
    titles = {name: each.title for name, each in drill.file.parts.items()}
    graded = {step.part for step in steps}
    return Scorecard(
        drill=drill.name,
        title=drill.file.title,
        pack=drill.pack.title,
        pass_mark=drill.file.pass_mark,
        source=source,
        parts={name: title for name, title in titles.items() if name in graded},
        steps=steps,
        turns=tuple(_turn(u.heard, own, titles) for u, own in zip(said, cast.parts, strict=True)),
        left_out=tuple(title for name, title in titles.items() if name not in graded),
        hidden_steps=hidden,
    )


def _inputs(path: Path) -> list[MediaInput | TranscriptInput]:
    """The file's channels or tracks, which together are one attempt."""
    if path.is_dir():
        raise InputError(str(path), "is a folder; grade one recording or transcript at a time")
    inputs = []
    for found in find_inputs([path], InputOptions()):
        if isinstance(found, InputError):
            raise found
        inputs.append(found)
    if len({each.recording.source for each in inputs}) != 1:
        raise InputError(path.name, "must hold exactly one recording or transcript")
    return inputs


def _read(takes: Sequence[Take], drill: Drill) -> list[Utterance]:
    heard = [
        Heard(
            number,
            take.start_s,
            take.speech,
            start_s=take.start_s,
            end_s=take.end_s,
            speaker=take.speaker,
            tones=take.tones,
        )
        for number, take in enumerate(takes)
    ]
    senders = {
        reading.transmission: reading.sender
        for reading in judge(drill.pack, heard, ()).readings
        if reading.sender_basis in _KNOWN_SENDER
    }
    parser = parser_for(drill.pack)
    return [
        Utterance(each, parser.parse(each.speech), drill.pack, parser.party(name) if name else None)
        for each in heard
        for name in [each.speaker or senders.get(each.id)]
    ]


def _findings(said: Sequence[Utterance], cast: Cast, drill: Drill) -> Sequence[Finding]:
    """What the rules make of the attempt, once they are told who stood in for whom."""
    names: dict[object, str] = {("command",): "Command", ("dispatch",): drill.pack.dispatch}
    stand_ins = {name: names.get(part.played_by) for name, part in drill.file.parts.items()}
    heard = [
        replace(each.heard, speaker=stand_ins.get(part or "") or each.heard.speaker)
        for each, part in zip(said, cast.parts, strict=True)
        if part
    ]
    coverage = Coverage(None, 0.0, said[-1].heard.end_at_s + _AFTERWARDS_S)
    return judge(drill.pack, heard, [coverage]).findings


def _turn(heard: Heard, part: str | None, titles: dict[str, str]) -> Turn:
    speaker = heard.speaker or titles.get(part or "", "Someone else")
    return Turn(heard.start_s, heard.end_s, speaker, words_of(heard), part, heard.speech.confidence)
