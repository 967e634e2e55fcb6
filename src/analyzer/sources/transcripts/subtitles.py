"""SRT and WebVTT, and the like lines that Whisper prints."""

import html
import re
from dataclasses import replace

from analyzer.errors import InputError
from analyzer.sources.text import check_length, clean_text
from analyzer.sources.times import Stamp
from analyzer.sources.transcripts.entries import Entry, join_fragments, known_speaker, split_speaker

_TIME = r"(?:\d{1,3}:)?\d{1,3}:\d\d(?:[.,]\d{1,3})?"
_CUE = re.compile(rf" *(?P<bracket>\[)?(?P<start>{_TIME}) *-+> *(?P<end>{_TIME})\]?(?P<rest>.*)")
_VOICE = re.compile(r"<v(?:\.[^ >]*)? +([^>]+)>")
_TAG = re.compile(r"</?(?:[biucv]|font|lang|ruby|rt)\b[^<>]*>|<\d[\d:.]+>|\{\\[^{}]*\}", re.I)


def is_subtitles(text: str) -> bool:
    return any(_CUE.match(line) for line in text[:20_000].split("\n"))


def read_subtitles(text: str, source: str) -> list[Entry]:
    cues: list[tuple[int, re.Match[str], list[str]]] = []
    lines = [line.strip() for line in text.split("\n")]
    written = [(number, line) for number, line in enumerate(lines, 1) if line]
    in_note = False
    for (number, line), (next_number, after) in zip(written, [*written[1:], (0, "")], strict=False):
        check_length(line, source, number)
        stands_apart = not lines[number - 2]
        if cue := _CUE.match(line):
            cues.append((number, cue, [cue["rest"]] if cue["bracket"] else []))
            in_note = False
        elif re.match(r"\d+:.*-->", line):
            raise InputError(source, f"line {number}: {line[:40]!r} is not a cue's times")
        elif stands_apart and re.match(r"(NOTE|STYLE|REGION)( |$)", line):
            in_note = True
        elif cues and not in_note:
            is_name = line.isdecimal() or (stands_apart and next_number == number + 1)
            numbers_next = is_name and _CUE.match(after) and (stands_apart or cues[-1][2])
            if not numbers_next:
                cues[-1][2].append(line)
    return join_fragments([entry for cue in cues for entry in _turns(*cue)])


def _turns(number: int, cue: re.Match[str], lines: list[str]) -> list[Entry]:
    """A cue is one transmission, unless a dash or a name starts another speaker's line."""
    start_s, end_s = _seconds(cue["start"]), _seconds(cue["end"])
    turns: list[Entry] = []
    for line in lines:
        voice = _VOICE.search(line)
        plain = " ".join(clean_text(html.unescape(_TAG.sub("", line))).split())
        plain = plain.replace("\u2060", "")
        dash = re.match(r"(?:-|>>) ?(?=\w)", plain)
        speaker, words = split_speaker(plain[dash.end() if dash else 0 :])
        if voice:
            speaker, words = known_speaker(clean_text(html.unescape(voice[1]))), plain
        if turns and not (speaker or dash):
            turns[-1] = replace(turns[-1], text=f"{turns[-1].text} {plain}".strip())
        else:
            turns.append(Entry(number, words, speaker=speaker))
    share_s = max(0.0, end_s - start_s) / max(1, len(turns))
    return [
        replace(turn, stamp=Stamp(start_s + index * share_s, elapsed=True), duration_s=share_s)
        for index, turn in enumerate(turns)
    ]


def _seconds(written: str) -> float:
    parts = written.replace(",", ".").split(":")
    return sum(float(part) * 60.0**place for place, part in enumerate(reversed(parts)))
