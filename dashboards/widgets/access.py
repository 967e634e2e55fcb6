"""Who is using the dashboard. Reviews, corrections and acknowledgements carry this name."""

import getpass
import time
from typing import Any
from urllib.parse import unquote

import streamlit as st

from analyzer.cli.serving.gate import USER_HEADER
from analyzer.cli.serving.oidc import is_allowed
from analyzer.cli.serving.passwords import COOKIE
from analyzer.store.accounts import LONGEST_NAME, signed_in_name
from dashboards.widgets.session import store
from dashboards.widgets.text import show


def user_name() -> str:
    return _signed_in_name() or st.session_state.get("own_name", "").strip() or _computer_user()


def admit() -> None:
    """Stop the page here unless its visitor may see it. Passwords were checked by the server."""
    if not (oidc := _oidc()):
        _check_sign_in_lasts()
        return
    if st.user.is_logged_in and is_allowed(st.user.to_dict(), oidc.get("allowed", [])):
        return
    st.title("Radio Analyzer")
    if st.user.is_logged_in:
        st.warning("This account may not use the dashboard. Ask whoever runs it to add you.")
        st.button("Sign out", on_click=st.logout)
    else:
        st.button("Sign in", type="primary", on_click=st.login)
    st.stop()


def show_user() -> None:
    if name := _signed_in_name():
        show("parts.html", "signed_in", name, by_password=not _oidc())
        if _oidc():
            st.button("Sign out", on_click=st.logout)
    else:
        st.text_input(
            "Your name, for reviews", _computer_user(), max_chars=LONGEST_NAME, key="own_name"
        )


def _check_sign_in_lasts() -> None:
    """The server asks only when a page connects, and a page may stay open for days."""
    token = st.context.cookies.get(COOKIE, "")
    if _signed_in_name() and not signed_in_name(store(), token, time.time()):
        st.warning("You have been signed out. Reload the page to sign in again.")
        st.stop()


def _signed_in_name() -> str | None:
    if _oidc():
        return str(st.user.get("name") or st.user.get("email"))
    return unquote(st.context.headers.get(USER_HEADER, "")) or None


def _oidc() -> Any:
    return st.secrets.get("auth") if st.secrets.load_if_toml_exists() else None


def _computer_user() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):  # an account with no name, as in some containers
        return "Supervisor"
