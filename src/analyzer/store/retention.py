"""Removing old audio, where the department has asked for that. Words, findings and drills stay."""

import sqlalchemy as sa

from analyzer.store.database import Store
from analyzer.store.judgements import MAYDAY_KINDS
from analyzer.store.settings import load_setting, save_setting
from analyzer.store.tables import alerts, clips, findings, recordings, reviews, transmissions

_SETTING = "retention_days"
_DAY_S = 86_400
# A mayday may belong to no incident, so the traffic around it is kept as well.
_BEFORE_MAYDAY_S = 600
_AFTER_MAYDAY_S = 3600
_CLIPS_AT_ONCE = 500


def retention_days(db: sa.Connection) -> int | None:
    days: int | None = load_setting(db, _SETTING)
    return days or None


def set_retention_days(db: sa.Connection, days: int | None) -> None:
    save_setting(db, _SETTING, days or 0)


def remove_old_audio(store: Store, now_s: float) -> int:
    """Returns how many clips were removed."""
    with store.read() as db:
        days = retention_days(db)
        if days is None:
            return 0
        # Age counts from storing too, or an archive would lose its audio as it was analysed.
        oldest_s = now_s - days * _DAY_S
        old = (
            sa.select(transmissions.c.id)
            .join(clips)
            .join(recordings)
            .where(transmissions.c.at_s < oldest_s, recordings.c.added_at_s < oldest_s)
        )
        expired = sorted(set(db.scalars(old)) - _evidence(db))
    for first in range(0, len(expired), _CLIPS_AT_ONCE):
        with store.write() as db:
            batch = expired[first : first + _CLIPS_AT_ONCE]
            db.execute(clips.delete().where(clips.c.transmission_id.in_(batch)))
    return len(expired)


def _evidence(db: sa.Connection) -> set[int]:
    """The transmissions that a confirmed finding or a mayday rests on."""
    confirmed = (
        sa.select(findings.c.transmissions)
        .join(reviews, reviews.c.finding_key == findings.c.key)
        .where(reviews.c.decision == "confirmed")
    )
    kept = {each for cited in db.scalars(confirmed) for each in cited}
    around = (transmissions.c.timeline == alerts.c.timeline) & transmissions.c.at_s.between(
        alerts.c.at_s - _BEFORE_MAYDAY_S, alerts.c.at_s + _AFTER_MAYDAY_S
    )
    for related in (
        around,
        transmissions.c.incident == alerts.c.incident,
        transmissions.c.id == alerts.c.transmission,
    ):
        query = sa.select(transmissions.c.id).join(alerts, related)
        kept.update(db.scalars(query.where(alerts.c.kind.in_(MAYDAY_KINDS))))
    return kept
