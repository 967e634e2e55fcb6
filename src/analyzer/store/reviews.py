"""What people decided: verdicts confirmed or dismissed, and words or senders corrected."""

import time
from typing import Literal

import sqlalchemy as sa

from analyzer.store.database import upsert
from analyzer.store.tables import corrections, reviews, transmissions

Decision = Literal["confirmed", "dismissed"]


def decide(
    db: sa.Connection, finding_key: str, decision: Decision, note: str, reviewer: str
) -> None:
    row = {
        "finding_key": finding_key,
        "decision": decision,
        "note": note,
        "reviewer": reviewer,
        "decided_at_s": time.time(),
    }
    upsert(db, reviews, [row])


def record_correction(
    db: sa.Connection,
    transmission_id: int,
    field: Literal["text", "sender"],
    value: str,
    reviewer: str,
) -> None:
    """Change the words or the sender, and keep what stood before."""
    this = transmissions.c.id == transmission_id
    before = db.scalar(sa.select(transmissions.c[field]).where(this))
    change = (
        {"text": value, "text_corrected": True} if field == "text" else {"corrected_speaker": value}
    )
    db.execute(transmissions.update().where(this), change)
    db.execute(
        corrections.insert(),
        {
            "transmission_id": transmission_id,
            "field": field,
            "before": before,
            "after": value,
            "reviewer": reviewer,
            "corrected_at_s": time.time(),
        },
    )
