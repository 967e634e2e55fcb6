"""Runs the example scenarios that a pack carries."""

from collections.abc import Iterator
from datetime import UTC

from analyzer.errors import ConfigError, InputError
from analyzer.protocols.load import examples_file, load_examples, load_pack
from analyzer.protocols.mistakes import suggest
from analyzer.protocols.schema import Example, Pack
from analyzer.protocols.yamlfile import MistakesError
from analyzer.records import Coverage, Heard, Judgement, Speech
from analyzer.rules.engine import judge
from analyzer.sources.transcripts import parse_transcript


def judge_text(pack: Pack, text: str, channel: str | None = None) -> Judgement:
    """Judge a plain transcript. Its transmissions are numbered from 1."""
    transcript = parse_transcript(text, "example", UTC)
    recording = transcript.recording
    origin_at_s = recording.started_at.timestamp() if recording.started_at else 0.0
    heard = [
        Heard(
            id=number,
            at_s=origin_at_s + line.start_s,
            speech=Speech(line.text),
            channel=channel,
            start_s=line.start_s,
            end_s=line.end_s,
            time=recording.time_at(line.start_s),
            clock=recording.clock,
            speaker=line.speaker,
        )
        for number, line in enumerate(transcript.lines, 1)
    ]
    covered = Coverage(channel, heard[0].at_s, origin_at_s + recording.duration_s)
    return judge(pack, heard, [covered] if recording.continuous else [])


def check_pack(name_or_path: str) -> tuple[int, list[str]]:
    """How many examples a pack has, and everything that is wrong with it or with them."""
    try:
        pack, examples = load_pack(name_or_path), load_examples(name_or_path)
    except MistakesError as error:
        return 0, [str(mistake) for mistake in error.mistakes]
    except ConfigError as error:
        return 0, [str(error)]
    document = examples_file(name_or_path)
    return len(examples), [
        str(document.mistake(("examples", index), f'example "{example.name}": {problem}'))
        for index, example in enumerate(examples)
        for problem in run_example(pack, example)
    ]


def run_example(pack: Pack, example: Example) -> list[str]:
    """What came out otherwise than the example expects."""
    try:
        judgement = judge_text(pack, example.traffic, example.channel)
    except InputError as error:
        return [f"its traffic cannot be read: {error.cause}"]
    return [*_wrong_verdicts(pack, example, judgement), *_wrong_alerts(example, judgement)]


def _wrong_verdicts(pack: Pack, example: Example, judgement: Judgement) -> Iterator[str]:
    others = dict.fromkeys(pack.rules if example.otherwise_clean else (), "none")
    for rule_id, expected in (others | example.expect).items():
        findings = [finding for finding in judgement.findings if finding.rule == rule_id]
        verdicts = {finding.verdict for finding in findings}
        if rule_id not in pack.rules and expected != "none":
            yield f"the pack has no rule `{rule_id}` that is on{suggest(rule_id, pack.rules)}"
        elif (expected != "none" and expected not in verdicts) or (
            expected != "violation" and "violation" in verdicts
        ):
            got = "; ".join(f"{each.verdict} ({each.message})" for each in findings[:3])
            yield f"{rule_id}: expected {expected}, got {got or 'no finding'}"


def _wrong_alerts(example: Example, judgement: Judgement) -> Iterator[str]:
    raised = sorted({alert.kind for alert in judgement.alerts})
    expected = sorted(set(example.alerts or ()) - {"none"})
    if example.alerts is not None and raised != expected:
        yield f"alerts: expected {', '.join(expected) or 'none'}, got {', '.join(raised) or 'none'}"
