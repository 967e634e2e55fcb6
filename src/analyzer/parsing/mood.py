"""Whether words are stated as a fact, or only asked about, denied, planned or ordered."""

from analyzer.parsing.phrases import Span
from analyzer.parsing.scan import Scan
from analyzer.parsing.tokens import STOP

_DENIALS = frozenset({"not", "never", "nobody", "unable", "without", "almost", "nearly", "nor"})
_CONDITIONS = frozenset(
    {"when", "once", "if", "until", "till", "before", "whether", "unless", "upon"}
)
_WISHES = frozenset({"need", "want", "should", "trying", "waiting", "confirm", "verify", "eta"})
_ORDERS = frozenset({"go", "remain", "stay", "get", "no"})
_HELPERS = frozenset(
    {"are", "is", "were", "have", "has", "did", "do", "can", "could", "will", "would"}
)
_ASKED_OF = frozenset({"you", "anyone", "anybody", "there", "we", "they"})
_QUESTION_WORDS = frozenset({"what", "where", "who", "how", "which", "why"})
_MAY_ASK = _HELPERS | _QUESTION_WORDS
_LATER = frozenset(
    {"shortly", "soon", "momentarily", "minute", "minutes", "later", "tomorrow", "tonight", "when"}
    | {"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"}
    | {"once", "after", "next", "few", "bit", "seconds"}
)
_REACH = 6


def _clause_before(scan: Scan, start: int) -> range:
    at = start
    while start - at < _REACH and not scan.breaks_before(at):
        at -= 1
    return range(at, start)


def _opens_question(scan: Scan, at: int) -> bool:
    word, following = scan.word(at), scan.word(at + 1)
    opens = scan.breaks_before(at) or scan.taken[at - 1]
    if word in _QUESTION_WORDS:
        return opens or following in _HELPERS
    if word not in _HELPERS or scan.word(at - 1) in ("we", "i", "this", "they"):
        return False
    if following == "you":
        return word != "have" or opens
    if following in _ASKED_OF:
        return opens
    named = at + 1 < len(scan.tokens) and (
        scan.taken[at + 1] or following in ("the", "that", "your")
    )
    return scan.breaks_before(at) and word in ("is", "are", "has", "did") and named


def is_question(scan: Scan) -> bool:
    return any(
        token.asks or (token.text in _MAY_ASK and _opens_question(scan, index))
        for index, token in enumerate(scan.tokens)
    )


def is_denied(scan: Scan, span: Span, reach: int = 3) -> bool:
    near = _clause_before(scan, span[0])[-reach:]
    for index in reversed(near):
        if scan.taken[index] or scan.word(index) in ("we", "i", "and", "but"):
            return False
        if scan.word(index) in _DENIALS or (scan.word(index) == "no" and index >= span[0] - 2):
            return (
                scan.word(index) != "no" or scan.word(index + 1) == "longer" or index == span[0] - 1
            )
    return False


def is_supposed(scan: Scan, span: Span) -> bool:
    """Asked about, or hung on an "if"."""
    before = _clause_before(scan, span[0])
    if any(scan.word(i) in _CONDITIONS or _opens_question(scan, i) for i in (*before, span[0])):
        return True
    for token in scan.tokens[span[1] - 1 : span[1] + _REACH]:
        if token.pause:
            return token.asks
    return False


def is_stated(scan: Scan, span: Span) -> bool:
    if is_denied(scan, span) or is_supposed(scan, span):
        return False
    before = [scan.word(index) for index in _clause_before(scan, span[0])]
    if (before and before[-1] in _ORDERS) or not _WISHES.isdisjoint(before[-4:]):
        return False
    if before[-2:] in (["about", "to"], ["soon", "as"]) or scan.word(span[1]) == "yet":
        return False
    # "We'll be en route" means now on the radio, unless a later time is given.
    planned = "will" in before[-3:] or before[-3:] == ["going", "to", "be"]
    for token in scan.tokens[span[1] - 1 : span[1] + _REACH]:
        if token.text in _LATER and (planned or token.text in ("shortly", "momentarily")):
            return False
        if token.pause == STOP or (token.pause and not planned):
            break
    return True
