"""Splits a transmission into words, so that case, contractions and spelled numbers stop mattering.

Punctuation becomes a `pause` on the word before it. Nothing later may depend on there being any:
recognisers and typists leave it out.
"""

import re
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from spacy.language import Language

COMMA, STOP = 1, 2

_SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen "
    "sixteen seventeen eighteen nineteen"
)
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_ORDINALS = "first second third fourth fifth sixth seventh eighth ninth"
_VALUES = {
    **{word: value for value, word in enumerate(_SMALL.split())},
    **{word: 20 + 10 * index for index, word in enumerate(_TENS.split())},
    "niner": 9,
    "fife": 5,
    "fower": 4,
    "fourty": 40,
}
_SCALES = {"hundred": 100, "thousand": 1000}
ORDINALS = {word: value for value, word in enumerate(_ORDINALS.split(), 1)}
_SAME_WORD = {
    "'s": "is",
    "n't": "not",
    "nt": "not",
    "'d": "would",
    "&": "and",
    "#": "number",
    "%": "percent",
    "@": "at",
    **{f"{n}{end}": word for word, n in ORDINALS.items() for end in ("st", "nd", "rd", "th")},
}
_BARE_CONTRACTIONS = frozenset(
    {"cant", "cannot", "dont", "doesnt", "didnt", "isnt", "arent", "wasnt", "wont", "couldnt"}
    | {"havent", "hasnt", "im", "ive", "weve", "youre", "youve", "theyre", "thats", "theres"}
    | {"whats", "wheres", "hows", "hes", "shes", "gonna", "gotta"}
)
_BARE_ENDINGS = {"m": "am", "ve": "have", "re": "are", "s": "is"}
AFTER_HAS = frozenset({"been", "got", "gotten", "fallen"})
_PAUSES = {**dict.fromkeys(",;:()[]-", COMMA), **dict.fromkeys(".!?…", STOP)}
_LOOK_ALIKES = str.maketrans("\u2018\u2019`\u2010\u2011\u2012\u2013\u2212\u2014", "'''-----;")
_SHORT_FORMS = frozenset({"st", "mt", "lt", "capt", "dr", "hwy", "co", "comm", "com", "eng", "no"})
_INSIDE_A_WORD = re.compile(
    r"(?<!\d):|:(?!\d\d)|(?<!\d),|,(?!\d{3}(?!\d))|[^\w\s':,]|_"
    r"|(?<=[^\W\d])(?=\d)|(?<=\d)(?=[^\W\d])(?!(?:st|nd|rd|th)\b)"
)
_PLAIN_WORD = re.compile(r"([a-z]+|[0-9]+)([,.?]?)")  # most words: nothing to split
_ENDINGS = re.compile(r"(?<=\w{3})(?:(?<=(\w))\1)?(?:ing|ed|es|s|e)$")
_lock = threading.Lock()


@dataclass(slots=True)
class Token:
    text: str  # lower case; a number is its digits
    start: int
    end: int
    confidence: float = 1.0
    capital: bool = False
    pause: int = 0  # after it: COMMA or STOP
    asks: bool = False  # a question mark follows
    joined: bool = False  # to the token before, as in "10-4" or "E12"
    number: bool = False
    spoken: bool = False  # a number that was written as words


@cache
def _english() -> "Language":
    import spacy

    nlp = spacy.blank("en")
    tokenizer = nlp.tokenizer
    assert isinstance(tokenizer, spacy.tokenizer.Tokenizer)
    # Of spaCy's special cases only the contractions help; the rest read "8)" as a smiley.
    tokenizer.rules = {
        text: parts
        for text, parts in tokenizer.rules.items()
        if text in _BARE_CONTRACTIONS or re.fullmatch(r"[a-z]*'[a-z]+", text)
    }
    tokenizer.url_match = None
    tokenizer.prefix_search = re.compile(r"^[\W_]").search
    tokenizer.suffix_search = re.compile(r"(?:'s|[\W_])$").search
    tokenizer.infix_finditer = _INSIDE_A_WORD.finditer
    return nlp


@lru_cache(maxsize=50_000)
def _split(chunk: str) -> tuple[tuple[str, int, int], ...]:
    """The pieces of some text that has no spaces, each with where it starts and ends."""
    lowered = "".join(c.lower()[0] for c in chunk).translate(_LOOK_ALIKES)
    lowered = lowered.encode(errors="replace").decode()
    if (plain := _PLAIN_WORD.fullmatch(lowered)) and plain[1] not in _BARE_CONTRACTIONS:
        return tuple((plain[part], *plain.span(part)) for part in (1, 2) if plain[part])
    if len(chunk) > 200:  # spaCy peels punctuation in quadratic time, and no word is this long
        return tuple((m[0], *m.span()) for m in re.finditer(r"[a-z]+|[0-9]+", lowered))
    nlp = _english()
    with _lock, nlp.memory_zone():  # weeks of misheard words must not pile up in the vocabulary
        pieces = [(_spelled_out(t.text, t.norm_), t.idx, len(t)) for t in nlp(lowered)]
    if lowered.strip(".,!?") in _BARE_CONTRACTIONS:
        pieces = [(_BARE_ENDINGS.get(text, text), at, size) for text, at, size in pieces]
    return tuple((_SAME_WORD.get(text, text), at, at + size) for text, at, size in pieces)


def _spelled_out(piece: str, norm: str) -> str:
    """spaCy's norm, except that it drops the tense of "didn't" and "hadn't"."""
    return norm if piece[-1].isalpha() and piece not in ("did", "had") else piece


def tokenize(text: str, confidences: Sequence[float] = ()) -> list[Token]:
    """`confidences` has one value for each item of text.split(), or none."""
    tokens: list[Token] = []
    at = 0
    for index, chunk in enumerate(text.split()):
        at = text.index(chunk, at)
        confidence = confidences[index] if index < len(confidences) else 1.0
        pieces, joined = _split(chunk), False
        for position, (piece, start, end) in enumerate(pieces, 1):
            if piece[0].isalnum():
                token = Token(piece, at + start, at + end, confidence, chunk[start].isupper())
                token.joined, joined = joined, True
                if piece[0].isdigit():
                    token.text = piece.replace(",", "")
                    token.number = token.text.isascii() and token.text.isdigit()
                tokens.append(token)
            elif tokens and not (joined and piece in "-./" and position < len(pieces)):
                _punctuate(tokens[-1], piece)
                joined = False
        at += len(chunk)
    for token, following in pairwise(tokens):
        if token.text == "is" and following.text in AFTER_HAS:  # "he's been", "it's got"
            token.text = "has"
    return _read_number_words(tokens)


@lru_cache(maxsize=20_000)
def stem(word: str) -> str:
    """Enough of a word to match its other forms: "laying" and "lays" are "lay"."""
    return _ENDINGS.sub("", word)[:6]


def _punctuate(token: Token, mark: str) -> None:
    initial = len(token.text) == 1 and token.capital
    if mark == "." and (initial or token.text in _SHORT_FORMS):
        return
    token.pause = max(token.pause, _PAUSES.get(mark, 0))
    token.asks |= mark == "?"


def _read_number_words(tokens: list[Token]) -> list[Token]:
    """Each group is one token: "thirty-four sixty-two" is 34, 62 and "one oh five" is 1, 0, 5."""
    result: list[Token] = []
    room = 0  # the last number may still take in a value below this
    for index, token in enumerate(tokens):
        last = result[-1] if result and not result[-1].pause else None
        following = tokens[index + 1].text if index + 1 < len(tokens) and not token.pause else ""
        value = _VALUES.get(token.text)
        if token.text in ("oh", "o") and _is_zero(last, following):
            value = 0
        if last and last.number and token.text in _SCALES and len(last.text) < 6:
            room, so_far = _SCALES[token.text], int(last.text)
            _take_in(last, token, so_far - so_far % 1000 + so_far % 1000 * room)
        elif last and value is not None and 0 < value < room:
            _take_in(last, token, int(last.text) + value)
            room = 10 if value >= 20 else 0
        elif not (last and room >= 100 and token.text == "and" and following in _VALUES):
            if value is not None:
                token.text, token.number, token.spoken = str(value), True, True
            room = 10 if value is not None and value >= 20 else 0
            result.append(token)
    return result


def _is_zero(last: Token | None, following: str) -> bool:
    digit_follows = _VALUES.get(following, 10) < 10 or (len(following) == 1 and following.isdigit())
    if last is not None and (last.number or last.text in ("time", "at")):
        return digit_follows or following in ("oh", "o") or (last.spoken and following != "clock")
    return False


def _take_in(number: Token, word: Token, value: int) -> None:
    number.text, number.end = str(value), word.end
    number.pause, number.asks = word.pause, word.asks
    number.confidence = min(number.confidence, word.confidence)
