import pytest

from analyzer.errors import InputError
from analyzer.sources.text import MAX_TEXT_BYTES, decode_text, read_text

TEXT = "14:03:01 Engine 1: Peña Street, it\u2019s 20° out\n"


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac_roman"],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_text_is_the_same_however_it_was_saved(encoding, line_end):
    assert decode_text(TEXT.replace("\n", line_end).encode(encoding), "log.txt") == TEXT


def test_what_cannot_be_seen_is_dropped():
    assert decode_text("may\u200bday\xa0\x1b[2J\x1a".encode(), "log.txt") == "mayday [2J"


def test_a_line_pasted_from_another_code_page_and_colours_from_a_terminal():
    assert decode_text("Peña ".encode() + b"\x1b[32mcaf\xe9\x1b[0m", "log.txt") == "Peña café"


def test_another_script_in_its_own_code_page():
    text = "14:03:01 Пожар в жилом доме на улице Ленина, высылайте вторую машину"
    assert decode_text(text.encode("cp1251"), "log.txt") == text


def test_a_huge_file_is_refused(tmp_path):
    with (tmp_path / "huge.txt").open("wb") as file:
        file.truncate(MAX_TEXT_BYTES + 1)
    with pytest.raises(InputError, match="larger than the limit of 64 MB"):
        read_text(tmp_path / "huge.txt")
