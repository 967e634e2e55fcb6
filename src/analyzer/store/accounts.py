"""Local accounts for the dashboard, and who is signed in. Passwords and tokens are kept hashed."""

import hashlib
import secrets
import unicodedata

import sqlalchemy as sa
from argon2 import PasswordHasher
from argon2.exceptions import VerificationError

from analyzer.errors import ConfigError
from analyzer.store.database import Store, upsert
from analyzer.store.tables import metadata

SHORTEST_PASSWORD = 10
LONGEST_NAME = 80
SIGN_IN_LASTS_S = 36 * 3600  # outlasts a 24-hour shift, so a live page is not lost in mid-shift

accounts = sa.Table(
    "accounts",
    metadata,
    sa.Column("login", sa.Text, primary_key=True),  # the name, folded
    sa.Column("name", sa.Text, nullable=False),
    sa.Column("password_hash", sa.Text, nullable=False),
)

sign_ins = sa.Table(
    "sign_ins",
    metadata,
    sa.Column("token_hash", sa.Text, primary_key=True),
    sa.Column(
        "login", sa.Text, sa.ForeignKey("accounts.login", ondelete="CASCADE"), nullable=False
    ),
    sa.Column("ends_at_s", sa.Double, nullable=False),
)

_hasher = PasswordHasher()


def login_of(name: str) -> str:
    """Capitals and spacing do not tell two people apart."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def save_account(store: Store, name: str, password: str) -> None:
    """Add an account, or change its password and sign it out everywhere."""
    name = " ".join(name.split())
    if not name or len(name) > LONGEST_NAME or not name.isprintable():
        raise ConfigError(f"An account's name is 1 to {LONGEST_NAME} printable characters")
    if len(password) < SHORTEST_PASSWORD:
        raise ConfigError(f"A password needs at least {SHORTEST_PASSWORD} characters")
    row = {"login": login_of(name), "name": name, "password_hash": _hasher.hash(password)}
    with store.write() as db:
        upsert(db, accounts, [row])
        db.execute(sign_ins.delete().where(sign_ins.c.login == row["login"]))


def remove_account(store: Store, name: str) -> None:
    with store.write() as db:
        if not db.execute(accounts.delete().where(accounts.c.login == login_of(name))).rowcount:
            raise ConfigError(f"{name}: there is no such account")


def account_names(store: Store) -> list[str]:
    with store.read() as db:
        return list(db.scalars(sa.select(accounts.c.name).order_by(accounts.c.login)))


def sign_in(store: Store, name: str, password: str, now_s: float) -> str | None:
    """A token for the browser to keep, or None for a wrong name or password."""
    login = login_of(name) if name.isprintable() else ""
    with store.read() as db:
        known = db.scalar(sa.select(accounts.c.password_hash).where(accounts.c.login == login))
    if known is None:
        _hasher.hash(password)  # takes as long as a check, so the time gives no name away
        return None
    try:
        _hasher.verify(known, password)
    except VerificationError:
        return None
    token = secrets.token_urlsafe(32)
    row = {"token_hash": _digest(token), "login": login, "ends_at_s": now_s + SIGN_IN_LASTS_S}
    with store.write() as db:
        db.execute(sign_ins.delete().where(sign_ins.c.ends_at_s < now_s))
        db.execute(sign_ins.insert(), row)
    return token


def signed_in_name(store: Store, token: str, now_s: float) -> str | None:
    current = (sign_ins.c.token_hash == _digest(token)) & (sign_ins.c.ends_at_s > now_s)
    with store.read() as db:
        name: str | None = db.scalar(sa.select(accounts.c.name).join(sign_ins).where(current))
    return name


def sign_out(store: Store, token: str) -> None:
    with store.write() as db:
        db.execute(sign_ins.delete().where(sign_ins.c.token_hash == _digest(token)))


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()
