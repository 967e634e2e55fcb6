"""A transmission while it is being taken apart: its tokens, and what has been found in them."""

from collections.abc import Container
from functools import cache
from itertools import pairwise

from analyzer.parsing.phrases import Found, Span
from analyzer.parsing.tokens import ORDINALS, Token

# A word of one of these phrases is doing a job in the sentence, so it is no part of a name.
_NEVER_NAMES = (
    *("ordinary", "copy", "courtesy", "proceed", "attention", "acknowledged", "en_route", "asks"),
    *("on_scene", "cross_street", "mayday", "wait", "command_word", "dispatch_word", "hail"),
    *("available", "call_off", "page_word", "emergency_traffic", "in_quarters", "denial", "action"),
)


@cache
def function_words() -> frozenset[str]:
    from spacy.lang.en.stop_words import STOP_WORDS

    meaningful = {"front", "back", "side", "top", "bottom", "full", "empty", "move", "up", "down"}
    return frozenset(STOP_WORDS - meaningful - ORDINALS.keys())


def _capitals_mark_names(tokens: list[Token]) -> bool:
    inside = any(b.capital and not a.pause and b.text != "i" for a, b in pairwise(tokens))
    return inside and any(token.text.isalpha() and not token.capital for token in tokens)


class Scan:
    def __init__(
        self, text: str, tokens: list[Token], found: Found, known: Container[str], recognised: bool
    ) -> None:
        self.text = text
        self.tokens = tokens
        self.found = found
        self.recognised = recognised  # by a speech recogniser, whose odd words are mishearings
        self.cased = not recognised and _capitals_mark_names(tokens)
        self.taken = [False] * len(tokens)  # by a party, a code or a time
        self._known = known
        self._listed = [key for key in found if ":" in key]
        self._busy = {i for name in _NEVER_NAMES for s in found.get(name, ()) for i in range(*s)}

    def listed(self, kind: str) -> list[tuple[Span, str]]:
        """The matches of one of the pack's lists of names, such as "town", each with its name."""
        keys = (key for key in self._listed if key.startswith(kind) and key in self.found)
        return [(span, key[len(kind) + 1 :]) for key in keys for span in self.found[key]]

    def word(self, index: int) -> str:
        return self.tokens[index].text if 0 <= index < len(self.tokens) else ""

    def breaks_before(self, index: int) -> bool:
        return index <= 0 or index >= len(self.tokens) or bool(self.tokens[index - 1].pause)

    def in_order(self, phrase: str) -> list[Span]:
        """Its matches as they were said, the longest first of those that start together."""
        return sorted(self.found.get(phrase, ()), key=lambda span: (span[0], -span[1]))

    def end_of(self, phrase: str, start: int) -> int | None:
        """Where the longest match that starts here ends."""
        if phrase not in self.found:
            return None
        return max((end for at, end in self.found[phrase] if at == start), default=None)

    def start_of(self, phrase: str, end: int) -> int | None:
        if phrase not in self.found:
            return None
        return min((start for start, at in self.found[phrase] if at == end), default=None)

    def follows(self, phrase: str, index: int) -> int | None:
        """As end_of, where no punctuation comes first."""
        return None if self.breaks_before(index) else self.end_of(phrase, index)

    def is_free(self, span: Span) -> bool:
        return not any(self.taken[span[0] : span[1]])

    def take(self, span: Span) -> None:
        self.taken[span[0] : span[1]] = [True] * (span[1] - span[0])

    def may_be_name(self, index: int) -> bool:
        """Whether this word could be part of the name of a street or place."""
        if not 0 <= index < len(self.tokens) or self.taken[index]:
            return False
        token = self.tokens[index]
        if token.text in ORDINALS or (token.text[0].isdigit() and token.text[-1].isalpha()):
            return True
        if not token.text.isalpha() or token.text in function_words():
            return False
        if self.cased and token.capital and not self.breaks_before(index):
            return index not in self._busy or self.end_of("ordinary", index) is not None
        verb = len(token.text) > 6 and token.text.endswith(("ing", "ed"))
        return not verb and index not in self._busy

    def is_unknown(self, index: int) -> bool:
        word = self.word(index)
        return word.isalpha() and word not in self._known and word not in function_words()

    def is_name(self, index: int) -> bool:
        """Whether this is likely a proper name: unknown to the pack, and a capital if any are."""
        if not (self.is_unknown(index) and self.may_be_name(index)):
            return False
        return self.tokens[index].capital or not self.cased

    def is_proper(self, index: int) -> bool:
        """As is_name, but also for the words that name streets and have other uses, like "Park"."""
        if self.cased and self.tokens[index].capital and not self.breaks_before(index):
            return True
        return self.is_name(index) or any(self.end_of(p, index) for p in ("street_word", "compass"))

    def title(self, span: Span) -> str:
        words = (token.text for token in self.tokens[span[0] : span[1]])
        return " ".join(word.capitalize() for word in words)
