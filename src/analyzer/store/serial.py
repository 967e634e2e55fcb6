"""Records to and from the JSON columns."""

from functools import cache
from typing import Any, TypeVar

from pydantic import TypeAdapter

Record = TypeVar("Record")

_adapter: Any = cache(TypeAdapter)


def to_json(record: object) -> Any:
    return _adapter(type(record)).dump_python(record, mode="json")


def from_json(kind: type[Record], value: object) -> Record:
    record: Record = _adapter(kind).validate_python(value)
    return record
