"""A large SQLite store, made by repeating the demo shift's script as the real rules judged it.

Every copy has the demo's mayday, which is far more maydays than a department would have.
"""

import json
import math
import re
from typing import Any

import numpy as np
import sqlalchemy as sa

from analyzer.audio.clips import encode_clip
from analyzer.folders import bundle_folder, data_folder
from analyzer.pipeline.files import analyze_paths
from analyzer.records import SAMPLE_RATE_HZ
from analyzer.sources.inputs import InputOptions
from analyzer.store import tables
from analyzer.store.database import Store

_YEAR_S = 365 * 86_400
_CHANNELS = ("Dispatch", "Fireground", "Operations")
_STATIONS = ("Verona", "Dane", "Monona", "Madison", "Deforest", "Windsor", "Bristol", "Vienna")
_WITH_AUDIO = 3000  # the latest; a page reads only the clips that it shows

# How a column differs in a copy. The rest stay as they are.
_LATER_ID = "{} + later_id"
_LATER_S = "{} + later_s"
_AT_STATION = "replace({}, 'Verona', station)"
_CHANGES = {
    "recordings.id": "number + 1",
    "recording_id": "number + 1",
    "fingerprint": "number",
    "source": "'tape ' || number || '.wav'",
    "added_at_s": "to_at_s + later_s",
    "channel": "other_channel",
    "key": "key || '/' || number",
    "reading": "json_set({}, '$.transmission', id + later_id, '$.incident', incident + later_id)",
    "transmissions": "(SELECT json_group_array(value + later_id) FROM json_each({}))",
    "record": "moved(replace({}, 'Verona', station), later_id, later_s)",
    **dict.fromkeys(("id", "transmission", "transmission_id", "opening", "incident"), _LATER_ID),
    **dict.fromkeys(("at_s", "from_at_s", "to_at_s", "last_at_s"), _LATER_S),
    **dict.fromkeys(("unit", "sender"), _AT_STATION),
}


def fill(store: Store, transmissions: int) -> None:
    """Spread about this many transmissions over a year."""
    undated = (bundle_folder() / "sample_audio" / "shift.txt").read_text(encoding="utf-8")
    script = data_folder() / "tape 0.txt"
    script.write_text(re.sub(r"(?m)^(?=\d)", "2025-03-03 ", undated), encoding="utf-8")
    options = InputOptions(timezone="America/Chicago", channel=_CHANNELS[0])
    size = len(analyze_paths([script], options, "dane-county").transmissions)
    copies = math.ceil(transmissions / size)
    rows = [
        (n, n * size, n * _YEAR_S / copies, _STATIONS[n % len(_STATIONS)], _CHANNELS[n % 3])
        for n in range(1, copies)
    ]
    with store.write() as db:
        db.connection.create_function("moved", 3, _moved_record)
        db.exec_driver_sql("PRAGMA cache_size = -1000000")
        db.exec_driver_sql(
            "CREATE TEMP TABLE copies (number, later_id, later_s, station, other_channel)"
        )
        db.exec_driver_sql("INSERT INTO copies VALUES (?, ?, ?, ?, ?)", rows)
        for table in (tables.recordings, tables.transmissions, tables.transmission_units):
            _repeat(db, table)
        for table in (tables.findings, tables.alerts, tables.incidents):
            _repeat(db, table)
        _add_audio(db, copies * size)


def _repeat(db: sa.Connection, table: sa.Table) -> None:
    names = table.columns.keys()
    changes = (_CHANGES.get(f"{table.name}.{name}") or _CHANGES.get(name, "{}") for name in names)
    values = ", ".join(change.format(name) for change, name in zip(changes, names, strict=True))
    db.exec_driver_sql(f"CREATE TEMP TABLE original AS SELECT * FROM {table.name}")
    db.exec_driver_sql(
        f"INSERT INTO {table.name} ({', '.join(names)}) "
        f"SELECT {values} FROM copies CROSS JOIN original"
    )
    db.exec_driver_sql("DROP TABLE original")


def _moved_record(record: str, later_id: int, later_s: float) -> str:
    def move(fields: dict[str, Any]) -> dict[str, Any]:
        for name, value in fields.items():
            if name in ("id", "transmission"):
                fields[name] = value + later_id
            elif name == "talked_over":
                fields[name] = [each + later_id for each in value]
            elif name.endswith("at_s") and value is not None:
                fields[name] = value + later_s
        return fields

    return json.dumps(json.loads(record, object_hook=move))


def _add_audio(db: sa.Connection, last_id: int) -> None:
    noise = np.random.default_rng(0).normal(0, 0.1, 4 * SAMPLE_RATE_HZ).astype(np.float32)
    clip = encode_clip(noise)
    # The id on the end keeps the clips apart, as real ones are.
    rows = [
        {"transmission_id": each, "audio": clip + each.to_bytes(4)}
        for each in range(max(1, last_id - _WITH_AUDIO), last_id + 1)
    ]
    db.execute(tables.clips.insert(), rows)
