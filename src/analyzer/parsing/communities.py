"""Finds the name of a town or district before a unit: listed, misheard, or new to the pack."""

import re
from dataclasses import dataclass
from functools import lru_cache

from rapidfuzz import fuzz, process

from analyzer.parsing.phrases import Span
from analyzer.parsing.scan import Scan
from analyzer.protocols.schema import Pack

LEADS_TO_A_NAME = frozenset({"from", "to", "attention", "is", "for", "and", "copy", "ahead", "hey"})
NEAR_MISS = 80
_SURE = 0.6
_SAME_SOUND = (
    *(("ph", "f"), ("c(?=[eiy])", "s"), ("ck", "k"), ("[cq]", "k"), ("z", "s"), ("t", "d")),
    *(("m", "n"), ("(?<=.)[aeiouyhw]", "")),
)


@lru_cache(maxsize=4096)
def sound(word: str) -> str:
    """Its consonants, with those that a radio blurs made the same."""
    for letters, same in _SAME_SOUND:
        word = re.sub(letters, same, word)
    return re.sub(r"(.)\1+", r"\1", word)


def plain_words(*names: str) -> list[str]:
    """Names as phrases, with nothing left in them that the phrase language would act on."""
    spelled = (" ".join(re.findall(r"[\w']+", name)) for name in names)
    return [words for words in spelled if words and not words.lower().startswith("except ")]


@dataclass(frozen=True, slots=True)
class Community:
    name: str
    start: int
    listed: bool = True
    exact: bool = True


class Communities:
    def __init__(self, pack: Pack) -> None:
        types = "|".join(map(re.escape, (*pack.unit_types, "Fire", "Station")))
        on_roster = (re.match(rf"(?i)(\D+?) (?:{types})\b", unit) for unit in pack.roster)
        names = [*(match[1] for match in on_roster if match), *pack.communities]
        names = [name for name in names if name not in pack.unit_types]
        self._names = {re.sub(r"\W", "", name.lower()): name for name in names}
        self._spellings = list(self._names)
        self._by_sound = {sound(key): name for key, name in self._names.items()}

    def __bool__(self) -> bool:
        return bool(self._names)

    def phrases(self) -> dict[str, list[str]]:
        return {f"town:{name}": plain_words(name, key) for key, name in self._names.items()}

    @staticmethod
    def named(scan: Scan) -> list[tuple[Span, str]]:
        """Every listed name in the transmission, the longest first."""
        return sorted(scan.listed("town"), key=lambda town: (town[0][0] - town[0][1], town))

    def listed_before(self, scan: Scan, end: int) -> Community | None:
        for span, name in self.named(scan):
            if span[1] == end and scan.is_free(span):
                sure = all(token.confidence >= _SURE for token in scan.tokens[span[0] : end])
                return Community(name, span[0], exact=sure)
        return None

    def before(self, scan: Scan, end: int, past_a_comma: bool) -> Community | None:
        if end == 0:
            return None
        found = self.listed_before(scan, end) or self._near_miss(scan, end)
        if not scan.breaks_before(end):
            return found or self._unlisted(scan, end)
        # "Town of Dunn, Engine 2" is two things; "Verona, Engine 2" has a stray comma.
        return (
            found
            if found and past_a_comma and scan.word(found.start - 1) not in ("of", "in")
            else None
        )

    def _near_miss(self, scan: Scan, end: int) -> Community | None:
        best_score, best = float(NEAR_MISS), None
        for start in range(max(end - 3, 0), end) if self._names else ():
            heard = "".join(scan.word(index) for index in range(start, end))
            everyday = scan.word(start) in LEADS_TO_A_NAME or scan.end_of("ordinary", start) == end
            if len(heard) < 4 or everyday or not heard.isalpha() or not scan.is_free((start, end)):
                continue
            if near := process.extractOne(
                heard, self._spellings, scorer=fuzz.ratio, score_cutoff=best_score
            ):
                best_score, best = near[1], Community(self._names[near[0]], start, exact=False)
            elif best is None and len(sound(heard)) > 2 and sound(heard) in self._by_sound:
                best = Community(self._by_sound[sound(heard)], start, exact=False)
        return best

    def _unlisted(self, scan: Scan, end: int) -> Community | None:
        """A name that the pack lacks, known by its capitals or by where it stands."""
        start = end
        while end - start < 2 and _may_be_a_town(scan, start - 1):
            start -= 1
            if scan.breaks_before(start):
                break
        if not any(scan.is_name(index) for index in range(start, end)):
            return None
        if scan.word(start - 1) in ("new", "old", "little", "big"):
            start -= 1
        if scan.cased or opens_a_name(scan, start):
            return Community(scan.title((start, end)), start, listed=False, exact=False)
        return None


def opens_a_name(scan: Scan, start: int) -> bool:
    """Whether a unit's name is likely to begin here."""
    if scan.breaks_before(start) or scan.taken[start - 1]:
        return True
    return scan.word(start - 1) in LEADS_TO_A_NAME or scan.start_of("mayday", start) is not None


def _may_be_a_town(scan: Scan, index: int) -> bool:
    if not scan.may_be_name(index) or (scan.cased and not scan.tokens[index].capital):
        return False
    return all(scan.start_of(phrase, index + 1) is None for phrase in ("street_type", "rank"))
