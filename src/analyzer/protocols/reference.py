"""Writes the rule reference from the packs: `python -m analyzer.protocols.reference`."""

from collections.abc import Iterable, Iterator, Mapping

from analyzer.protocols.durations import say_duration
from analyzer.protocols.load import load_pack, shipped_names
from analyzer.protocols.schema import Pack, Rule
from analyzer.protocols.terms import EVENTS, FACTS, THINGS

_INTRODUCTION = """\
# Rules

What each shipped pack checks. Choose one with `--protocol NAME`, or [write your own](packs.md).
The packs are our reading of each agency's published procedure; no agency has reviewed them.
Where a procedure says "immediately" or "should", or gives no number, the pack has to choose, and
the last column says what it chose.

This page is generated: `python -m analyzer.protocols.reference > docs/rules.md`.
"""


def _table(headings: Iterable[str], rows: Iterable[Iterable[str]]) -> Iterator[str]:
    headings = list(headings)
    for cells in (headings, ["---"] * len(headings), *rows):
        yield "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"
    yield ""


def limit_of(rule: Rule) -> str:
    return say_duration(rule.limit_s) if rule.limit_s else ""


def _pack_section(pack: Pack) -> Iterator[str]:
    yield from (f"## {pack.name}", "", f"{pack.title}. {pack.description.strip()}", "")
    yield from _table(
        ("Rule", "What it asks", "Limit", "Severity", "Section", "Our default"),
        (
            (
                f"`{id_}`",
                r.description,
                limit_of(r),
                r.severity,
                r.section or "",
                r.our_default or "",
            )
            for id_, r in pack.rules.items()
        ),
    )
    if pack.not_checked:
        yield from ("What radio audio cannot show:", "")
        yield from (*(f"- {item}" for item in pack.not_checked), "")


def _terms(title: str, heading: str, meanings: Mapping[str, str]) -> Iterator[str]:
    yield from (f"### {title}", "")
    yield from _table(
        (title[:-1], heading), ((f"`{name}`", what) for name, what in meanings.items())
    )


def rule_reference() -> str:
    packs = [load_pack(name) for name in shipped_names()]
    rule_ids = sorted({rule_id for pack in packs for rule_id in pack.rules})
    lines = [_INTRODUCTION]
    lines += _table(
        ("Rule", *(f"[{pack.name}](#{pack.name})" for pack in packs)),
        ((f"`{id_}`", *("yes" * (id_ in pack.rules) for pack in packs)) for id_ in rule_ids),
    )
    for pack in packs:
        lines += _pack_section(pack)
    lines += ["## Terms for writing a rule", ""]
    lines += [
        "Each phrase of the pack, each event and each thing is also a fact. So are",
        "`NATURE_incident` for each of its `natures`, and `during_NAME` for its `conditions`.",
        "",
    ]
    lines += _terms("Events", "When", EVENTS)
    lines += _terms("Facts", "True when", FACTS)
    lines += _terms("Things", "What the parser found", THINGS)
    return "\n".join(lines)


if __name__ == "__main__":
    print(rule_reference(), end="")
