import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from analyzer.errors import InputError
from analyzer.sources.rosters import RosterEntry, Talkgroup, read_roster, read_talkgroups
from tests.sources.saving import workbook

ROSTER = (
    RosterEntry("Engine 1", ("E1", "Pumper 1"), ("1207001", "1207002")),
    RosterEntry("Medic 4", (), ("1207040",)),
)


def written(tmp_path, text, encoding="utf-8"):
    (tmp_path / "list.csv").write_text(text, encoding)
    return tmp_path / "list.csv"


@pytest.mark.parametrize(
    "text",
    [
        'Unit,Aliases,Radio IDs,Station\nEngine 1,"E1, Pumper 1",1207001;1207002,2\n'
        "Medic 4,,1207040,\n",
        "Roster 2026;;;\n\nSTATION; call sign ;RADIO_ID;Alias\n2;Engine 1;1207001.0;E1\n;;;\n"
        "2;ENGINE 1;1,207,002;Pumper 1\n;Medic 4;1207040\n",
        "Unit\tAlias\tRID\tStation\nEngine 1\tE1|Pumper 1\t1207001 1207002\t2\n"
        "Medic 4\t\t1.207040E+06\n",
    ],
)
def test_a_roster_is_the_same_however_it_is_laid_out(tmp_path, text):
    assert read_roster(written(tmp_path, text, "utf-16")) == ROSTER


def test_a_roster_may_be_on_any_sheet(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet()
    sheet.append([None, "Unit", "Aliases", "Radio ID", "Station"])
    sheet.append([None, "Engine 1", "E1; Pumper 1", "1207001, 1207002", 2])
    sheet.append([None, "Medic 4", None, 1207040.0])
    book.save(tmp_path / "roster.xlsx")
    assert read_roster(tmp_path / "roster.xlsx") == ROSTER


def test_a_roster_with_a_sheet_for_each_station_merged_cells_and_totals(tmp_path):
    header = ["Unit", "Aliases", "Radio ID"]
    sheets = {
        "North": [header, ["Engine 1", "E1", 1207001], [None, "Pumper 1", 1207002], ["Total: 1"]],
        "People": [["Name", "Radio ID"], ["A. Recruit", 1207001]],
        "South": [["Station 2"], header, ["Medic 4", None, 1207040], ["TOTAL", None, 1]],
    }
    assert read_roster(workbook(tmp_path / "roster.xlsx", sheets, merged=["A2:A3"])) == ROSTER


def test_rosters_with_no_header(tmp_path):
    assert read_roster(written(tmp_path, "1207040,Medic 4\n")) == ROSTER[1:]
    assert [entry.unit for entry in read_roster(written(tmp_path, "Engine 1\n3462\n"))] == [
        "Engine 1",
        "3462",
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Unit,Radio ID\nEngine 1,7\nEngine 2,7\n", "line 3: radio 7 is given to both"),
        ("Unit,Radio ID\nEngine 1,1.2E+06\n", "line 2: '1.2E.06' is not a radio ID"),
        ("Colour,Size,Age\nred,4,5\n", "no column is headed Unit"),
        ("Alias,Radio ID,Station\nE1; Pumper 1,7,2\n", "no column is headed Unit"),
        ("Unit\n", "lists no units"),
    ],
)
def test_a_roster_that_could_blame_the_wrong_unit_is_refused(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        read_roster(written(tmp_path, text))


@pytest.mark.parametrize(
    "text",
    [
        "Decimal,Hex,Alpha Tag,Mode,Description,Tag,Category\n"
        "101,065,FD Tac,D,Fireground,Fire,Co\n",
        "Decimal,Hex,Mode,Alpha Tag,Description,Tag,Group,Priority\n"
        "101,65,D,FD Tac,Fireground,F,C,1\n",
        "101,065,D,FD Tac,Fireground,Fire-Tac,County,1\n",
        "101,065,FD Tac,D,Fireground,Fire-Tac,County\n",
        "County Fire\nDEC\tHEX\tMode\tAlpha Tag\tDescription\nNorth\n"
        "101\t065\tD\tFD Tac\tFireground\n",
    ],
)
def test_talkgroup_lists(tmp_path, text):
    assert read_talkgroups(written(tmp_path, text)) == (Talkgroup("101", "FD Tac"),)


PIECES = ["Unit", "Radio ID", "Decimal", "Alpha Tag", "7", "1,000", "²", "E1", *',,;\t\n\n"']


@given(
    st.lists(st.sampled_from(PIECES), max_size=16), st.sampled_from([read_roster, read_talkgroups])
)
def test_any_list_is_read_or_refused(tmp_path_factory, pieces, read):
    try:
        assert read(written(tmp_path_factory.getbasetemp(), "".join(pieces)))
    except InputError as error:
        assert error.source == "list.csv"
