"""The exact packs that judged the stored traffic."""

import sqlalchemy as sa

from analyzer.protocols.schema import Pack
from analyzer.store.tables import packs


def keep_pack(db: sa.Connection, pack: Pack) -> int:
    """The id of this version of the pack, storing it if it is new."""
    same = (packs.c.name == pack.name) & (packs.c.version == pack.version)
    found: int | None = db.scalar(sa.select(packs.c.id).where(same))
    if found is not None:
        return found
    row = {"name": pack.name, "version": pack.version, "content": pack.model_dump_json()}
    return int(db.execute(packs.insert().returning(packs.c.id), row).scalar_one())


def stored_pack(db: sa.Connection, pack_id: int) -> Pack:
    content = db.execute(sa.select(packs.c.content).where(packs.c.id == pack_id)).scalar_one()
    return Pack.model_validate_json(content)
