"""The sample shift, from its audio through the real model to what was planted in its script."""

import pytest

from analyzer.cli.demo import PROTOCOL
from tests.support import SHIFT, run_json

PLANTED = {
    ("page-ack-time", "Marshall Engine 2"),
    ("call-order", "Marshall Engine 2"),
    ("response-time", "Marshall Engine 2"),
    ("mayday-silence", "Marshall Engine 2"),
    ("read-back", "Comm Center"),
    ("plain-language", "Comm Center"),
}
SPOKEN_LINES = 94
PAGES = 4
MAYDAY_AT_S = 1090


def with_verdict(result, verdict):
    return {(f["rule"], f["unit"]) for f in result["findings"] if f["verdict"] == verdict}


def test_the_script_breaks_the_procedure_only_where_it_says():
    result = run_json("analyze", SHIFT.with_suffix(".txt"), "--protocol", PROTOCOL)
    assert with_verdict(result, "violation") == PLANTED
    assert with_verdict(result, "review") == set()


def test_the_audio_gives_the_mayday_and_the_planted_violations_and_accuses_nobody_else():
    result = run_json("analyze", SHIFT, "--protocol", PROTOCOL)
    heard = {each["id"]: each for each in result["transmissions"]}
    assert sum(bool(each["text"]) for each in heard.values()) == SPOKEN_LINES
    tones = [tone["kind"] for each in heard.values() for tone in each["tones"]]
    assert tones == ["two_tone"] * PAGES

    assert [alert["kind"] for alert in result["alerts"]] == ["unanswered", "mayday"]
    mayday = result["alerts"][1]
    assert heard[mayday["transmission"]]["start_s"] == pytest.approx(MAYDAY_AT_S, abs=1)
    assert mayday["unit"].endswith("Ladder 3")

    # "Engine two to Comm Center" is heard with doubt, so its order need not be held against it.
    clear = PLANTED - {("call-order", "Marshall Engine 2")}
    assert clear <= with_verdict(result, "violation") <= PLANTED
    assert len(with_verdict(result, "review")) <= 6
    assert len(result["incidents"]) == 4
