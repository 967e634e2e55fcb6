"""Compares transcripts as a listener would: numbers digit by digit, however they are written."""

import re

import jiwer

_ONES = [
    "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
    "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen",
]  # fmt: skip
_TENS = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"]
_VALUES = {word: n for n, word in enumerate(_ONES)} | {
    word: 20 + 10 * n for n, word in enumerate(_TENS)
}


def comparable(text: str) -> list[str]:
    words = re.findall(r"[a-z]+|\d+", text.lower().replace("'", ""))
    result: list[str] = []
    for before, word in zip(["", *words], words, strict=False):
        if before in _TENS and word in _ONES[1:10]:
            result.pop()
        spelled = str(_VALUES.get(word, word))
        result += list(spelled) if spelled.isdigit() else [spelled]
    return result


def word_errors(reference: str, heard: str) -> int:
    said, written = comparable(reference), comparable(heard)
    if not said or not written:
        return len(said) + len(written)
    counts = jiwer.process_words(" ".join(said), " ".join(written))
    return counts.substitutions + counts.deletions + counts.insertions


def names_unit(text: str, unit: str) -> bool:
    """Whether the text holds the whole ID: community, type and number, and no further digit."""
    return bool(re.search(rf"\b{' '.join(comparable(unit))}\b(?! \d)", " ".join(comparable(text))))


def words_right(reference: str, words: list[str]) -> list[bool]:
    """For each word as written, whether all of it matches the reference."""
    parts = [(n, part) for n, word in enumerate(words) for part in comparable(word)]
    said = " ".join(comparable(reference))
    if not said or not parts:
        return [False] * len(words)
    (chunks,) = jiwer.process_words(said, " ".join(part for _, part in parts)).alignments
    wrong = {
        parts[at][0]
        for chunk in chunks
        if chunk.type != "equal"
        for at in range(chunk.hyp_start_idx, chunk.hyp_end_idx)
    }
    return [n not in wrong for n in range(len(words))]
