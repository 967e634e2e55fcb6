"""A rough spelling of how words sound over a radio, for finding what Whisper may have misheard."""

import re
from functools import lru_cache

from rapidfuzz import fuzz

_ONES = [
    "oh", "won", "too", "three", "for", "five", "six", "seven", "ate", "nine", "ten", "eleven",
    "twelve", "thirteen", "forteen", "fifteen", "sixteen", "seventeen", "ateen", "nineteen",
]  # fmt: skip
_TENS = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "aty", "ninety"]
_SPELLINGS = [
    (re.compile(spelling), sound)
    for spelling, sound in (
        (r"\bone\b", "won"),
        (r"\btwo\b", "too"),
        ("eigh", "a"),
        ("ph", "f"),
        ("gh", ""),
        (r"c(?=[eiy])", "s"),
        (r"g(?=[eiy])|ch|sh", "j"),
        ("qu", "kw"),
        ("x", "ks"),
        ("th", "t"),
        (r"(?<=\w\w[^aeiou])e\b", ""),
        ("[^a-z]|h", ""),
        (r"[eiy]+", "i"),
        (r"[ou]+", "o"),
    )
]
# A 3 kHz channel blurs voicing, and the nasals.
_ALIKE = str.maketrans("bdgcqvzm", "ptkkkfsn")


def likeness(heard: str, meant: str) -> float:
    """From 0 to 100."""
    return fuzz.ratio(sound_of(heard), sound_of(meant))


@lru_cache(maxsize=8192)
def sound_of(text: str) -> str:
    sound = re.sub(r"[0-9]+", lambda digits: f" {_said(digits[0])} ", text.lower())
    for spelling, replacement in _SPELLINGS:
        sound = spelling.sub(replacement, sound)
    return re.sub(r"(.)\1+", r"\1", sound.translate(_ALIKE))


def _said(digits: str) -> str:
    """As call signs are said: 221 is "two twenty-one", and 3462 "thirty-four sixty-two"."""
    if len(digits) > 2:
        return f"{_said(digits[:-2])} {_said(digits[-2:])}"
    tens, ones = divmod(int(digits), 10)
    if tens < 2:
        return f"{'oh ' * (len(digits) - 1 - tens)}{_ONES[int(digits)]}"
    return f"{_TENS[tens - 2]} {_ONES[ones] if ones else ''}"
