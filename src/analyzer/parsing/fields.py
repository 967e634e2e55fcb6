"""Whether, and in which words, a transmission gives a named field."""

from analyzer.errors import ConfigError
from analyzer.parsing.parser import parser_for
from analyzer.protocols.mistakes import suggest
from analyzer.protocols.schema import Pack
from analyzer.protocols.terms import THINGS
from analyzer.records import Speech


def field_names(pack: Pack) -> set[str]:
    """A phrase (`air`), a thing (`unit`, `address`), or a field of a report (`lunar.location`)."""
    fields = {f"{report}.{field}" for report, each in pack.reports.items() for field in each}
    return {*pack.phrases, *THINGS, *fields}


def find_field(pack: Pack, text: str, name: str) -> str | None:
    """The words of `text` that give the field, or None where it is not given."""
    report, _, field = name.partition(".")
    givers = pack.reports.get(report, {}).get(field)
    if givers is None and name not in pack.phrases and name not in THINGS:
        raise ConfigError(f"{pack.name} has no field `{name}`{suggest(name, field_names(pack))}")
    message = parser_for(pack).parse(Speech(text))
    return next(filter(None, map(message.words_for, givers or (name,))), None)
