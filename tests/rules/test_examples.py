import re
from pathlib import Path

import pytest

from analyzer.protocols.load import load_examples, load_pack, shipped_names
from analyzer.protocols.schema import Example
from analyzer.protocols.yamlfile import read_yaml
from analyzer.rules.examples import judge_text, run_example

ROOT = Path(__file__).parents[2]
LINE = re.compile(r"(?m)^(\d\d:\d\d:\d\d )([^:,\n]{1,30}: )?(.*)$")


def without_labels(traffic):
    return LINE.sub(r"\1\3", traffic)


def without_punctuation(traffic):
    def plain(line):
        return line[1] + (line[2] or "") + re.sub(r"[,.?!;']", "", line[3].lower())

    return LINE.sub(plain, traffic)


def cases():
    harder = read_yaml(Path(__file__).parent / "scenarios.yaml").data
    for pack in shipped_names():
        for example in (*load_examples(pack), *map(Example.model_validate, harder.get(pack, ()))):
            yield pytest.param(pack, example, id=f"{pack}: {example.name}")


@pytest.mark.parametrize(("pack", "example"), list(cases()))
def test_a_scenario_holds_however_it_is_typed(pack, example):
    for traffic in (example.traffic, without_punctuation(example.traffic)):
        assert run_example(load_pack(pack), example.model_copy(update={"traffic": traffic})) == []


@pytest.mark.parametrize(("pack", "example"), list(cases()))
def test_losing_the_labels_loses_no_alert_and_adds_no_accusation(pack, example):
    def outcome(traffic):
        judgement = judge_text(load_pack(pack), traffic, example.channel)
        broken = {each.rule for each in judgement.findings if each.verdict == "violation"}
        return broken, {alert.kind for alert in judgement.alerts}

    broken, alerts = outcome(example.traffic)
    broken_unlabelled, alerts_unlabelled = outcome(without_labels(example.traffic))
    assert broken_unlabelled <= broken
    assert alerts_unlabelled == alerts


@pytest.mark.parametrize("pack", shipped_names())
def test_every_rule_has_a_passing_and_a_failing_example(pack):
    shown = {item for example in load_examples(pack) for item in example.expect.items()}
    owed = {(rule, verdict) for rule in load_pack(pack).rules for verdict in ("pass", "violation")}
    assert owed - shown == set()


def test_the_demo_script_breaks_exactly_the_rules_that_it_plants():
    script = (ROOT / "sample_audio" / "shift.txt").read_text("utf-8")
    planted = re.findall(r"# PLANTED ([a-z -]+):", script)
    judgement = judge_text(load_pack("dane-county"), without_labels(script))
    assert sorted((f.rule, f.verdict) for f in judgement.findings if f.verdict != "pass") == sorted(
        (rule, "violation") for rules in planted for rule in rules.split(" and ")
    )
