"""Every event and fact that a pack may name, besides its own phrases, with what each means."""

from dataclasses import dataclass
from functools import lru_cache
from typing import get_args

from analyzer.protocols.schema import ChannelUse, Pack
from analyzer.records import Status

THINGS = {
    "unit": "a unit, call sign or department",
    "dispatch_name": "the dispatch centre",
    "commander": "Command, with or without its name",
    "named_command": 'Command with a name, as in "Oak Street Command"',
    "community": "one of the pack's communities",
    "address": "a street, with or without a number",
    "number": "a number that is not a unit, a code, a time or part of an address",
    "time": "a time of day",
    "code": "any 10-code; `<10-4>` is that one",
    "name": "a word that the pack does not know, which may be a name",
    "word": "any word that the pack does not know",
    "start": "the start of the transmission, or of a clause",
    "end": "the end of the transmission, or of a clause",
}
"""What the parser finds, for use in phrases as <unit> and in checks as facts."""

_EMERGENCY_STEPS = {
    "declared": "is called, or first heard of",
    "answered": "is first answered by Command or Dispatch",
    "reported": "has its caller say what is wrong",
    "repeated": "has that report repeated by Command or Dispatch",
    "safe": "has its crew reported safe, or is ended",
    "ended": "is declared over",
    "end_repeated": "has its end announced by Dispatch",
}

EVENTS = {
    "transmission": "anything is said",
    "call_up": "one party calls another",
    "answer": "the called party speaks, or answers a message",
    "go_ahead": "a call-up with no message in it is answered",
    "early_message": "a message is sent before the called party has answered",
    "message": "an order, report or request is passed",
    "reply": "the receiver of a message replies to it",
    "correction": "the sender corrects a read-back",
    "identified": "a unit names itself to open a transmission",
    "page": "Dispatch sends a page",
    "paged": "a page calls on a unit or department, once for each",
    "paged_again": "a page calls again on one that has not answered",
    "called_again": "Dispatch tries to raise one that has not answered, by page or by voice",
    "backup_paged": "another is paged while this one has not answered",
    "page_acknowledged": "a paged unit or department is first heard to answer",
    "acknowledged_again": "a second member answers the same page",
    "response_begun": "the first unit of a paged department responds",
    "status": "a unit reports any status",
    **{status: f"a unit reports `{status}`" for status in get_args(Status)},
    "size_up": "the first unit describes the scene",
    "size_up_repeated": "Dispatch repeats that description",
    "command_taken": "someone first takes command",
    "command_passed": "command changes hands",
    "command_ended": "command is terminated",
    "incident_ended": "the last unit has left",
    "benchmark": "any of the pack's benchmarks is reported; each is also an event by its name",
    "time_check": "Dispatch tells Command how long the incident has run",
    "progress": "Command reports on the incident",
    "par": "an accountability report is asked for or given",
    "alarm": "a further alarm is asked for",
    "request": "a unit asks Dispatch for resources",
    "put_on_standby": "a unit is left waiting for an assignment",
    "standby_over": "that unit checks in, or is given work",
    "test": "Dispatch tests the pagers",
    "distress": "a crew is in trouble and does not say mayday",
    **{f"mayday_{step}": f"a mayday {what}" for step, what in _EMERGENCY_STEPS.items()},
    **{f"emergency_{step}": f"emergency traffic {what}" for step, what in _EMERGENCY_STEPS.items()},
    "rescue_sent": "a rescue team is put to work on a mayday",
    "evacuation_ordered": "crews are ordered out, or Dispatch is asked to announce it",
    "evacuation_repeated": "Dispatch announces that evacuation",
}

FACTS = {
    "from_dispatch": "Dispatch is speaking",
    "from_command": "Command is speaking, under that name or its unit's",
    "from_unit": "a unit other than Command is speaking",
    "from_caller": "the caller of the mayday or emergency traffic is speaking",
    "from_rescuer": "a unit sent to the mayday is speaking",
    "from_scene": "the speaker is at the scene",
    "perhaps_at_scene": "only the timing suggests that it is there",
    "to_dispatch": "Dispatch is addressed",
    "to_command": "Command is addressed",
    "was_asked": "it answers Command or Dispatch",
    "called_first": "the call-up names the called party first",
    "caller_first": "the call-up names the caller first",
    "anonymous": "the call-up does not name the caller",
    "addressed": "the message belongs to a call-up",
    "opening": "it is the first message of its exchange",
    "urgent": "it declares a mayday, distress or emergency traffic, or orders an evacuation",
    "status_given": "it reports a status",
    "to_an_order": "the reply is to an order or a request",
    "bare": "the reply only says that it heard",
    "repeats": "the reply repeats the message, and gets nothing wrong",
    "mismatch": "the reply changes a number, a side or a street",
    "unlisted_code": "it uses a 10-code that the pack does not list",
    "said_twice": "its location is given twice",
    "triple_call": "the word mayday is said three times",
    "double_call": "the word mayday is said twice",
    "overheard": "the call itself was not heard, only talk of it",
    "crew_harmed": "the caller has spoken of a responder in trouble",
    "self_named": "the speaker has named itself in this exchange",
    "same_place": "it repeats the incident's location",
    "same_nature": "it repeats the nature of the incident",
    "id_community": "the unit's name has its community, or need not have",
    "id_type": "the unit's name has its type or service",
    "id_number": "the unit's name has a number",
    **{f"id_{count}_digits": f"that number has {count} digits" for count in range(1, 7)},
    "id_department": "a department or station is speaking, not a vehicle",
    "ems_unit": "the unit concerned is an ambulance or EMS crew",
    "home_unit": "the unit concerned belongs to the home community",
    "first": "it is the incident's first page, or its first arrival",
    "first_fire_unit": "it is the first arrival of a unit that is not EMS",
    "continued": "it is the rest of a page",
    "answers_question": "it answers a question",
    "recent_par": "a PAR was taken just before the mayday was ended",
    "words_unsure": "a recogniser may have dropped the words in question",
    "is_page": "it is a page",
    "backup": "the page covers for one that was not answered",
    "page_answered": "someone has answered a page for the incident",
    "repeat": "it repeats an earlier page or call-up",
    "fire_paged": "a fire unit has been paged to the incident",
    "ems_paged": "an EMS unit has been paged to the incident",
    "under_command": "someone has command of the incident",
    "box_incident": "the incident has gone to a box alarm",
    "aid_incident": "the incident has mutual aid",
    "drill_incident": "the incident was announced as a drill",
    "other_incident": "it belongs to another incident than the emergency on its channel",
    "during_mayday": "a mayday is open on the channel",
    "during_emergency": "emergency traffic is open on the channel",
    "perhaps_over": "Command has since spoken of that emergency in words that may have ended it",
    "sent_to_another_channel": "the incident was assigned a channel, and this is not it",
    "channel_known": "the pack says what the channel is for",
    **{f"on_{use}": f"the channel's use is `{use}`" for use in get_args(ChannelUse)},
}


def events_of(pack: Pack) -> set[str]:
    return {*EVENTS, *pack.benchmarks}


def facts_of(pack: Pack) -> set[str]:
    return {
        *FACTS,
        *THINGS,
        *events_of(pack),
        *pack.phrases,
        *(f"{nature}_incident" for nature in pack.natures),
        *(f"during_{condition}" for condition in pack.conditions),
    }


@dataclass(frozen=True, slots=True)
class Trigger:
    """`a and b and not c`. Where it stands for an event, the event is the first term."""

    first: str
    wanted: frozenset[str]
    unwanted: frozenset[str]

    def holds(self, facts: frozenset[str] | set[str]) -> bool:
        return self.wanted <= facts and self.unwanted.isdisjoint(facts)


@lru_cache(maxsize=4096)
def read_trigger(text: str) -> Trigger:
    terms = " ".join(text.split()).split(" and ")
    return Trigger(
        first=terms[0],
        wanted=frozenset(term for term in terms if not term.startswith("not ")),
        unwanted=frozenset(term[4:] for term in terms if term.startswith("not ")),
    )
