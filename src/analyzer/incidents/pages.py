"""Recognises a page, and whom it calls on."""

from dataclasses import replace

from analyzer.incidents.turns import Turn
from analyzer.incidents.voice import speaks_of_itself
from analyzer.parsing.message import Message
from analyzer.parsing.parties import Party
from analyzer.parsing.tokens import STOP
from analyzer.protocols.schema import Pack
from analyzer.records import Tone

_TONE_TOLERANCE = 0.015  # neighbouring tones of a paging plan are about 3% apart
_NOT_A_PAGE = ("test", "information", "strike_out", "heavy_traffic", "elapsed", "proceed")
_DETAILS = ("address", "known_nature", "special_call", "backing_up")
_MAX_PAGED = 60


def is_page(turn: Turn, after_tones: bool) -> bool:
    message = turn.message
    if not _could_be_from_dispatch(turn) or turn.says(*_NOT_A_PAGE):
        return False
    if turn.says("box_alarm") and turn.says("all_locals", "acknowledge_on"):
        return turn.says("all_locals", "attention") or (turn.from_dispatch and turn.says("place"))
    if message.alarms.mayday or message.alarms.stand_down or not paged_parties(message):
        return False
    announced = after_tones or turn.from_dispatch or turn.says("attention")
    sends_units = turn.says("page_word") or (announced and turn.says("known_nature"))
    if message.alarms.urgent and not sends_units:
        return False
    if turn.says("attention"):
        return turn.says("place", "known_nature", "page_word", "repage", "channel")
    if message.statuses or message.question or any(s == 0 for s, _ in message.spans("copy")):
        return turn.says("repage") and turn.says("place") and not speaks_of_itself(turn)
    if turn.says("repage") or (after_tones and turn.says("place", "known_nature")):
        return True
    return _reads_like_a_page(turn)


def _reads_like_a_page(turn: Turn) -> bool:
    """With no tones and no "attention", it has to say enough: who, and where or what."""
    place, nature = turn.says("place"), turn.says("known_nature")
    if turn.says("page_word"):
        return place or (nature and not turn.says("position"))
    if turn.says("aside"):
        return False
    if turn.from_dispatch or _dispatch_calls(turn.message):
        to_a_department = all(party.kind == "department" for party in paged_parties(turn.message))
        detailed = turn.says("nature", "time", "said_twice", "assist")
        return detailed if place else nature and to_a_department
    formal = turn.says("said_twice") and turn.says("time")
    from_the_field = speaks_of_itself(turn) or turn.says("copy", "takes_command")
    return place and (nature or formal) and not from_the_field


def _could_be_from_dispatch(turn: Turn) -> bool:
    message = turn.message
    if any(
        party and party.kind not in ("dispatch", "other")
        for party in (turn.sender, message.speaker)
    ):
        return False
    return message.call is None or _dispatch_calls(message)


def _dispatch_calls(message: Message) -> bool:
    call = message.call
    if call is None:
        return False
    if call.link == "none" and call.first.kind == "dispatch":
        return call.second.kind == "department"
    return (call.first if call.link == "to" else call.second).kind == "dispatch"


def paged_parties(message: Message) -> list[Party]:
    """Those named before the details start, or after them where the nature comes first."""
    if "box_alarm" in message.facts and "all_locals" in message.facts:
        return _distinct(_due_on_box(message))
    starts = (start for name in _DETAILS for start, _ in message.spans(name))
    details_start = min(starts, default=len(message.scan.tokens))
    crews = [crew for crew in message.crews if not is_municipality(message, crew)]
    paged = [crew for crew in crews if crew.span[0] < details_start]
    if not paged and details_start <= 4 and message.scan.word(0) not in ("we", "i"):
        helped = ("from", "up", "assist", "with", "for", "by")
        paged = [crew for crew in crews if message.scan.word(crew.span[0] - 1) not in helped]
    if paged and paged[0].kind == "unit":  # a town that is named after the units is where to go
        paged = [c for c in paged if not c.is_town or message.scan.word(c.span[0] - 1) == "and"]
    return _distinct(with_shared_community(paged))


def is_municipality(message: Message, crew: Party) -> bool:
    """As in "the Town of Barnes": a place, not the department of that name."""
    scan, (start, end) = message.scan, crew.span
    return crew.is_town and (
        scan.word(start - 1) in ("of", "in", "near", "at") or scan.word(end) == "of"
    )


def with_shared_community(crews: list[Party]) -> list[Party]:
    """A page names the community once: "Verona Engine 1, Ladder 2 and Car 3"."""
    shared: list[Party] = []
    for crew in crews:
        town = shared[-1].community if shared and crew.span[0] - shared[-1].span[1] <= 1 else None
        if town and not crew.community and shared[-1].name.startswith(town):
            crew = replace(crew, community=town, name=f"{town} {crew.name}", loose=shared[-1].loose)
        shared.append(crew)
    return shared


def _due_on_box(message: Message) -> list[Party]:
    """Every department that is read out, but not the one that asked or a station to be covered."""
    list_start = min((start for start, _ in message.spans("due")), default=None)
    crews = message.crews
    asking = [c for c in crews if c.span[1] <= list_start] if list_start is not None else crews[:1]
    stricken = asking[0].community if asking else None
    return _unlisted_due(message) + [
        crew
        for crew in crews[len(asking) :]
        if not (stricken and crew.community == stricken)
        and message.scan.word(crew.span[0] - 1) != "to"
    ]


def _unlisted_due(message: Message) -> list[Party]:
    """Typed names that the pack lacks, where they follow what they are to send."""
    scan, unlisted = message.scan, []
    for _, end in message.spans("resource") if scan.cased else ():
        start = stop = end + (scan.word(end) == "from")
        while (
            scan.is_name(stop)
            and not scan.taken[stop]
            and (stop == start or not scan.breaks_before(stop))
        ):
            stop += 1
        if stop > start and scan.tokens[end - 1].pause != STOP:
            name = scan.title((start, stop))
            unlisted.append(Party("department", name, (start, stop), name))
    return unlisted


def _distinct(parties: list[Party]) -> list[Party]:
    distinct: list[Party] = []
    for party in parties[:_MAX_PAGED]:
        if not any(map(party.same_as, distinct)):
            distinct.append(party)
    return distinct


def is_paging_tone(tone: Tone) -> bool:
    return tone.kind in ("two_tone", "long")


def toned_departments(tones: tuple[Tone, ...], pack: Pack) -> list[str]:
    return [
        known.department
        for tone in filter(is_paging_tone, tones)
        for known in pack.tones
        if _same_pitch(tone.frequencies_hz, (known.a_hz, *filter(None, [known.b_hz])))
    ]


def _same_pitch(heard_hz: tuple[float, ...], known_hz: tuple[float, ...]) -> bool:
    return len(heard_hz) == len(known_hz) and all(
        abs(heard - known) <= known * _TONE_TOLERANCE
        for heard, known in zip(heard_hz, known_hz, strict=True)
    )
