"""Puts right the mishearings that depend on the words around them, and those that a pack lists."""

from collections.abc import Container, Mapping
from dataclasses import replace

from analyzer.parsing.tokens import AFTER_HAS, Token, tokenize

_SOUNDS_LIKE_A_NUMBER = {
    "won": "1",
    "to": "2",
    "too": "2",
    "tree": "3",
    "free": "3",
    "tube": "2",
    "for": "4",
    "fore": "4",
    "ate": "8",
}
_AFTER_A_UNIT = frozenset(
    {"is", "from", "to", "on", "responding", "en", "enroute", "copies", "copy", "go", "in", "has"}
    | {"acknowledges", "acknowledging", "available", "returning", "will", "we", "with", "at"}
)
_ARTICLES = frozenset({"a", "an", "the", "another", "second", "your", "our", "that", "1"})
_BEFORE_WE_ARE = frozenset(
    {"", "mayday", "command", "dispatch", "and", "help", "think", "center", "copy"}
    | {"floor", "side", "basement"}
)
_AFTER_WE_ARE = frozenset(
    {"on", "en", "enroute", "going", "responding", "at", "clear", "in", "out", "back", "headed"}
    | {"heading", "available", "returning", "low", "coming", "rolling", "transporting", "staged"}
)
_LOST_ITS_IS = frozenset(
    {"maydays", "traffics", "primarys", "secondarys", "fires", "commands", "roofs", "partners"}
    | {"whos", "everyones", "everybodys", "airs", "captains", "its"}
)
_AFTER_WILL = frozenset({"be", "take", "have", "need", "get", "pull", "send", "call"})
_LOST_ITS_WILL = {"ill": "i will", "well": "we will"}
_SOUNDS_LIKE_FROM = frozenset({"front", "firm", "fraud", "fraun", "form", "frum", "prom", "farm"})
_AMBIGUOUS = {
    *_SOUNDS_LIKE_FROM,
    "were",
    "s",
    "dash",
    *_SOUNDS_LIKE_A_NUMBER,
    *_LOST_ITS_IS,
    *_LOST_ITS_WILL,
}


def _joins_two_names(tokens: list[Token], at: int) -> bool:
    """Whether the transmission is short, and has what ends a name both here and at its end."""
    ends = (tokens[at - 1], tokens[-1])
    named = all(token.number or token.text in ("command", "center", "dispatch") for token in ends)
    return named and 0 < at <= 4 and len(tokens) - at <= 5 and tokens[at + 1 :] != []


def _contraction(word: str, before: str, after: str) -> str | None:
    """What a contraction stands for, where it was typed without its apostrophe."""
    if word == "were":
        plural = before.endswith("s") or before in ("we", "they", "you", "people", "there", "who")
        ours = before in _BEFORE_WE_ARE or (after in _AFTER_WE_ARE and not plural)
        return "we are" if ours and after != "you" else None
    if word in _LOST_ITS_WILL:
        return _LOST_ITS_WILL[word] if after in _AFTER_WILL else None
    if word == "s":
        return "is" if not before and after in _AFTER_WE_ARE else None
    predicate = after and after not in ("are", "were", "and", "training", "class", "have")
    verb = "has" if after in AFTER_HAS else "is"
    return f"{word[:-1]} {verb}" if predicate and before not in ("2", "3", "multiple") else None


class Repairs:
    def __init__(self, corrections: Mapping[str, str], unit_types: Container[str]) -> None:
        self._unit_types = unit_types
        self._corrections: dict[str, list[tuple[list[str], str]]] = {}
        for heard, meant in corrections.items():
            if words := [token.text for token in tokenize(heard)]:
                self._corrections.setdefault(words[0], []).append((words, meant))

    def apply(self, tokens: list[Token]) -> list[Token]:
        repaired: list[Token] = []
        at = 0
        while at < len(tokens):
            size, meant = self._listed(tokens, at) or (1, self._in_context(tokens, at))
            if meant is None:
                repaired.append(tokens[at])
            elif new := tokenize(meant):
                first, last = tokens[at], tokens[at + size - 1]
                repaired += [
                    replace(token, start=first.start, end=last.end, confidence=first.confidence)
                    for token in new
                ]
                repaired[-1].pause, repaired[-1].asks = last.pause, last.asks
            at += size
        return repaired

    def _listed(self, tokens: list[Token], at: int) -> tuple[int, str] | None:
        for words, meant in self._corrections.get(tokens[at].text, ()):
            if [token.text for token in tokens[at : at + len(words)]] == words:
                return len(words), meant
        return None

    def _in_context(self, tokens: list[Token], at: int) -> str | None:
        token = tokens[at]
        if token.text not in _AMBIGUOUS:
            return None
        before = tokens[at - 1].text if at and not tokens[at - 1].pause else ""
        after = tokens[at + 1].text if at + 1 < len(tokens) and not token.pause else ""
        earlier = tokens[at - 2].text if at > 1 else ""
        if token.text == "dash":
            return "" if before.isdigit() and after.isdigit() else None
        if token.text in _SOUNDS_LIKE_FROM:
            return "from" if _joins_two_names(tokens, at) else None
        if token.text not in _SOUNDS_LIKE_A_NUMBER:
            after_a_unit = before.isdigit() and (earlier in self._unit_types or len(before) > 2)
            return _contraction(token.text, "" if after_a_unit else before, after)
        if (before, token.text, after) == ("10", "for", "") and earlier not in self._unit_types:
            return "4"
        numberless = not after or (after in _AFTER_A_UNIT and (token.text, after) != ("to", "go"))
        if before in self._unit_types and earlier not in _ARTICLES and numberless:
            return _SOUNDS_LIKE_A_NUMBER[token.text]
        return None
