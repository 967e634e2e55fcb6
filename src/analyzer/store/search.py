"""Full-text search of the transcript, on either database."""

import re

import sqlalchemy as sa

from analyzer.store.tables import transmissions

_WORD = re.compile(r"[^\W_]+")

# Must equal the indexed expression. Punctuation becomes a space so that PostgreSQL splits "10-8"
# and "A/B" as SQLite does.
_POSTGRES_WORDS = (
    "to_tsvector('simple', regexp_replace(transmissions.text, '[^[:alnum:]]+', ' ', 'g'))"
)


def matching(db: sa.Connection, query: str) -> sa.ColumnElement[bool]:
    """Transmissions that hold every term. What a user types is never search syntax.

    A term such as "10-8", or words in double quotes, must stand together and in order.
    """
    terms = [_WORD.findall(term.lower()) for term in re.findall(r'"[^"]*"|\S+', query)]
    phrases = [words for words in terms if words]
    if not phrases:
        return sa.false()
    if db.dialect.name == "sqlite":
        index = sa.table("transmissions_fts", sa.column("rowid"), sa.column("text"))
        wanted = " ".join(f'"{" ".join(words)}"' for words in phrases)
        return transmissions.c.id.in_(sa.select(index.c.rowid).where(index.c.text.match(wanted)))
    wanted = " & ".join(" <-> ".join(words) for words in phrases)
    simple = sa.literal_column("'simple'", sa.Text)
    return sa.literal_column(_POSTGRES_WORDS).bool_op("@@")(sa.func.to_tsquery(simple, wanted))
