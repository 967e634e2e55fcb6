"""Signing in through the department's identity provider, with Streamlit's OIDC login."""

import tomllib
from fnmatch import fnmatchcase
from importlib.util import find_spec
from typing import Any

from analyzer.errors import ConfigError, InputError
from analyzer.folders import data_folder
from analyzer.sources.text import read_text

_REQUIRED = ("redirect_uri", "cookie_secret", "client_id", "client_secret", "server_metadata_url")


def load_oidc() -> dict[str, Any] | None:
    """The [auth] table of oidc.toml in the data folder, if there is such a file."""
    path = data_folder() / "oidc.toml"
    if not path.exists():
        return None
    try:
        auth = tomllib.loads(read_text(path)).get("auth")
    except tomllib.TOMLDecodeError as error:
        raise ConfigError(f"{path}: {error}") from error
    except InputError as error:
        raise ConfigError(f"{path}: {error.cause}") from error
    if not isinstance(auth, dict):
        raise ConfigError(f"{path}: has no [auth] table")
    if missing := [key for key in _REQUIRED if not (auth.get(key) and isinstance(auth[key], str))]:
        raise ConfigError(f"{path}: [auth] lacks {', '.join(missing)}")
    # A public provider vouches for anyone at all, so signing in is not enough.
    allowed = auth.get("allowed")
    if not (allowed and isinstance(allowed, list) and all(isinstance(a, str) for a in allowed)):
        raise ConfigError(f'{path}: [auth] must say who may enter: allowed = ["*@example.org"]')
    if not find_spec("authlib"):
        raise ConfigError('Signing in with OIDC needs an extra: pip install ".[oidc]"')
    return auth


def is_allowed(claims: dict[str, Any], allowed: list[str]) -> bool:
    """Whether the e-mail address that the provider vouched for matches one of the patterns."""
    email = str(claims.get("email") or "").lower()
    if not email or claims.get("email_verified") in (False, "false"):
        return False
    return any(fnmatchcase(email, pattern.lower()) for pattern in allowed)
