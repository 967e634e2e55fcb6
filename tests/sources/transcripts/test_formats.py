import json
from datetime import date, datetime, time

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from analyzer.errors import InputError
from tests.sources.saving import found, only, refusal, started, workbook

CALL, REPLY = "Dispatch, Engine 1 on scene.", "10-4"
SAID = [("Engine 1", CALL), ("Dispatch", REPLY)]

TABLES = {
    "plain.csv": f'Time,Speaker,Text\n14:03:01,Engine 1,"{CALL}"\n14:03:05,Dispatch,{REPLY}\n',
    "unquoted.csv": f"time,unit,message\n14:03:01,Engine 1,{CALL}\n14:03:05,Dispatch,{REPLY}\n",
    "titled.csv": f"sep=;\nRadio log, March;;\n\nTEXT;Time (local);FROM\n"
    f"{CALL};2:03:01 PM;Engine 1\n"
    f";;\nTEXT;Time (local);FROM\n{REPLY};2:03:05 PM;Dispatch\n",
    "bare.csv": f"14:03:01,Engine 1,{CALL}\n14:03:05,Dispatch,{REPLY}\n",
    "military.csv": f"Time|Unit|Text\n140301|Engine 1|{CALL}\n140305|Dispatch|{REPLY}\n",
    "unix.csv": f"Timestamp;Unit;Text\n1772481781;Engine 1;{CALL}\n1772481785;Dispatch;{REPLY}\n",
    "newest first.tsv": f"Date\tTime\tText\n2 Mar 2026\t14:03:05\tDispatch: {REPLY}\n"
    f"2 Mar 2026\t14:03:01\tEngine 1: {CALL}\n",
    "one column.csv": f'"14:03:01 Engine 1: {CALL}"\n14:03:05 Dispatch: {REPLY}\n',
    "excel.txt": f"Time\tSpeaker\tText\n14:03:01\tEngine 1\t{CALL}\n14:03:05\tDispatch\t{REPLY}\n",
}
SEGMENTS = [
    {"start": 1.0, "end": 3.5, "text": f" {CALL}", "speaker": "Engine 1"},
    {"start": 5.0, "end": 6.0, "text": REPLY, "speaker": "Dispatch"},
]
OFFSETS = {
    "a.srt": "1\n00:00:01,000 --> 00:00:03,500\n<i>Engine 1: Dispatch,\nEngine 1 on scene.</i>\n\n"
    f"2\n00:00:05,000 --> 00:00:06,000\nDispatch: {REPLY}\n",
    "broken sentence.srt": "1\n00:00:01,000 --> 00:00:02,000\nEngine 1: Dispatch, Engine 1\n"
    "2\n00:00:02,000 --> 00:00:03,500\non scene.\n"
    f"3\n00:00:05,000 --> 00:00:06,000\nDispatch: {REPLY}\n",
    "a.vtt": f"WEBVTT\n\nNOTE made\nby hand\n\nfirst\n00:01.000 --> 00:03.500 align:start\n"
    f"<v Engine 1>{CALL}"
    f"</v>\n\nNOTE more\n\nsecond\n00:05.000 --> 00:06.000\n<v Dispatch>{REPLY}\n",
    "console.txt": f"[00:01.000 --> 00:03.500] Engine 1: {CALL}\n"
    f"[00:05.000 --> 00:06.000] Dispatch: {REPLY}\n",
    "whisper.tsv": f"start\tend\ttext\n1000\t3500\tEngine 1: {CALL}\n"
    f"5000\t6000\tDispatch: {REPLY}\n",
    "seconds.csv": f"start;end;speaker;text\n1;3,5;Engine 1;{CALL}\n5;6;Dispatch;{REPLY}\n",
    "whisper.json": json.dumps({"text": "", "segments": SEGMENTS}),
    "list.json": json.dumps(SEGMENTS),
    "cpp.json": json.dumps(
        {
            "transcription": [
                {
                    **each,
                    "start": None,
                    "offsets": {"from": each["start"] * 1000, "to": each["end"] * 1000},
                }
                for each in SEGMENTS
            ]
        }
    ),
}


def written(folder, name, text, encoding="utf-8"):
    (folder / name).write_text(text, encoding, newline="\r\n")
    return folder / name


def said(transcript):
    return [(line.speaker, line.text) for line in transcript.lines]


@pytest.mark.parametrize("name", TABLES)
def test_tables(tmp_path, name):
    transcript = only(written(tmp_path, name, TABLES[name], "utf-16"), start="2026-03-02")
    assert said(transcript) == SAID
    assert transcript.recording.started_at.timestamp() == 1772481781
    assert transcript.lines[1].start_s == 4


@pytest.mark.parametrize("split", [False, True])
def test_a_workbooks_own_dates_and_times(tmp_path, split):
    book = openpyxl.Workbook()
    book.active.append(["Radio log"])
    book.active.append(["Date", "Time", "Unit", "Text"])
    for second, (speaker, text) in zip((1, 5), SAID, strict=True):
        when = date(2026, 3, 2), time(14, 3, second)
        book.active.append([*(when if split else (None, datetime.combine(*when))), speaker, text])
    book.save(tmp_path / "log.xlsx")
    transcript = only(tmp_path / "log.xlsx")
    assert (said(transcript), started(transcript)) == (SAID, "2026-03-02T14:03:01-06:00")


DAY, NEXT_DAY = date(2026, 3, 2), date(2026, 3, 3)
BEFORE, AFTER = time(23, 59, 58), time(0, 0, 2)
HEADER = ["Date", "Time", "Unit", "Text"]
AROUND_MIDNIGHT = {
    "no header": [[DAY, BEFORE, *SAID[0]], [NEXT_DAY, AFTER, *SAID[1]]],
    "a title alone": [["Radio log"], [DAY, BEFORE, *SAID[0]], [NEXT_DAY, AFTER, *SAID[1]]],
    "dates as headings": [HEADER, [DAY], [None, BEFORE, *SAID[0]], [None, AFTER, *SAID[1]]],
    "lost zeros": [HEADER, [DAY, 235958, *SAID[0]], [NEXT_DAY, 2, *SAID[1]]],
}


@pytest.mark.parametrize("form", AROUND_MIDNIGHT)
def test_a_workbook_that_runs_past_midnight(tmp_path, form):
    transcript = only(workbook(tmp_path / "log.xlsx", {"Log": AROUND_MIDNIGHT[form]}))
    assert (said(transcript), started(transcript)) == (SAID, "2026-03-02T23:59:58-06:00")
    assert transcript.lines[1].start_s == 4


def test_a_date_alone_is_no_time(tmp_path):
    rows = [["Date", "Unit", "Text"], *([DAY, *each] for each in SAID)]
    transcript = only(workbook(tmp_path / "log.xlsx", {"Log": rows}))
    assert (said(transcript), transcript.recording.clock) == (SAID, "unknown")


def test_no_column_of_a_workbook_without_a_header_is_dropped(tmp_path):
    path = workbook(tmp_path / "log.xlsx", {"Log": [[BEFORE, "Tac", "Engine 1", "Mayday"]]})
    assert refusal(path).endswith("give it a header")


def test_every_sheet_of_traffic_is_read_and_no_other(tmp_path):
    sheets = {
        "Day": [["Time", "Unit", "Text"], ["14:03:01", "Engine 1", CALL]],
        "Crews": [["Time", "Unit", "Remarks"], ["07:00:00", "Engine 1", "One short"]],
        "Night": [["Radio log"], ["Text", "Time"], ["Mayday", "02:00:00"]],
    }
    day, night = found(workbook(tmp_path / "log.xlsx", sheets))
    assert (said(day), said(night)) == (SAID[:1], [(None, "Mayday")])


def test_a_merged_cell_counts_for_each_of_its_rows(tmp_path):
    rows = [
        ["Radio log"],
        ["Time", "Radio", None, "Text"],
        [None, "Channel", "Unit"],
        ["14:03:01", "Tac", "Engine 1", CALL],
        [],
        ["14:03:05", None, None, "Mayday"],
        ["14:03:09", None, None, REPLY],
    ]
    merged = ["A1:D1", "A2:A3", "B2:C2", "D2:D3", "B4:B7", "C4:C6", "D4:D5"]
    transcript = only(workbook(tmp_path / "log.xlsx", {"Log": rows}, merged))
    assert said(transcript) == [SAID[0], ("Engine 1", "Mayday"), (None, REPLY)]
    assert transcript.recording.channel == "Tac"


def test_plain_lines_pasted_into_a_workbook(tmp_path):
    rows = [[f"14:03:01 Engine 1: {CALL}"], [f"14:03:05 Dispatch: {REPLY}"]]
    assert said(only(workbook(tmp_path / "log.xlsx", {"Log": rows}))) == SAID


@pytest.mark.parametrize("name", OFFSETS)
def test_offsets_into_a_recording(tmp_path, name):
    transcript = only(written(tmp_path, name, OFFSETS[name], "utf-8-sig"))
    assert said(transcript) == SAID
    assert [(line.start_s, line.end_s) for line in transcript.lines] == [(1, 3.5), (5, 6)]
    assert transcript.recording.clock == "unknown"


def test_subtitles_take_their_clock_from_the_start_or_their_recordings_name(tmp_path):
    by_name = only(written(tmp_path, "2026-03-02_14-03-00.srt", OFFSETS["a.srt"]))
    by_start = only(written(tmp_path, "a.srt", OFFSETS["a.srt"]), start="2026-03-02 14:03")
    assert started(by_name) == started(by_start) == "2026-03-02T14:03:00-06:00"


def test_a_cue_may_be_only_a_call_sign_or_hold_two_speakers(tmp_path):
    text = (
        "1\n00:00:01,000 --> 00:00:02,000\n3462\n\n2\n00:00:03,000 --> 00:00:05,000\n- Go\n- Copy\n"
    )
    lines = only(written(tmp_path, "a.srt", text)).lines
    assert [(line.start_s, line.text) for line in lines] == [(1, "3462"), (3, "Go"), (4, "Copy")]


def test_a_recognisers_doubt_is_kept_and_its_speaker_numbers_name_nobody(tmp_path):
    segments = [
        {"start": 0, "end": 1, "text": "Copy", "avg_logprob": -0.9, "speaker": "SPEAKER_01"}
    ]
    [line] = only(written(tmp_path, "a.json", json.dumps(segments))).lines
    assert (line.speaker, line.confidence) == (None, 0.407)


@pytest.mark.parametrize(
    ("content", "doubtful"),
    [
        ({"transmissions": [{"start_s": 5, "text": "Copy", "confidence": 0.7}]}, True),
        ({"transmissions": [{"start_s": 5, "text": "Copy", "confidence": 0.9}]}, False),
        ([{"start": 5, "text": "Copy", "avg_logprob": -0.6}], True),
        ([{"start": 5, "text": "Copy", "avg_logprob": -0.35}], False),
    ],
)
def test_what_its_recogniser_doubted_is_still_doubted(tmp_path, content, doubtful):
    [line] = only(written(tmp_path, "a.json", json.dumps(content))).lines
    assert line.doubtful is doubtful


def test_our_own_json_keeps_channels_and_doubt(tmp_path):
    common = {"source": "a.wav", "start_s": 5, "end_s": 7, "text": "Copy", "sender": "Engine 1"}
    transmissions = [
        common | {"channel": "Main", "time": "2026-03-02T14:03:01.2-06:00", "confidence": 0.5},
        common | {"channel": "Tac", "time": "2026-03-02T14:03:11.2-06:00", "sender_basis": "guess"},
    ]
    main, tac = found(written(tmp_path, "out.json", json.dumps({"transmissions": transmissions})))
    assert (main.recording.channel, said(main), main.lines[0].confidence) == (
        "Main",
        [("Engine 1", "Copy")],
        0.5,
    )
    assert (tac.recording.channel, said(tac), tac.lines[0].end_s) == ("Tac", [(None, "Copy")], 12)


def test_our_own_csv_may_mix_clocks_by_source(tmp_path):
    text = (
        "Time,Channel,Sender,Recipient,Text,Confidence,Source,Start (s),End (s),Transmission\n"
        "2026-03-02T14:03:01.200-06:00,Main,Engine 1,Dispatch,'=Copy,0.5,a.wav,61.2,64.2,1\n"
        "2026-03-02T14:03:09.200-06:00,Main,,,[tones],1,a.wav,69.2,74,2\n"
        "1443:01.2,,,,Go ahead,0.9,b.wav,86581.2,86582.7,3\n"
    )
    clocked, unclocked = found(written(tmp_path, "out.csv", text))
    [line] = clocked.lines
    assert (line.speaker, line.text, line.confidence, line.end_s) == ("Engine 1", "=Copy", 0.5, 3)
    assert (unclocked.recording.clock, unclocked.lines[0].start_s) == ("unknown", 86581.2)


def test_a_channel_is_one_channel_in_any_letter_case(tmp_path):
    text = "Time,Channel,Text,Confidence\n14:00:00,Main,Go,9.5E-01\n14:00:05,MAIN,Copy,n/a\n"
    lines = only(written(tmp_path, "a.csv", text)).lines
    assert [line.confidence for line in lines] == [0.95, 1]


def test_a_stray_quote_swallows_no_lines(tmp_path):
    text = 'Time,Text\n14:00:00,"Lay a line\n14:00:05,Mayday\n14:00:09,"Go, Engine 1"\n'
    lines = only(written(tmp_path, "a.csv", text)).lines
    assert [line.text for line in lines][1:] == ["Mayday", "Go, Engine 1"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            "Time,Unit,Said\n14:00:00,Engine 1,Copy\n",
            "has no header with the columns Time and Text",
        ),
        ("Time,Text\nnoonish,Copy\n", "line 2: 'noonish' is not a time"),
        ("Date,Time,Text\n2026-13-40,14:00:00,Copy\n", "line 2: '2026-13-40' is not a date"),
        ("Time,Text,Unit\n14:00:00,Copy, thanks,E1\n", "line 2 has too many columns"),
        ("Time,Text\n2026-03-02 14:00,a\n2062-03-02 14:01,b\n", "its times span more than a year"),
    ],
)
def test_a_table_that_cannot_be_trusted_names_the_cause(tmp_path, text, cause):
    assert refusal(written(tmp_path, "a.csv", text)).startswith(f"a.csv: {cause}")


BLEMISHES = st.sampled_from(
    [*',;\t\n":.-<[{9²', "", "", "99999999999", "-->", "null", "1e999", " PM"]
)


@settings(max_examples=200)
@given(
    st.sampled_from([*TABLES.items(), *OFFSETS.items(), ("a.txt", "14:03:01 A: b\n14:03:09 c\n")]),
    st.lists(st.tuples(st.integers(0, 200), st.integers(0, 5), BLEMISHES), max_size=5),
)
def test_any_damaged_transcript_is_read_soundly_or_refused(tmp_path_factory, sample, blemishes):
    name, text = sample
    for at, length, blemish in blemishes:
        at %= len(text)
        text = text[:at] + blemish + text[at + length :]
    for each in found(written(tmp_path_factory.getbasetemp(), name, text)):
        if isinstance(each, InputError):
            assert each.source == name and "\n" not in each.cause
            continue
        edges_s = [edge for line in each.lines for edge in (line.start_s, line.end_s)]
        assert edges_s == sorted(edges_s) and edges_s[0] >= 0
        assert (each.recording.time_at(edges_s[-1]) is None) == (each.recording.clock == "unknown")
