"""The one place where the bytes of a text file become text."""

import codecs
import re
import unicodedata
from pathlib import Path

from charset_normalizer import from_bytes

from analyzer.errors import InputError
from analyzer.sources.files import InputFile, NotTrafficError

MAX_TEXT_BYTES = 64 * 2**20
MAX_LINE_CHARS = 10_000

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it begins with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")  # Windows, Excel for Mac, "CSV (MS-DOS)"
_TYPED = re.compile("[áéíóúñüèàçöäâêôß]|(?<![a-z])[ÁÉÍÓÚÑÖÜ]|[\u2013\u2014\u2019\u201c\u201d°½…]")
_STRAY = re.compile("[\udc80-\udcff]")
_LINE_END = re.compile("\r\r?\n|[\r\v\f\x85\u2028\u2029]")
_COLOUR = re.compile(r"\x1b\[[0-9;]*m")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f]")
_INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u202a-\u202e\ufeff\ud800-\udfff]")
_JOINER = re.compile("(?<![<{])\u2060")  # after these two it stops a subtitle's words being a tag
_ODD_SPACE = re.compile("[\xa0\u2000-\u200a\u202f\u3000]")


def read_text(path: Path | str) -> str:
    """The text of a file however it was saved, with plain line ends and spaces."""
    file = InputFile(Path(path))
    return decode_text(file.read(MAX_TEXT_BYTES), file.name)


def decode_text(data: bytes, source: str) -> str:
    if data.startswith(b"{\\rtf"):
        raise NotTrafficError(source, "is a rich text document; save it as plain text")
    text = _COLOUR.sub("", _decode(data).rstrip("\x00\x1a"))
    if len(_CONTROL.findall(text[:4096])) > 2 + len(text[:4096]) // 50:
        raise NotTrafficError(source, "is not a text file")
    return clean_text(text)


def clean_text(text: str) -> str:
    """Drop what a reader cannot see, so that two texts that look alike are alike."""
    text = _LINE_END.sub("\n", text)
    for unseen in (_COLOUR, _CONTROL, _INVISIBLE, _JOINER):
        text = unseen.sub("", text)
    return unicodedata.normalize("NFC", _ODD_SPACE.sub(" ", text).translate(_FULL_WIDTH))


def check_length(text: str, source: str, line_number: int) -> None:
    if len(text) > MAX_LINE_CHARS:
        raise InputError(source, too_long(line_number))


def too_long(line_number: int) -> str:
    return f"line {line_number} is longer than the limit of {MAX_LINE_CHARS:,} characters"


def _decode(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return data.decode(encoding, errors="replace")
    head = data[:4096]
    for encoding, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if high_bytes.count(0) > 0.7 * len(high_bytes):
            return data.decode(encoding, errors="replace")
    text = data.decode(errors="surrogateescape")
    strays = len(_STRAY.findall(text))
    if strays <= len(_TYPED.findall(text)):  # UTF-8, perhaps with a line pasted from elsewhere
        return _STRAY.sub(
            lambda stray: bytes([ord(stray[0]) & 0xFF]).decode("cp1252", "replace"), text
        )
    if re.search(rb"[\x80-\xff]{4}", data) and (other_script := from_bytes(data).best()):
        return str(other_script)
    # A statistical detector misjudges English with one accent in it, which is the usual case here.
    readings = (data.decode(page, errors="replace") for page in _CODE_PAGES)
    return max(readings, key=lambda reading: len(_TYPED.findall(reading)))
