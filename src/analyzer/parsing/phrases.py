"""Finds a pack's phrases in a transmission.

spaCy's PhraseMatcher finds every run of plain words in one pass, however many the pack has. Only
the patterns that those runs could belong to are then pieced together.
"""

import graphlib
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from analyzer.parsing.tokens import STOP, Token, tokenize
from analyzer.protocols.patterns import Step, read_pattern

Span = tuple[int, int]
"""Tokens from the first index up to, not including, the second."""

Found = dict[str, list[Span]]

_GAP_WORDS = 4
_OTHER_WORD = "_"
_RUN = "="


@dataclass(frozen=True, slots=True)
class _Part:
    keys: tuple[str, ...]  # none for a gap
    optional: bool


@dataclass(frozen=True, slots=True)
class _Recipe:
    phrase: str
    parts: tuple[_Part, ...]
    cancels: bool
    needs: tuple[frozenset[str], ...]  # one key of each must be found, or it cannot match


def overlaps(span: Span, others: Iterable[Span]) -> bool:
    return any(start < span[1] and span[0] < end for start, end in others)


def is_run(key: str) -> bool:
    """Whether a key of `Found` is only a piece of some pattern."""
    return key[0] == _RUN


class Lexicon:
    """The phrases of one pack, ready to be matched."""

    def __init__(self, phrases: Mapping[str, Sequence[str]]) -> None:
        from spacy.matcher import PhraseMatcher
        from spacy.tokens import Doc
        from spacy.vocab import Vocab

        self._vocab, self._make_doc = Vocab(), Doc
        self._matcher = PhraseMatcher(self._vocab)
        self._run_keys: dict[tuple[str, ...], str] = {}
        self._key_of_match: dict[int, str] = {}
        self.words: set[str] = set()
        self._phrases_of_run: dict[str, list[str]] = defaultdict(list)
        self._recipes: list[_Recipe] = []
        self._recipes_needing: dict[str, list[int]] = defaultdict(list)
        self._open_recipes: list[int] = []
        patterns = {name: [read_pattern(text) for text in texts] for name, texts in phrases.items()}
        uses = {name: sorted({n for p in each for n in p.names}) for name, each in patterns.items()}
        for name in graphlib.TopologicalSorter(uses).static_order():
            for pattern in sorted(patterns.get(name, ()), key=lambda p: p.cancels):
                self._add(name, pattern.steps, pattern.cancels)

    def _add(self, phrase: str, steps: Sequence[Step], cancels: bool) -> None:
        parts = tuple(
            _Part((self._run_key(s.wordings),) if s.wordings else s.names, s.optional)
            for s in steps
        )
        runs = [
            (min(map(len, step.wordings)), part.keys[0])
            for step, part in zip(steps, parts, strict=True)
            if step.wordings and not step.optional
        ]
        if len(steps) == len(runs) == 1 and not cancels:
            self._phrases_of_run[runs[0][1]].append(phrase)
            return
        needs = [frozenset(part.keys) for part in parts if part.keys and not part.optional]
        if cancels:
            needs.insert(0, frozenset([phrase]))
        # File it under its longest words, which are the least often heard.
        shelf = self._recipes_needing[max(runs)[1]] if runs else self._open_recipes
        shelf.append(len(self._recipes))
        self._recipes.append(_Recipe(phrase, parts, cancels, tuple(needs)))

    def _run_key(self, wordings: tuple[str, ...]) -> str:
        if wordings not in self._run_keys:
            key = self._run_keys[wordings] = f"{_RUN}{len(self._run_keys)}"
            runs = [[token.text for token in tokenize(wording)] for wording in wordings]
            self.words.update(word for run in runs for word in run)
            add = self._vocab.strings.add
            self._matcher.add(key, [[add(word) for word in run] for run in runs if run])  # type: ignore[misc]
            self._key_of_match[add(key)] = key
        return self._run_keys[wordings]

    def find_plain(self, tokens: Sequence[Token]) -> Found:
        """The runs of plain words, and the phrases that are nothing more."""
        # Unknown words are masked so that the vocabulary cannot grow.
        words = [t.text if t.text in self.words else _OTHER_WORD for t in tokens]
        found: Found = {}
        for match, start, end in self._matcher(self._make_doc(self._vocab, words)):
            key = self._key_of_match[match]
            found.setdefault(key, []).append((start, end))
            for phrase in self._phrases_of_run.get(key, ()):
                found.setdefault(phrase, []).append((start, end))
        return found

    def complete(self, found: Found, tokens: Sequence[Token]) -> Found:
        """Every phrase, once `found` also holds what the parser has picked out."""
        needing, lacks = self._recipes_needing, found.keys().isdisjoint
        likely = [index for key in found.keys() & needing.keys() for index in needing[key]]
        for index in sorted(likely + self._open_recipes):
            recipe = self._recipes[index]
            if any(map(lacks, recipe.needs)):
                continue
            if not (spans := _piece_together(recipe.parts, found, tokens)):
                continue
            if not recipe.cancels:
                found[recipe.phrase] = [*found.get(recipe.phrase, ()), *spans]
            elif kept := [span for span in found[recipe.phrase] if not overlaps(span, spans)]:
                found[recipe.phrase] = kept
            else:
                del found[recipe.phrase]
        return {
            name: sorted(set(spans)) if len(spans) > 1 else spans
            for name, spans in found.items()
            if name[0] != _RUN
        }


def _piece_together(parts: Sequence[_Part], found: Found, tokens: Sequence[Token]) -> set[Span]:
    so_far: set[Span] = set()
    may_begin = True
    for part in parts:
        if not part.keys:
            so_far = {(start, end) for start, at in so_far for end in _gap_ends(tokens, at)}
            continue
        spans = [span for key in part.keys if key in found for span in found[key]]
        longer = set(spans) if may_begin else set()
        if so_far and spans:
            starts_by_end = defaultdict(list)
            for start, end in so_far:
                starts_by_end[end].append(start)
            longer.update((start, end) for at, end in spans for start in starts_by_end.get(at, ()))
        if part.optional:
            so_far |= longer
        elif not longer:
            return longer
        else:
            so_far, may_begin = longer, False
    return so_far


def _gap_ends(tokens: Sequence[Token], at: int) -> list[int]:
    ends = [at]
    while len(ends) <= _GAP_WORDS and at < len(tokens):
        if tokens[at].pause == STOP or (at and tokens[at - 1].pause == STOP):
            break
        at += 1
        ends.append(at)
    return ends
