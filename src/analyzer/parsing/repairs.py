"""Puts right the mishearings that depend on the words around them, and those that a pack lists."""

from collections.abc import Container, Mapping
from dataclasses import replace

from analyzer.parsing.tokens import Token, tokenize

_SOUNDS_LIKE_A_NUMBER = {
    "won": "1",
    "to": "2",
    "too": "2",
    "tree": "3",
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
)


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
                place = {"start": first.start, "end": last.end, "confidence": first.confidence}
                repaired += [replace(token, **place) for token in new]  # type: ignore[arg-type]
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
        if token.text != "were" and token.text not in _SOUNDS_LIKE_A_NUMBER:
            return None
        before = tokens[at - 1].text if at and not tokens[at - 1].pause else ""
        after = tokens[at + 1].text if at + 1 < len(tokens) and not token.pause else ""
        earlier = tokens[at - 2].text if at > 1 else ""
        if token.text == "were":  # "we're", typed without its apostrophe
            after_a_unit = before.isdigit() and (earlier in self._unit_types or len(before) > 2)
            return (
                "we are" if after != "you" and (before in _BEFORE_WE_ARE or after_a_unit) else None
            )
        if before == "10" and token.text == "for" and not after and earlier not in self._unit_types:
            return "4"
        if before in self._unit_types and earlier not in _ARTICLES:
            if not after or (after in _AFTER_A_UNIT and (token.text, after) != ("to", "go")):
                return _SOUNDS_LIKE_A_NUMBER[token.text]
        return None
