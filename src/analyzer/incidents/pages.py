"""Recognises a page, and whom it calls on."""

from dataclasses import replace

from analyzer.incidents.turns import Turn
from analyzer.parsing.message import Message
from analyzer.parsing.parties import Party
from analyzer.protocols.schema import Pack
from analyzer.records import Tone

_TONE_TOLERANCE = 0.02  # neighbouring tones of a paging plan are about 3% apart
_NOT_A_PAGE = ("test", "information", "strike_out", "heavy_traffic", "elapsed", "proceed")


def is_page(turn: Turn, after_tones: bool) -> bool:
    message = turn.message
    if (turn.sender and turn.sender.kind not in ("dispatch", "other")) or turn.says(*_NOT_A_PAGE):
        return False
    if (
        turn.says("box_alarm")
        and turn.says("all_locals", "acknowledge_on")
        and not _from_field(message)
    ):
        return turn.says("all_locals", "attention") or turn.from_dispatch and turn.says("place")
    if message.alarms.mayday or message.alarms.stand_down or _from_field(message):
        return False
    if not paged_parties(message):
        return False
    known_nature = turn.says("known_nature")
    place, nature = turn.says("place"), turn.says("nature")
    if turn.says("attention"):
        return place or known_nature or turn.says("page_word", "repage", "channel")
    if (
        message.statuses
        or message.question
        or message.scan.word(0) in ("copy", "roger")
        or "10-4" in message.facts
    ):
        return turn.from_dispatch and turn.says("repage") and place
    if turn.says("repage") or (after_tones and (place or known_nature)):
        return True
    if turn.says("page_word"):
        return place or (known_nature and not turn.says("position"))
    by_dispatch = turn.from_dispatch or (message.call is not None and _dispatch_calls(message))
    first_person = any(token.text in ("we", "i", "our") for token in message.scan.tokens)
    if by_dispatch:
        return known_nature or (place and nature)
    return place and known_nature and not first_person and not turn.says("copy", "takes_command")


def _dispatch_calls(message: Message) -> bool:
    call = message.call
    if call is None:
        return False
    return (call.first if call.link == "to" else call.second).kind == "dispatch" or (
        call.link == "none" and call.first.kind == "dispatch" and call.second.kind == "department"
    )


def _from_field(message: Message) -> bool:
    speaker = message.speaker
    if speaker is not None and speaker.kind != "dispatch":
        return True
    return message.call is not None and not _dispatch_calls(message)


def paged_parties(message: Message) -> list[Party]:
    if "box_alarm" in message.facts and "all_locals" in message.facts:
        return _due_on_box(message)
    detail = [
        span[0]
        for name in ("address", "known_nature", "special_call", "backing_up")
        for span in message.spans(name)
    ]
    head_end = min(detail, default=len(message.scan.tokens))
    crews = [crew for crew in message.crews if not _is_place(message, crew)]
    head = [crew for crew in crews if crew.span[0] < head_end]
    if not head and message.scan.word(0) not in ("we", "i"):  # "Structure fire, 12 Oak: Engine 1"
        head = [crew for crew in crews if not _is_requester(message, crew)] if head_end <= 4 else []
    return _distinct(with_shared_community(head))


def with_shared_community(crews: list[Party]) -> list[Party]:
    """A page names the community once: "Verona Engine 1, Ladder 2 and Car 3"."""
    shared: list[Party] = []
    for crew in crews:
        before = shared[-1] if shared else None
        if (
            before
            and before.community
            and not crew.community
            and crew.span[0] - before.span[1] <= 1
        ):
            crew = replace(crew, community=before.community, name=f"{before.community} {crew.name}")
        shared.append(crew)
    return shared


def _is_place(message: Message, crew: Party) -> bool:
    bare = crew.name == crew.community
    return bare and message.scan.word(crew.span[0] - 1) in ("of", "in", "near", "at")


def _is_requester(message: Message, crew: Party) -> bool:
    return message.scan.word(crew.span[0] - 1) in ("from", "up", "assist", "with", "for", "by")


def _due_on_box(message: Message) -> list[Party]:
    """Every department read out after the location, but not the one that asked."""
    crews = message.crews
    lists = [start for start, _ in message.spans("due")]
    asking = [crew for crew in crews if not lists or crew.span[1] <= lists[0]]
    stricken = asking[0].community if asking else None
    due = [
        c
        for c in crews
        if c not in asking[: len(asking) if lists else 1] and c.community != stricken
    ]
    destination = [c for c in due if message.scan.word(c.span[0] - 1) == "to"]
    return _distinct([crew for crew in due if crew not in destination])


def _distinct(parties: list[Party]) -> list[Party]:
    distinct: list[Party] = []
    for party in parties[:60]:
        if not any(party.same_as(other) for other in distinct):
            distinct.append(party)
    return distinct


def is_paging_tone(tone: Tone) -> bool:
    return tone.kind in ("two_tone", "long")


def toned_departments(tones: tuple[Tone, ...], pack: Pack) -> list[str]:
    return [
        known.department
        for tone in tones
        if is_paging_tone(tone)
        for known in pack.tones
        if _same_pitch(tone.frequencies_hz, (known.a_hz, *filter(None, [known.b_hz])))
    ]


def _same_pitch(heard_hz: tuple[float, ...], known_hz: tuple[float, ...]) -> bool:
    return len(heard_hz) == len(known_hz) and all(
        abs(heard - known) <= known * _TONE_TOLERANCE
        for heard, known in zip(heard_hz, known_hz, strict=True)
    )
